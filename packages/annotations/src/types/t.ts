import { describe } from './describe.js';
import { describeEnum, type EnumDescriptor } from './enum.js';
import type { Applied } from './generic.js';
import { describeRecord, type RecordDescriptor } from './record.js';
import { CODEC, checked, ENUM, GENERIC, LITERALS, MAP, OBJECT, ONE, PARAM, RECORD, SEVERAL } from './signatures.js';
import type { Anything, Class, Infer, InferEach, Literal, Type, TypeLike, WithOptionalKeys } from './type.js';

/** The two conversions of `t.codec`. An exception from either becomes an issue at the value's path. */
export interface Codec<Wire, Value> {
  read(wire: Wire): Value;
  write(value: Value): Wire;
}

/**
 * The type descriptors.
 *
 * @example
 * class Order {
 *   @JsonProperty(t.bigint) id!: bigint;
 *   @JsonProperty(t.array(() => Item)) items: Item[] = [];
 * }
 */
export const t = {
  // Text and a decimal both read as a `string`. The marks let the compiler tell which constraints suit each.
  string: describe<string>('string') as Type<string> & { readonly '~text'?: true },
  boolean: describe<boolean>('boolean'),
  /** A finite number. An integer whose digits would not be written back is an error. */
  number: describe<number>('number'),
  /** A safe integer. */
  int: describe<number>('int'),
  /** Any finite number, rounded to the nearest double. */
  float: describe<number>('float'),
  /** As `t.float`, and also `NaN` and the infinities, which JSON has as `"NaN"`, `"Infinity"` and `"-Infinity"`. */
  double: describe<number>('double'),
  /** An integer of any size: a JSON number, exact both ways. */
  bigint: describe<bigint>('bigint'),
  /** A number's own text, such as `'5.10'`, written back as a number. */
  decimal: describe<string>('decimal') as Type<string> & { readonly '~decimal'?: true },
  /** ISO 8601 text, in UTC where it names no zone. */
  date: describe<Date>('date'),
  url: describe<URL>('url'),
  /** Base64 text. */
  bytes: describe<Uint8Array<ArrayBuffer>>('bytes'),
  /** Plain values. An unsafe integer arrives as a `bigint`. */
  any: describe<unknown>('any'),
  /** The source text of any JSON value, written back verbatim. */
  raw: describe<string>('raw'),

  /** One of the values of an enum, a const object or an array. */
  enum: checked('enum', ENUM, describeEnum as EnumDescriptor),
  /** Exactly one of these values. */
  literal: checked(
    'literal',
    LITERALS,
    <const Values extends readonly Literal[]>(...values: Values): Type<Values[number]> =>
      describe('literal', [], { values }),
  ),

  // The unused type parameter, here and below, matches `t.record`'s second. Without it, `t[kind](Item)` would not
  // compile where `kind` may be 'record'.
  array: checked(
    'array',
    ONE,
    <T extends TypeLike, _ extends TypeLike = never>(item: T): Type<Infer<T>[]> => describe('array', [item]),
  ),
  set: checked(
    'set',
    ONE,
    <T extends TypeLike, _ extends TypeLike = never>(item: T): Type<Set<Infer<T>>> => describe('set', [item]),
  ),
  /** A list of fixed length. Optional items at its end may be left out. */
  tuple: checked(
    'tuple',
    SEVERAL,
    <Types extends readonly TypeLike[]>(...items: Types): Type<InferEach<Types>> => describe('tuple', items),
  ),
  /** A `Map`. Its key is any type that is written as one scalar. */
  map: checked(
    'map',
    MAP,
    <K extends TypeLike, V extends TypeLike>(key: K, value: V): Type<Map<Infer<K>, Infer<V>>> =>
      describe('map', [key, value]),
  ),
  /**
   * A plain object with any keys, or with checked ones. Where `keys` is an enum or a literal, each of its values must
   * be there, unless the record's values are optional.
   *
   * @example
   * t.record(t.int, { keys: t.literal('en', 'de') }); // Record<'en' | 'de', number>
   */
  record: checked('record', RECORD, describeRecord as RecordDescriptor),
  /** A plain object with these members, for an interface or a type alias. */
  object: checked(
    'object',
    OBJECT,
    <Shape extends Readonly<Record<string, TypeLike>>>(shape: Shape): Type<WithOptionalKeys<InferEach<Shape>>> =>
      describe('object', Object.values(shape), Object.keys(shape)),
  ),
  /** The first of these that fits. */
  union: checked(
    'union',
    SEVERAL,
    <Types extends readonly TypeLike[]>(...options: Types): Type<Infer<Types[number]>> => describe('union', options),
  ),

  /** May be missing. */
  optional: checked(
    'optional',
    ONE,
    <T extends TypeLike, _ extends TypeLike = never>(type: T): Type<Infer<T> | undefined> =>
      describe('optional', [type]),
  ),
  /** May be null. */
  nullable: checked(
    'nullable',
    ONE,
    <T extends TypeLike, _ extends TypeLike = never>(type: T): Type<Infer<T> | null> => describe('nullable', [type]),
  ),
  /** JSON held inside a string. */
  embedded: checked(
    'embedded',
    ONE,
    <T extends TypeLike, _ extends TypeLike = never>(type: T): Type<Infer<T>> => describe('embedded', [type]),
  ),

  /** The class's type parameter at `index`, to be supplied by `t.generic`. */
  param: checked('param', PARAM, (index: number): Type<Anything> => describe('param', [], index)),
  /** A generic class with its type arguments: `t.generic(Page, User)`. */
  generic: checked(
    'generic',
    GENERIC,
    <C extends Class, Arguments extends readonly TypeLike[]>(
      generic: C,
      ...args: Arguments
    ): Type<Applied<C extends () => infer Later ? Extract<Later, Class> : C, Arguments>> =>
      describe('generic', args, generic),
  ),

  /**
   * Converts to and from a wire type, and so works in every format.
   *
   * @example
   * const cents = t.codec(t.int, { read: (n) => new Money(n), write: (money) => money.cents });
   */
  codec: checked(
    'codec',
    CODEC,
    <Wire extends TypeLike, Value>(wire: Wire, codec: Codec<Infer<Wire>, Value>): Type<Value> =>
      describe('codec', [wire], codec),
  ),
};
