import type { Anything, TypeLike } from '@mapwright/annotations';
import type { Direction } from '@mapwright/core/extension';
import type { AnyMapper } from '../options.js';

/** A part of an OpenAPI document. */
export type Node = Record<string, Anything>;

/** One place where a type is used. */
export interface Use {
  readonly type: TypeLike;
  readonly mapper: AnyMapper;
  readonly direction: Direction;
  readonly inline?: boolean;
  readonly update?: boolean;
  readonly mergePatch?: boolean;
}

/** `collectSchemas` of @mapwright/schema. It is passed in, so that a service with no document need not install it. */
export type CollectSchemas = (
  uses: readonly Use[],
  options: { target: 'openapi-3.0' | 'openapi-3.1'; reservedNames: readonly string[] },
) => { components: { schemas: Node }; schemas: Node[] };

/** Asks for a schema, which can be had once all are asked for, since a component's name depends on the others. */
export type Ask = (use: Use) => () => Node;

/** Fills in a part of an operation, once the schemas can be had. */
export type Fill = (components: Node) => void;
