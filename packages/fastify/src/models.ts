import { metadata, t } from '@mapwright/annotations';
import type { ObjectMapper } from '@mapwright/core';

/** Whether a class, or one that it extends, has Mapwright's decorators or is among `targets`. */
export function isModel(type: unknown, targets: readonly unknown[] = []): boolean {
  if (typeof type !== 'function') return false;
  return (
    metadata.annotationsOf(type).length > 0 || targets.includes(type) || isModel(Object.getPrototypeOf(type), targets)
  );
}

/** Whether a value holds an instance whose decorators or mix-ins `JSON.stringify` would pass over. */
export function holdsModel(value: unknown, mapper: ObjectMapper): boolean {
  const { mixIns = [], modules = [] } = mapper.describe(t.any, 'write').settings;
  const targets = [...mixIns, ...modules.flatMap((module) => module.mixIns ?? [])].map(({ target }) => target);
  const found = new Set([value]);
  for (const each of found) {
    if (typeof each !== 'object' || each === null || ArrayBuffer.isView(each)) continue;
    if (isModel(Object.getPrototypeOf(each)?.constructor, targets)) return true;
    for (const part of Object.values(each)) found.add(part);
  }
  return false;
}
