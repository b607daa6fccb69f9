import { DefinitionError, MappingError } from '@mapwright/core';

/** What `run` throws, which must be an instance of `type`. */
export function failureOf<E extends Error>(type: abstract new (...args: never) => E, run: () => unknown): E {
  try {
    run();
  } catch (error) {
    if (error instanceof type) return error;
    throw error;
  }
  throw new Error(`expected a ${type.name}, but nothing was thrown`);
}

/** The issues that `run` is refused with, each as code and pointer: `'missing /id'`, or `'wrong-type'` at the root. */
export function issuesOf(run: () => unknown): string[] {
  return failureOf(MappingError, run).issues.map(({ code, pointer }) => `${code} ${pointer}`.trimEnd());
}

/** The definition mistakes that `run` is refused with. */
export function mistakesOf(run: () => unknown): readonly string[] {
  return failureOf(DefinitionError, run).problems;
}
