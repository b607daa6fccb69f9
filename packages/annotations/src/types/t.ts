import type { Applied } from './generic.js';
import type { RecordDescriptor } from './record.js';
import type { Anything, Class, Infer, InferEach, Type, TypeLike, WithOptionalKeys } from './type.js';

/** A value that `t.literal` or `t.enum` can stand for. */
export type Literal = string | number | boolean | null;

/** The two conversions of `t.codec`. An exception from either becomes an issue at the value's path. */
export interface Codec<Wire, Value> {
  read(wire: Wire): Value;
  write(value: Value): Wire;
}

type EnumSource = readonly Literal[] | Readonly<Record<string, Literal>>;
type EnumValue<E> = E extends readonly (infer Value)[] ? Value : E[keyof E];

function describe<T>(kind: string, of: readonly TypeLike[] = [], detail?: unknown): Type<T> {
  return { kind, of, detail };
}

function enumValues(source: EnumSource): Literal[] {
  if (Array.isArray(source)) return [...source];
  const members = source as Readonly<Record<string, Literal>>;
  // A numeric enum also maps each number back to its name.
  return Object.entries(members)
    .filter(
      ([key, value]) =>
        !(typeof value === 'string' && typeof members[value] === 'number' && `${members[value]}` === key),
    )
    .map(([, value]) => value);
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
  string: describe<string>('string'),
  boolean: describe<boolean>('boolean'),
  /** A finite number. An integer whose digits would not be written back is an error. */
  number: describe<number>('number'),
  /** A safe integer. */
  int: describe<number>('int'),
  /** Any finite number, rounded to the nearest double. */
  float: describe<number>('float'),
  /** An integer of any size: a JSON number, exact both ways. */
  bigint: describe<bigint>('bigint'),
  /** A number's own text, such as `'5.10'`, written back as a number. */
  decimal: describe<string>('decimal'),
  /** ISO 8601 text, in UTC where it names no zone. */
  date: describe<Date>('date'),
  url: describe<URL>('url'),
  /** Base64 text. */
  bytes: describe<Uint8Array<ArrayBuffer>>('bytes'),
  /** Plain values. An unsafe integer arrives as a `bigint`. */
  any: describe<unknown>('any'),
  /** The source text of any JSON value, written back verbatim. */
  raw: describe<string>('raw'),

  /** One of the values of an enum, a const object or an array. An unknown value reads as `fallback`, if given. */
  enum: <const E extends EnumSource>(source: E, options?: { readonly fallback?: EnumValue<E> }): Type<EnumValue<E>> =>
    describe('enum', [], { values: enumValues(source), fallback: options?.fallback }),
  /** Exactly one of these values. */
  literal: <const Values extends readonly Literal[]>(...values: Values): Type<Values[number]> =>
    describe('literal', [], { values }),

  array: <T extends TypeLike>(item: T): Type<Infer<T>[]> => describe('array', [item]),
  set: <T extends TypeLike>(item: T): Type<Set<Infer<T>>> => describe('set', [item]),
  /** A list of fixed length. Optional items at its end may be left out. */
  tuple: <Types extends readonly TypeLike[]>(...items: Types): Type<InferEach<Types>> => describe('tuple', items),
  /** A `Map`. Its key is any type that is written as one scalar. */
  map: <K extends TypeLike, V extends TypeLike>(key: K, value: V): Type<Map<Infer<K>, Infer<V>>> =>
    describe('map', [key, value]),
  record: ((value: TypeLike, options?: { readonly keys?: TypeLike }): Type =>
    describe('record', options?.keys === undefined ? [value] : [options.keys, value])) as RecordDescriptor,
  /** A plain object with these members, for an interface or a type alias. */
  object: <Shape extends Readonly<Record<string, TypeLike>>>(shape: Shape): Type<WithOptionalKeys<InferEach<Shape>>> =>
    describe('object', Object.values(shape), Object.keys(shape)),
  /** The first of these that fits. */
  union: <Types extends readonly TypeLike[]>(...options: Types): Type<Infer<Types[number]>> =>
    describe('union', options),

  /** May be missing. */
  optional: <T extends TypeLike>(type: T): Type<Infer<T> | undefined> => describe('optional', [type]),
  /** May be null. */
  nullable: <T extends TypeLike>(type: T): Type<Infer<T> | null> => describe('nullable', [type]),
  /** JSON held inside a string. */
  embedded: <T extends TypeLike>(type: T): Type<Infer<T>> => describe('embedded', [type]),

  /** The class's type parameter at `index`, to be supplied by `t.generic`. */
  param: (index: number): Type<Anything> => describe('param', [], index),
  /** A generic class with its type arguments: `t.generic(Page, User)`. */
  generic: <C extends Class, Arguments extends readonly TypeLike[]>(
    generic: C,
    ...args: Arguments
  ): Type<Applied<C extends () => infer Later ? Extract<Later, Class> : C, Arguments>> =>
    describe('generic', args, generic),

  /**
   * Converts to and from a wire type, and so works in every format.
   *
   * @example
   * const cents = t.codec(t.int, { read: (n) => new Money(n), write: (money) => money.cents });
   */
  codec: <Wire extends TypeLike, Value>(wire: Wire, codec: Codec<Infer<Wire>, Value>): Type<Value> =>
    describe('codec', [wire], codec),
};
