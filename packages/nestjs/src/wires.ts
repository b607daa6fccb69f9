import type { Class } from '@mapwright/annotations';
import { createModule, type ObjectMapper } from '@mapwright/core';
import { type Direction, type Property, presentWire, type Rule, type WireProperty } from '@mapwright/core/extension';

/** The open properties of an object, or of all the objects in a union. */
export function propertiesOf(rule: Rule | undefined, seen = new Set<Rule>()): readonly WireProperty<Rule>[] {
  if (!rule || seen.has(rule)) return [];
  const wire = presentWire(rule);
  if (wire.kind === 'object') return wire.properties;
  return wire.kind === 'union' ? wire.options.flatMap((one) => propertiesOf(one, seen.add(rule))) : [];
}

/** The rule of a list's items or a map's values. */
export function contentOf(rule: Rule | undefined): Rule | undefined {
  const wire = rule && presentWire(rule);
  return wire?.kind === 'list' ? wire.item : wire?.kind === 'map' ? wire.value : undefined;
}

const declared = new WeakMap<object, Record<Direction, WeakMap<Class, readonly Property[]>>>();

/** A class's properties, open or not. A wire has only the open ones, while a module is shown them all. */
export function declaredProperties(
  mapper: Pick<ObjectMapper, 'describe'>,
  type: Class,
  direction: Direction,
): readonly Property[] {
  const known = declared.get(mapper) ?? { read: new WeakMap(), write: new WeakMap() };
  declared.set(mapper, known);
  if (!known[direction].has(type)) {
    const observer = createModule({
      modifyProperties(properties, scope) {
        known[scope.direction].set(scope.owner, properties);
        return properties;
      },
    });
    // A class that detects its fields is planned only when its properties are asked for.
    propertiesOf(mapper.describe(type, direction, { modules: [observer] }).rule);
  }
  return known[direction].get(type) ?? [];
}
