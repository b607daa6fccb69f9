import type { Class, Literal, Traits, Type } from '@mapwright/annotations';
import type { Context } from '../context/context.js';
import type { Property } from './planner.js';

/** What a rule returns once it has reported a problem to its context. */
export const FAILED: unique symbol = Symbol.for('mapwright.failed');

/** The key of a writer's table of branches. */
export const BRANCHES: unique symbol = Symbol.for('mapwright.branches');

/** @internal */
export const PICK: unique symbol = Symbol('pick');

/** One open property of an object, as it is on the wire. */
export interface WireProperty<R extends Rule> {
  readonly property: Property;
  readonly name: string;
  readonly aliases: readonly string[];
  /** The keys of the objects around it, for `@JsonPath`. */
  readonly via: readonly string[];
  readonly rule: R;
  /** Whether the properties of its value stand among the owner's, in place of `name`. */
  readonly inline: boolean;
  /**
   * Whether input must have it, or output always has it, `only` and `except` apart. It may construct an instance to
   * find out.
   */
  required(): boolean;
  /** On reading, whether it is read into the value that the member has, in an update or otherwise. */
  merges?(updating: boolean): boolean;
  /** On reading, whether a null counts as missing, and so is refused if the property is required. */
  readonly skipsNull?: boolean;
  /** Whether it is an id, which `only` and `except` do not close. */
  readonly kept?: boolean;
}

export interface ObjectWire<R extends Rule> {
  readonly kind: 'object';
  /** The class with its type arguments, or the `t.object`. */
  readonly type: Type;
  readonly class?: Class;
  readonly traits: Traits;
  /** Whether it is a list of its properties' values, each at the index that is its name. */
  readonly positional: boolean;
  /** Filled in late, so that a class can hold itself: while planning, look at it in `planner.afterwards`. */
  readonly properties: readonly WireProperty<R>[];
  /** The rule for other properties, from `@JsonAnySetter` or `@JsonAnyGetter`. */
  readonly rest?: R;
  /** For an array shape, how many positions it has, closed ones included. */
  readonly length?: number;
  /** On reading, whether other properties are refused. */
  readonly closed?: boolean;
  /** On reading, the names that are skipped and that writing gives, those of unwrapped members included. */
  readonly readOnly?: () => readonly { readonly name: string; readonly via: readonly string[] }[];
}

/** The property that tells a union's options apart. */
export interface Discriminator {
  readonly name: string;
  /** The ids of each option, as text. The property that holds one says whether it is a number or a boolean. */
  readonly ids: readonly (readonly string[])[];
  /** Whether it stands beside the value, in its owner. */
  readonly external?: boolean;
  /** Whether a resolver may overrule it. */
  readonly advisory?: boolean;
  /** The index of the option that takes a missing or unknown id. */
  readonly fallback?: number;
}

/** What a rule reads or writes, as data: for formats, schemas and other rules. */
export type Wire<R extends Rule = Rule> = WireShape<R> & {
  /** JSON Schema's keywords that the values must meet: one set for each refinement that has some. */
  readonly constraints?: readonly Readonly<Record<string, unknown>>[];
};

type WireShape<R extends Rule> =
  | { readonly kind: 'any'; readonly custom?: boolean }
  | { readonly kind: 'boolean' }
  | {
      readonly kind: 'string';
      readonly format?:
        | 'date-time'
        | 'date'
        | 'duration'
        | 'date-pattern'
        | 'text-pattern'
        | 'uri'
        | 'base64'
        | 'number'
        | 'integer';
      /** For a `'date-pattern'`, in Java's letters; for a `'text-pattern'`, a regular expression. */
      readonly pattern?: string;
    }
  | { readonly kind: 'number'; readonly format?: 'int' | 'bigint' | 'decimal' }
  | { readonly kind: 'enum'; readonly values: readonly Literal[]; readonly open?: boolean }
  | { readonly kind: 'raw' }
  | { readonly kind: 'embedded'; readonly of: R }
  | { readonly kind: 'nullable'; readonly of: R }
  | { readonly kind: 'list'; readonly item: R; readonly unique?: boolean }
  | { readonly kind: 'tuple'; readonly items: readonly R[]; readonly required: number }
  | { readonly kind: 'map'; readonly key: R; readonly value: R }
  | {
      readonly kind: 'union';
      readonly options: readonly R[];
      /** A class's subtypes, or an object and then its bare id; absent for a `t.union`. */
      readonly role?: 'subtypes' | 'reference';
      readonly discriminator?: Discriminator;
    }
  | ObjectWire<R>;

/** Adds a value to the JSON text that is being written, or reports why it cannot. */
export type Append = (value: unknown, context: Context) => unknown;

/** A writer of lists or objects, which in compact JSON can add them to their owner's text. */
export interface Appending {
  readonly kind: 'appending';
  /** The class, for a writer of instances. */
  readonly type: Class | undefined;
  /** Set once planning has found that it can. */
  append: Append | undefined;
}

/** What a driver may do in place of calling a rule, for the values where that comes to the same. */
export type Shortcut<R> =
  | { readonly kind: 'string' | 'boolean' | 'number' | 'int' | 'float' | 'bigint' | 'any' | 'list' }
  | { readonly kind: 'words'; readonly words: ReadonlySet<string> }
  | { readonly kind: 'nullable'; readonly of: R }
  | { readonly kind: 'refined'; readonly of: R; readonly accepts: (value: unknown) => boolean }
  | { readonly kind: 'class'; readonly of: R; readonly type: Class }
  | Appending;

export interface Rule {
  readonly wire: Wire;
  /** The type that it was first planned for. The planner fills it in. */
  readonly type?: Type;
  /** Whether user code sees the input first, so that every digit must be at hand. @internal */
  readonly custom?: boolean;
}

/** Binds one type from a format's nodes. Call its methods on it each time: a recursive rule gets them late. */
export interface Reader extends Rule {
  readonly wire: Wire<Reader>;
  /**
   * Returns the value, `undefined` for "as if missing", or `FAILED`. `owner` is the node that has this property.
   * It may use the node up: to have one read again, make the earlier reads inside `context.attempt`.
   */
  read(node: unknown, context: Context, owner?: unknown): unknown;
  /** Reads into `target`, through `context.change`, and returns it; or returns a value to take its place. */
  update?(target: object, node: unknown, context: Context, owner?: unknown): unknown;
  /** The value for `@JsonNulls('empty')`. */
  empty?(context: Context): unknown;
  /** @internal */
  readonly shortcut?: Shortcut<Reader>;
}

/** Turns values of one type into a format's nodes. */
export interface Writer extends Rule {
  readonly wire: Wire<Writer>;
  /** Returns the node, `undefined` to leave the value out, or `FAILED`. */
  write(value: unknown, context: Context): unknown;
  /**
   * For speed only: the prototypes whose objects `write` does no more than hand to another rule, each with that rule. A
   * driver may then go straight to it.
   */
  readonly [BRANCHES]?: ReadonlyMap<object, Writer>;
  /** The rule that `write` would do no more than hand this value to, if there is one. @internal */
  readonly [PICK]?: (value: unknown) => Writer | undefined;
  /** @internal */
  readonly shortcut?: Shortcut<Writer>;
}
