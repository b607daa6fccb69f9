import type { Decorator, MemberAnnotation, TypeLike } from '@mapwright/annotations';
import type { Arbitrary } from 'fast-check';

export const SCALAR_KINDS = [
  'string',
  'boolean',
  'number',
  'int',
  'float',
  'bigint',
  'decimal',
  'date',
  'url',
  'bytes',
  'enum',
  'literal',
  'codec',
  'any',
  'raw',
] as const;

export const COMPOSITE_KINDS = [
  'array',
  'set',
  'tuple',
  'map',
  'record',
  'object',
  'union',
  'optional',
  'nullable',
  'embedded',
  'generic',
  'class',
] as const;

export type ScalarKind = (typeof SCALAR_KINDS)[number];
export type Kind = ScalarKind | (typeof COMPOSITE_KINDS)[number];

/** What a random class may have besides plain fields. */
export const FEATURES = ['names', 'aliases', 'order', 'accessors', 'creators', 'inheritance', 'initials'] as const;
export type Feature = (typeof FEATURES)[number];

/** A type, with the values that survive being written as it and read back. */
export interface Model {
  readonly kind: Kind;
  readonly type: TypeLike;
  /** The type spelled out, for the report of a failure. */
  readonly text: string;
  readonly values: Arbitrary<unknown>;
}

/** Ways to narrow the models to what a format can hold. By default, they are all that JSON can. */
export interface ModelOptions {
  /** The kinds of descriptor to use below the root. */
  readonly kinds?: readonly Kind[];
  /** Kinds to leave out of those. */
  readonly without?: readonly Kind[];
  /** Whether `kind` may stand inside `parents`, of which the nearest is the last. */
  readonly allows?: (kind: Kind, parents: readonly Kind[]) => boolean;
  /** The kind of the root. The default is `'class'`. */
  readonly root?: Kind;
  /** How many composite types may stand inside each other. The default is 3. */
  readonly depth?: number;
  readonly features?: readonly Feature[];
  /** String values. The default includes control characters and lone surrogates. */
  readonly strings?: Arbitrary<string>;
  /** Explicit wire names, and the keys of maps and records. The default includes `__proto__` and the empty string. */
  readonly keys?: Arbitrary<string>;
  /** The least size of lists and maps: 1 for a format that cannot spell an empty one. */
  readonly minSize?: number;
  /** More decorators for a class's member of this type, such as a format's own. */
  readonly decorate?: (member: Model) => Arbitrary<readonly (Decorator | MemberAnnotation)[]>;
}

export type Settings = Required<ModelOptions>;
