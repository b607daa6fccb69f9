import type { Class, Literal, Traits, Type } from '@mapwright/annotations';
import type { Context } from './context.js';
import type { Property } from './planner.js';

/** What a rule returns once it has reported a problem to its context. */
export const FAILED: unique symbol = Symbol.for('mapwright.failed');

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
  /** Whether input must have it, or output always has it. It may construct an instance to find out. */
  required(): boolean;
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
  /** Where other properties are refused, the names that are skipped all the same. */
  readonly skipped?: () => readonly string[];
}

/** What a rule reads or writes, as data: for formats, schemas and other rules. */
export type Wire<R extends Rule = Rule> =
  | { readonly kind: 'any'; readonly custom?: boolean }
  | { readonly kind: 'boolean' }
  | {
      readonly kind: 'string';
      readonly format?: 'date-time' | 'date-pattern' | 'uri' | 'base64' | 'number' | 'integer';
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
      /** The property that tells the options apart, and the ids of each. */
      readonly discriminator?: { readonly name: string; readonly ids: readonly (readonly string[])[] };
    }
  | ObjectWire<R>;

/** What the generated driver may do in place of calling a rule, for the values where that comes to the same. */
export type Shortcut<R> =
  | { readonly kind: 'string' | 'boolean' | 'number' | 'int' | 'float' | 'bigint' | 'list' }
  | { readonly kind: 'words'; readonly words: ReadonlySet<string> }
  | { readonly kind: 'nullable'; readonly of: R }
  | { readonly kind: 'class'; readonly of: R; readonly type: Class };

export interface Rule {
  readonly wire: Wire;
  /** Whether user code sees the input first, so that every digit must be at hand. @internal */
  readonly custom?: boolean;
}

/** Binds one type from a format's nodes. Call its methods on it each time: a recursive rule gets them late. */
export interface Reader extends Rule {
  readonly wire: Wire<Reader>;
  /** Returns the value, `undefined` for "as if missing", or `FAILED`. `owner` is the node that has this property. */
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
  /** @internal */
  readonly shortcut?: Shortcut<Writer>;
}

/** The wire of a rule's values other than null. */
export function presentWire<R extends Rule>(rule: R): Wire<R> {
  const wire = rule.wire as Wire<R>;
  return wire.kind === 'nullable' ? presentWire(wire.of) : wire;
}

/** The rules of the values directly inside those of a wire. @internal */
export function rulesInside(wire: Wire): readonly Rule[] {
  if (wire.kind === 'object') return [...wire.properties.map(({ rule }) => rule), ...(wire.rest ? [wire.rest] : [])];
  if (wire.kind === 'union') return wire.options;
  if (wire.kind === 'tuple') return wire.items;
  if (wire.kind === 'map') return [wire.value];
  return wire.kind === 'list' ? [wire.item] : 'of' in wire ? [wire.of] : [];
}

/** Whether a rule's values are single strings, numbers or booleans. */
export function isScalar(rule: Rule, seen: Rule[] = []): boolean {
  const wire = presentWire(rule);
  if (wire.kind !== 'union') return ['string', 'number', 'boolean', 'enum'].includes(wire.kind);
  return !seen.includes(rule) && wire.options.every((option) => isScalar(option, [...seen, rule]));
}
