import { type Class, lineageOf } from '@mapwright/annotations';
import type { Planner } from '@mapwright/core/extension';
import { traitOf } from '../traits.js';
import { namedSubclassesOf } from './registry.js';

/**
 * The subclasses of `declared` that have been defined again, as hot reloading does, each with its latest definition.
 * That is a later class with the same name, parents of the same names, and a `@JsonTypeName` id in common.
 */
export function redefinitionsUnder(declared: Class, planner: Planner): ReadonlyMap<Class, Class> {
  const latestByKey = new Map<string, Class>();
  const successors = new Map<Class, Class>();
  for (const type of namedSubclassesOf(declared).reverse()) {
    // Nothing says that two classes with no name are the same one.
    if (!type.name) continue;
    const names = lineageOf(type).map(({ name }) => name);
    const ids = traitOf(planner.traitsOf(type, true), 'polymorphism.names') ?? [];
    const keys = ids.map((id) => JSON.stringify([String(id), names]));
    const latest = keys.map((key) => latestByKey.get(key)).find(Boolean) ?? type;
    if (latest !== type) successors.set(type, latest);
    for (const key of keys) if (!latestByKey.has(key)) latestByKey.set(key, latest);
  }
  return successors;
}
