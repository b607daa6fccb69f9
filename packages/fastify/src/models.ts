import { type Class, metadata, t } from '@mapwright/annotations';
import { DefinitionError, type ObjectMapper } from '@mapwright/core';
import { type ObjectWire, presentWire, type Rule } from '@mapwright/core/extension';

/** Whether a class, or one that it extends, has Mapwright's decorators or is among `targets`. */
export function isModel(type: unknown, targets: readonly unknown[] = []): boolean {
  if (typeof type !== 'function') return false;
  return (
    metadata.annotationsOf(type).length > 0 || targets.includes(type) || isModel(Object.getPrototypeOf(type), targets)
  );
}

/** Whether an instance of a decorated class has a field that the mapper would not write, or might not. */
function hidesField(instance: object, type: Class, mapper: ObjectMapper): boolean {
  const objectsOf = (rule: Rule): ObjectWire<Rule>[] => {
    const wire = presentWire(rule);
    return wire.kind === 'union' ? wire.options.flatMap(objectsOf) : wire.kind === 'object' ? [wire] : [];
  };
  try {
    const { rule, traitsOf } = mapper.describe(type, 'write');
    const properties = objectsOf(rule)
      .find((wire) => wire.class === type)
      ?.properties.map(({ property }) => property);
    const isNarrowed = [traitsOf(type), ...(properties ?? []).map(({ traits }) => traits)].some(
      (traits) => traits.ignoreType ?? traits.filter ?? traits.ignoreProperties ?? traits.includeProperties,
    );
    return isNarrowed || Object.keys(instance).some((key) => !properties?.some(({ member }) => member === key));
  } catch (error) {
    // Writing it will report the mistake.
    if (error instanceof DefinitionError) return true;
    throw error;
  }
}

/**
 * Whether a value holds an instance whose decorators or mix-ins `JSON.stringify` would pass over. With `hiding`, only one
 * that hides a field counts.
 */
export function holdsModel(value: unknown, mapper: ObjectMapper, hiding = false): boolean {
  const { mixIns = [], modules = [] } = mapper.describe(t.any, 'write').settings;
  const targets = [...mixIns, ...modules.flatMap((module) => module.mixIns ?? [])].map(({ target }) => target);
  const found = new Set([value]);
  for (const each of found) {
    if (typeof each !== 'object' || each === null || ArrayBuffer.isView(each)) continue;
    const type = Object.getPrototypeOf(each)?.constructor;
    const counts = type !== Object && type !== Array && isModel(type, targets);
    if (counts && (!hiding || hidesField(each, type, mapper))) return true;
    for (const part of Object.values(each)) if (typeof part === 'object') found.add(part);
  }
  return false;
}
