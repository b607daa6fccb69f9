import type { Infer } from '@mapwright/annotations';
import type { ExactNumber } from '@mapwright/core';
import type { FormatName } from './keywords/formats.js';

/** A number, a bigint, or the text of a decimal, such as `'0.10'`. */
type Bound = number | bigint | `${number}`;

interface NumberConstraints {
  readonly minimum?: Bound;
  readonly maximum?: Bound;
  readonly exclusiveMinimum?: Bound;
  readonly exclusiveMaximum?: Bound;
  /** Exact in decimal: 19.99 is a multiple of 0.01. */
  readonly multipleOf?: Bound;
}

interface StringConstraints {
  /** In code points. */
  readonly minLength?: number;
  /** In code points. */
  readonly maxLength?: number;
  /** It may match anywhere, unless it has `^` and `$`. JSON Schema has no flags, so only `u` is allowed. */
  readonly pattern?: string | RegExp;
  readonly format?: FormatName;
}

interface ListConstraints {
  readonly minItems?: number;
  readonly maxItems?: number;
  /** Items are compared by their contents. */
  readonly uniqueItems?: boolean;
}

interface ObjectConstraints {
  readonly minProperties?: number;
  readonly maxProperties?: number;
}

/** JSON Schema's keywords, with their meanings. */
export interface Constraints extends NumberConstraints, StringConstraints, ListConstraints, ObjectConstraints {
  /** The reason of each issue, in place of the built-in one. */
  readonly message?: string;
}

/** A decimal reads as a string too, so only a mark on the descriptor tells the two apart. */
type TextKeywords<T> = T extends StringConstructor
  ? keyof StringConstraints
  : '~text' extends keyof T
    ? keyof StringConstraints
    : '~decimal' extends keyof T
      ? keyof NumberConstraints
      : keyof StringConstraints | keyof NumberConstraints;

type KeywordsOf<Value, T> = Value extends number | bigint | ExactNumber
  ? keyof NumberConstraints
  : Value extends string
    ? string extends Value
      ? TextKeywords<T>
      : keyof StringConstraints
    : Value extends Date | Uint8Array | { readonly href: string; readonly searchParams: object }
      ? never
      : Value extends ReadonlyMap<unknown, unknown>
        ? keyof ObjectConstraints
        : Value extends Iterable<unknown>
          ? keyof ListConstraints
          : Value extends object
            ? keyof ObjectConstraints
            : never;

/** The constraints that suit the type `T`. */
export type ConstraintsFor<T> =
  unknown extends Infer<T> ? Constraints : Pick<Constraints, KeywordsOf<Infer<T>, T> | 'message'>;
