import type { ObjectMapper } from '@mapwright/core';

/** A format under a suite that all formats share. */
export interface Subject {
  mapper(): ObjectMapper;
  /** Spells plain values as the mapper should, without its help. `@type` and `@id` are a type id and an object id. */
  encode(plain: unknown): string;
  /** What a text says, where the mapper may spell the same values in another way than `encode`. */
  meaning?(text: string): unknown;
  /** Whether names are a table's header: they match in any case, and nest only where the model has an object. */
  readonly tabular?: boolean;
}
