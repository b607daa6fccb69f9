import { type Class, lineageOf } from '@mapwright/annotations';

// One registry per process, so that the ESM and CJS copies of this package know the same subclasses.
const REGISTRY = Symbol.for('mapwright.subclasses');
const globals = globalThis as { [REGISTRY]?: WeakMap<Class, Set<Class>> };

/** Makes a class with `@JsonTypeName` known to all its parents. */
export function register(type: Class): void {
  globals[REGISTRY] ??= new WeakMap();
  for (const parent of lineageOf(type)) {
    globals[REGISTRY].set(parent, (globals[REGISTRY].get(parent) ?? new Set<Class>()).add(type));
  }
}

export function namedSubclassesOf(type: Class): Class[] {
  return [...(globals[REGISTRY]?.get(type) ?? [])];
}
