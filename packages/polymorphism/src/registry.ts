import type { Class } from '@mapwright/annotations';

// One registry per process, so that the ESM and CJS copies of this package know the same subclasses.
const REGISTRY = Symbol.for('mapwright.subclasses');
const globals = globalThis as { [REGISTRY]?: WeakMap<Class, Set<Class>> };

/** A class's parents, from the root down, and then the class itself. */
export function lineageOf(type: Class): Class[] {
  const parent = Object.getPrototypeOf(type.prototype ?? {})?.constructor;
  return typeof parent === 'function' && parent !== Object ? [...lineageOf(parent), type] : [type];
}

export const isSubclass = (type: Class, of: Class): boolean => type === of || type.prototype instanceof of;

/** Makes a class with `@JsonTypeName` known to all its parents. */
export function register(type: Class): void {
  globals[REGISTRY] ??= new WeakMap();
  for (const parent of lineageOf(type))
    globals[REGISTRY].set(parent, (globals[REGISTRY].get(parent) ?? new Set<Class>()).add(type));
}

export function namedSubclassesOf(type: Class): Class[] {
  return [...(globals[REGISTRY]?.get(type) ?? [])];
}
