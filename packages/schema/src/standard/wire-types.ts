import type { Anything } from '@mapwright/annotations';

// The compiler sees neither decorators nor a mapper's options, so these types go by the members' own names and types.

type Callable = (...args: never) => unknown;
type Scalar = string | number | boolean | null | undefined;
type Data<T> = { [K in keyof T as T[K] extends Callable ? never : K]: T[K] };

/** Any member of a class may be read-only, have an initial value, or go by another name. */
type LooseInput<T, Renamed> = { readonly [K in keyof Data<T>]?: InnerInput<Data<T>[K], Renamed> } & {
  readonly [name: string]: Anything;
};

/** Inside a document, an instance may also be one scalar: by a codec, a delegating creator or an id. */
type InnerInput<T, Renamed> =
  | WireInput<T, Renamed>
  | (T extends Scalar | bigint | Date | URL | Iterable<unknown> | Record<string, unknown> ? never : string | number);

/** The plain values that are read as a `T`. `Renamed` says whether a naming strategy may apply. */
export type WireInput<T, Renamed> = unknown extends T
  ? unknown
  : T extends Scalar
    ? T
    : T extends bigint | Date
      ? T | number | string
      : T extends URL | Uint8Array
        ? T | string
        : T extends ReadonlyMap<unknown, infer Value>
          ? T | Readonly<Record<string, InnerInput<Value, Renamed>>>
          : T extends ReadonlySet<infer Item>
            ? T | readonly InnerInput<Item, Renamed>[]
            : T extends readonly unknown[]
              ? { readonly [K in keyof T]: InnerInput<T[K], Renamed> }
              : [T, Renamed] extends [Record<string, unknown>, false]
                ? { readonly [K in keyof T]: InnerInput<T[K], Renamed> }
                : LooseInput<T, Renamed>;

/** The plain values that a `T` is written as. */
export type WireOutput<T> = unknown extends T
  ? unknown
  : T extends Scalar
    ? T
    : T extends bigint
      ? number | bigint
      : T extends Date | URL | Uint8Array
        ? string
        : T extends ReadonlyMap<unknown, infer Value>
          ? Record<string, WireOutput<Value>>
          : T extends ReadonlySet<infer Item>
            ? WireOutput<Item>[]
            : T extends readonly unknown[]
              ? { [K in keyof T]: WireOutput<T[K]> }
              : { [K in keyof Data<T>]: WireOutput<Data<T>[K]> };
