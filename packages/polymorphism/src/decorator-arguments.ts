import { checkOptions } from '@mapwright/annotations';
import { INFO_OPTIONS } from './type-info.js';

// In JavaScript no compiler checks these arguments, and a wrong one would do nothing, or fail far from its cause.

/** Throws if options are passed to a function that takes none, and points to `@JsonTypeInfo` for those it takes. */
export function checkNoOptions(owner: string, given: unknown): void {
  if (typeof given !== 'object' || given === null || Array.isArray(given)) return;
  const [name] = Object.keys(given);
  if (name === undefined) return;
  checkOptions(`${owner} takes no options, and @JsonTypeInfo`, given, INFO_OPTIONS);
  throw new TypeError(`${owner} takes no options; give "${name}" to @JsonTypeInfo`);
}

export function checkSubTypes(owner: string, given: unknown): void {
  if (typeof given === 'object' && given !== null && (Array.isArray(given) || !(Symbol.iterator in given))) return;
  throw new TypeError(`${owner} takes the subtypes by their ids, as in { dog: Dog }, or in an array`);
}

export function checkName(id: unknown): void {
  if (typeof id === 'string' || typeof id === 'boolean' || Number.isFinite(id)) return;
  throw new TypeError("@JsonTypeName takes strings, finite numbers or booleans, as in @JsonTypeName('dog', 'hound')");
}
