import { checkOptions, isRecord, shown } from './check-options.js';

/** Throws a `TypeError` if `value` is of the wrong kind. `owner` and `place` say where it was given. */
export type Check = (value: unknown, owner: string, place: string) => void;

export function refuse(value: unknown, owner: string, place: string, expected: string): never {
  throw new TypeError(`${owner} takes ${expected}${place}, but got ${shown(value)}`);
}

export function kind(expected: string, fits: (value: unknown) => boolean): Check {
  return (value, owner, place) => void (fits(value) || refuse(value, owner, place, expected));
}

export const isAbsent = (value: unknown): value is null | undefined => value === undefined || value === null;

export const isDescriptor = (value: unknown): boolean => isRecord(value) && Array.isArray(value.of);

export function optional(check: Check): Check {
  return (value, owner, place) => void (isAbsent(value) || check(value, owner, place));
}

export function oneOf(...words: string[]): Check {
  return kind(words.map(shown).join(' or '), (value) => words.includes(value as string));
}

export function listOf(expected: string, check: Check): Check {
  return (list, owner, place) => {
    if (!Array.isArray(list)) refuse(list, owner, place, `an array of ${expected}`);
    for (const item of list) check(item, owner, ' in its array');
  };
}

/** An object with no other options than these. All but the `required` may be left out. */
export function optionsOf(checks: Readonly<Record<string, Check>>, ...required: string[]): Check {
  const known = Object.keys(checks);
  return (given, owner, place) => {
    if (isAbsent(given)) refuse(given, owner, place, `an object, { ${known.join(', ')} }`);
    checkOptions(owner, given, known);
    for (const name of known) {
      const value = (given as Record<string, unknown>)[name];
      if (!isAbsent(value) || required.includes(name)) checks[name]?.(value, owner, ` for "${name}"`);
    }
  };
}

/** For a value that the mapper checks when it plans the class, where its message can name the member. */
export const checkedLater: Check = () => {};

export const aString: Check = kind('a string', (value) => typeof value === 'string');
export const aFunction: Check = kind('a function', (value) => typeof value === 'function');
// Null would pass for false, and so `@JsonIgnore(null)` would hide nothing.
export const aFlag: Check = kind('true or false', (value) => value === undefined || typeof value === 'boolean');
export const aNameList: Check = listOf('names', aString);

/** The mapper explains what else is no type, such as a class that a circular import has left `undefined`. */
export const aType: Check = kind('a type, such as Item or t.array(Item)', (value) => !Array.isArray(value));
