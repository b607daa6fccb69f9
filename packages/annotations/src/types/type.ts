// biome-ignore lint/suspicious/noExplicitAny: stands where a type is unknowable here and must fit anything
export type Anything = any;

/** A class, whether abstract or not, and whatever the visibility of its constructor. */
export interface Class<T = unknown> extends CallableOrNot {
  readonly prototype: T;
}

// biome-ignore lint/complexity/noBannedTypes: the only type that a class with a private constructor has
type CallableOrNot = Function;

/** A value that `t.literal` or `t.enum` can stand for. */
export type Literal = string | number | boolean | null;

/** A type descriptor, made by `t`. It is inert data; `T` is the TypeScript type that it reads as. */
export interface Type<T = unknown> {
  readonly kind: string;
  /** The types that it is built from: an array's item, a map's key and value, a class's type arguments. */
  readonly of: readonly TypeLike[];
  /** What else the kind needs: an enum's values, an object's keys, a codec's functions, the class. */
  readonly detail?: unknown;
  /** For the compiler only. */
  readonly '~type'?: { readonly value: T };
}

/** What serves wherever a type is asked for: a descriptor, a class, a built-in constructor, or a thunk of one. */
export type TypeLike = Type | Class | (() => TypeLike);

/**
 * The TypeScript type that a descriptor reads as.
 *
 * @example
 * const Point = t.object({ x: t.int, y: t.int });
 * type Point = Infer<typeof Point>; // { x: number; y: number }
 */
export type Infer<T> = TypeLike extends T ? unknown : InferKnown<T>;

type InferKnown<T> =
  T extends Type<infer Value>
    ? Value
    : T extends StringConstructor
      ? string
      : T extends NumberConstructor
        ? number
        : T extends BooleanConstructor
          ? boolean
          : T extends BigIntConstructor
            ? bigint
            : InferFunction<T>;

type InferFunction<T> = T extends Uint8ArrayConstructor
  ? Uint8Array<ArrayBuffer>
  : T extends abstract new (
        ...args: never
      ) => infer Instance
    ? Instance
    : T extends () => infer Later
      ? Infer<Later>
      : T extends { prototype: infer Instance }
        ? Instance
        : never;

/** Each of a list of descriptors as the type that it reads as. */
export type InferEach<Types> = { -readonly [K in keyof Types]: Infer<Types[K]> };

type OptionalKeys<Shape> = {
  [K in keyof Shape]: undefined extends Shape[K] ? (unknown extends Shape[K] ? never : K) : never;
}[keyof Shape];
type Flat<T> = { [K in keyof T]: T[K] } & {};

/** An object type in which a key that may be `undefined` may also be left out. */
export type WithOptionalKeys<Shape> = Flat<
  Omit<Shape, OptionalKeys<Shape>> & Partial<Pick<Shape, OptionalKeys<Shape>>>
>;
