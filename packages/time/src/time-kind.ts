import type { Wire } from '@mapwright/core/extension';
import type { Shape } from './iso-parts.js';

/** Why text or a value is not taken. `found` completes "expected …, found …", and never quotes the input. */
export class Refusal {
  constructor(
    readonly found: string,
    readonly hint?: string,
  ) {}
}

/** What sets one type of this package apart from the others. The rules that bind them all are in ./rules. */
export interface TimeKind<Value = unknown> {
  /** As users spell it: `'isoDate'`. */
  readonly name: string;
  /** Completes "expected …" for text. */
  readonly expected: string;
  /** The same for a value to be written. */
  readonly expectedValue: string;
  /** What clients should send, and all that may be written, as ISO text. */
  readonly wires: { readonly read: Wire<never>; readonly write: Wire<never> };
  /** The fields of its values. A duration has none, and so takes no pattern. */
  readonly shape?: Shape;
  /** Whether its values have an offset. Those that always do take a `timeZone`, for text that has none. */
  readonly offset: 'never' | 'optional' | 'always';

  fromText(text: string, zone?: string): Value | Refusal;
  toText(value: Value, zone?: string): string;
  /** The text whose fields a pattern shows, where that is not what `toText` gives. */
  toPatternText?(value: Value, zone?: string): string;
  /** A value that is to be written, as one of this kind. `undefined` if it is of another type. */
  fromValue(value: unknown): Value | Refusal | undefined;
  /** The same for an object among plain input. */
  fromObject?(value: object): Value | Refusal | undefined;
  /** The id of the time zone of this name, if there is one. */
  findZone?(name: string): string | undefined;
  /** Present if a number can stand for a value. */
  readonly numeric?: Numeric<Value>;
}

export interface Numeric<Value> {
  /** Whether the number is a time since 1970, as the mapper's `dates` option means it, rather than a length of time. */
  readonly sinceEpoch: boolean;
  fromNanoseconds(nanoseconds: bigint): Value | Refusal;
  toNanoseconds(value: Value): bigint | Refusal;
}

/** Names the first of `kinds` that reads `text`. */
export function hintAmong(kinds: readonly TimeKind[], text: string): string | undefined {
  const fitting = kinds.find((kind) => !(kind.fromText(text) instanceof Refusal));
  return fitting && `${fitting.name} would take it`;
}
