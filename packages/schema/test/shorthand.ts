import type { TypeLike } from '@mapwright/annotations';
import { type Schema, type SchemaOptions, type SchemaTarget, toJsonSchema } from '@mapwright/schema';

export const TARGETS: SchemaTarget[] = ['draft-2020-12', 'draft-07', 'openapi-3.0', 'openapi-3.1'];

/** The tersest spelling of a schema: OpenAPI 3.1 has no `$schema`, no bounds on integers and no `$defs` but for cycles. */
export const terse = (type: TypeLike, options?: SchemaOptions): Schema =>
  toJsonSchema(type, { ...options, target: 'openapi-3.1' });

export const ref = (name: string): Schema => ({ $ref: `#/components/schemas/${name}` });

export const make = <T extends object>(type: new () => T, fields: Partial<T> = {}): T =>
  Object.assign(new type(), fields);
