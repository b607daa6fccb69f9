import type { Anything, Infer, TypeLike } from '@mapwright/annotations';
import type { Field } from './field.js';

/**
 * A class that the compiler has not finished with. As a thunk's return type, it lets a class hold itself.
 *
 * @example
 * class Category extends model({ parent: t.optional((): Later<Category> => Category) }) {}
 */
// Unlike `Class<T>`, it has no `prototype`, which would make the compiler look into `T` too soon.
export type Later<T> = abstract new (...args: never) => T;

// The rest are aliases that resolve to plain object types, so that editors and declaration files spell the members out.

/** Any decorator: Mapwright's, or another library's in the legacy dialect. */
export type AnyDecorator = (...args: Anything[]) => unknown;

export type Constructor = abstract new (...args: Anything) => object;

export type Fields = { readonly [name: string]: TypeLike | Field };

export type Flat<T> = { [K in keyof T]: T[K] } & {};

type ValueOf<F> = F extends { readonly '~field': { readonly value: infer Value } } ? Value : Infer<F>;

type Values<F> = { -readonly [K in keyof F]: ValueOf<F[K]> };

// `undefined extends T` would make the compiler look into `T`, which may be the class that is being declared.
type Absence<T> = T extends never ? 'any' : T extends undefined ? 'optional' : never;

type OptionalKeys<T> = {
  [K in keyof T]: 'any' extends Absence<T[K]> ? never : 'optional' extends Absence<T[K]> ? K : never;
}[keyof T];

type OmissibleKeys<F> = {
  [K in keyof F]: F[K] extends { readonly '~field': { readonly omissible: true } } ? K : never;
}[keyof F];

/** `T` with the keys `K` optional. The first part of the intersection keeps the members in their order. */
export type Optional<T, K> = [K] extends [never]
  ? Flat<T>
  : Flat<
      { [P in keyof T]?: unknown } & { [P in keyof T as P extends K ? never : P]: T[P] } & {
        [P in keyof T as P extends K ? P : never]?: T[P] | undefined;
      }
    >;

/** What an instance has. */
export type Members<F> = Optional<Values<F>, OptionalKeys<Values<F>>>;

/** What the constructor takes. */
export type Given<F> = Optional<Values<F>, OptionalKeys<Values<F>> | OmissibleKeys<F>>;

/** The constructor's parameters. The object may be left out if all of its members may. */
export type Taking<T> = Record<never, never> extends T ? [members?: T] : [members: T];

/** An instance's members without its methods. */
export type Data<T> = {
  [K in keyof T as 0 extends 1 & T[K] ? K : T[K] extends AnyDecorator ? never : K]: T[K];
};

/** The one object that a class's constructor takes, as a model's does, or else `never`. */
export type GivenTo<C extends Constructor> =
  Required<ConstructorParameters<C>> extends [infer Only extends Record<string, unknown>] ? Only : never;
