import type { Infer, Type, TypeLike } from './type.js';

/** Shows in the compiler's message when a type cannot be a plain object's key. */
interface KeysMustBeStringsOrNumbers {
  'for other keys, use': 't.map(Key, Value)';
}

type FitsKey<Key> = [Key] extends [string | number] ? unknown : KeysMustBeStringsOrNumbers;

type Keyed<Key extends PropertyKey, Value> = unknown extends Value
  ? Record<Key, Value>
  : undefined extends Value
    ? Partial<Record<Key, Exclude<Value, undefined>>>
    : Record<Key, Value>;

/** `t.record`. The form with one argument comes last, since `types.map(t.record)` takes the last. */
export interface RecordDescriptor {
  /**
   * A plain object whose keys are checked. Where `keys` is an enum or a literal, each of its values must be there,
   * unless `value` is optional.
   *
   * @example
   * t.record(t.int, { keys: t.literal('en', 'de') }); // Record<'en' | 'de', number>
   */
  <V extends TypeLike, K extends TypeLike>(
    value: V,
    options: { readonly keys: K & NoInfer<FitsKey<Infer<K>>> },
  ): Type<Keyed<Infer<K> & PropertyKey, Infer<V>>>;
  /** A plain object with any keys. */
  <V extends TypeLike>(value: V): Type<Record<string, Infer<V>>>;
}
