import type { Type } from '@mapwright/annotations';
import type { Context } from '../context/context.js';
import type { Planner, Site } from './planner.js';

/**
 * Narrows the values of a type and changes nothing else about it. It is the `detail` of a descriptor
 * `{ kind: 'refined', of: [type], detail }`, which all other code sees as `type` itself.
 */
export interface Refinement {
  /** The same only for refinements that do the same, which then share a plan. */
  readonly key?: string;
  /** `type` is the one refined, without any `t.optional`, `t.nullable` or `t.embedded` around it. */
  plan(type: Type, site: Site, planner: Planner): ValueCheck;
}

/** A refinement of one type at one site. */
export interface ValueCheck {
  /** Reports what is wrong with a value, once its references are resolved and an update's changes are made. */
  check(value: unknown, node: unknown, context: Context): void;
  /** For speed only: whether `check` would pass a string or a number. It must have no effects. */
  readonly accepts?: (value: unknown) => boolean;
  /** What it demands of the wire, as JSON Schema's keywords. */
  readonly keywords?: Readonly<Record<string, unknown>>;
}

export type ResolvedType = Type & {
  /** Innermost first. */
  readonly refinements?: readonly Refinement[];
};
