import type { Inclusion } from '@mapwright/annotations';
import type { Context } from '../../context/context.js';
import { askUserCode } from '../../context/user-code.js';
import { isBytes, isDate, isMap, isSet, isTemporal } from '../../model/built-ins.js';
import { classOf } from '../../model/classes.js';
import { kindOfInstance } from '../../model/classification.js';
import { isIterable, isOneShot } from '../../model/collections.js';

export type InclusionTest = (value: unknown, owner: unknown, context: Context) => boolean;

export const isNotNull: InclusionTest = (value) => value !== null;

function isEmpty(value: unknown): boolean {
  if (typeof value !== 'object') return value === '';
  if (value === null || isMap(value) || isSet(value)) return !value?.size;
  if (Array.isArray(value) || isBytes(value)) return value.length === 0;
  if (!isIterable(value)) return !classOf(value) && Object.keys(value).length === 0 && !isOneShot(value);
  try {
    return ['list', 'map'].includes(kindOfInstance(value)) && value[Symbol.iterator]().next().done === true;
  } catch {
    // Whoever writes it reports why it cannot be gone through.
    return false;
  }
}

/** Equality by contents. An instance with no fields to compare, such as one with only `#private` ones, differs. */
export function isSame(a: unknown, b: unknown, depth = 0): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b || classOf(a) !== classOf(b) || depth > 32) {
    return false;
  }
  if (isOneShot(a)) return false;
  if (isDate(a) || a instanceof URL || isTemporal(a)) return (a as Date).toJSON() === (b as Date).toJSON();
  const contents = (value: object): unknown[] =>
    Symbol.iterator in value ? [...(value as Iterable<unknown>)] : Object.entries(value);
  const [left, right] = [contents(a), contents(b)];
  const comparable = left.length > 0 || Symbol.iterator in a || !classOf(a);
  return (
    comparable && left.length === right.length && left.every((item, index) => isSame(item, right[index], depth + 1))
  );
}

/** The default of a value's type, as Jackson has it. */
function isZero(value: unknown): boolean {
  return isEmpty(value) || value === 0 || value === 0n || value === false || (isDate(value) && value.getTime() === 0);
}

/**
 * The test of whether a value is written, or `undefined` if it always is. `initial` gives the property's initial
 * value for `'non-default'`; without one, the default is the zero of the value's type.
 */
export function inclusionTest(rule: Inclusion, initial: () => unknown = () => undefined): InclusionTest | undefined {
  if (typeof rule === 'function') {
    return (value, owner, context) => askUserCode(context, '@JsonInclude', () => rule(value, owner));
  }
  if (rule === 'non-null') return isNotNull;
  if (rule === 'non-empty') return (value) => !isEmpty(value);
  if (rule !== 'non-default') return undefined;
  const usual = initial();
  return usual === undefined ? (value) => !isZero(value) : (value) => !isSame(value, usual);
}
