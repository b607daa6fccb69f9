import type { Id } from './plan/ids.js';

/** The unknown type id that an object of the default subtype was read with. */
export interface UnknownId {
  readonly id: Id;
  /** Whether the id was outside the object in the input, and was copied into the member of its name. */
  readonly copiedToMember: boolean;
  /** That member's value after reading. If the program changes it, the new value is written as the id. */
  readonly memberValue: unknown;
}

/** By the name of the id, since each level of a hierarchy has its own. */
type UnknownIds = Readonly<Record<string, UnknownId | undefined>>;

// The id is kept beside the object's data and not among an any-setter's entries, where a wrapped or external id could
// not be told from a property of the same name. A hidden key, unlike a WeakMap, also holds behind a reactive proxy.
const KEY = Symbol.for('mapwright.unknown-ids');
const ofFrozen = /* @__PURE__ */ new WeakMap<object, UnknownIds>();

const allOf = (value: object): UnknownIds | undefined => ofFrozen.get(value) ?? Reflect.get(value, KEY);

export function getUnknownId(value: unknown, name: string): UnknownId | undefined {
  const all = typeof value === 'object' && value !== null ? allOf(value) : undefined;
  return all && Object.hasOwn(all, name) ? all[name] : undefined;
}

export function setUnknownId(value: object, name: string, unknown: UnknownId | undefined): void {
  const all = { ...allOf(value), [name]: unknown };
  if (!Reflect.defineProperty(value, KEY, { value: all, configurable: true })) ofFrozen.set(value, all);
}
