import { aType, type Check, isDescriptor, optional, optionsOf } from '../checks/kinds.js';
import { describe } from './describe.js';
import type { Infer, Type, TypeLike } from './type.js';

/** Shows in the compiler's message when a type cannot be a plain object's key. */
type KeysMustBeStringsOrNumbers = {
  'for other keys, use': 't.map(Key, Value)';
};

type FitsKey<Key> = [Key] extends [string | number] ? unknown : KeysMustBeStringsOrNumbers;

type Keyed<Key extends PropertyKey, Value> = unknown extends Value
  ? Record<Key, Value>
  : undefined extends Value
    ? Partial<Record<Key, Exclude<Value, undefined>>>
    : Record<Key, Value>;

type Read<Keys, Value> = [Keys] extends [never] ? Record<string, Value> : Keyed<Infer<Keys> & PropertyKey, Value>;

/** `t.record`. It also takes an index or a key in place of options, so that it can be a callback of `map`. */
export type RecordDescriptor = <V extends TypeLike, K extends TypeLike = never>(
  value: V,
  options?: { readonly keys: K & NoInfer<FitsKey<Infer<K>>> } | number | string,
) => Type<Read<K, Infer<V>>>;

const OPTIONS = optional(optionsOf({ keys: aType }));

export const RECORD_OPTIONS: Check = (options, owner, place) => {
  if (typeof options === 'function' || isDescriptor(options)) {
    throw new TypeError(`${owner} takes the type of its values first, and that of its keys as an option`);
  }
  OPTIONS(options, owner, place);
};

export function describeRecord(value: TypeLike, options: { readonly keys?: TypeLike } = {}): Type {
  return describe('record', options?.keys === undefined ? [value] : [options.keys, value]);
}
