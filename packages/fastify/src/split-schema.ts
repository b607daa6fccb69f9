import type { Anything, Type, TypeLike } from '@mapwright/annotations';
import { DefinitionError } from '@mapwright/core';
import type { Route } from '@mapwright/http';
import type { FastifySchema } from 'fastify';
import { refuseStrayTypes } from './stray-types.js';

/** `query` is Fastify's other name for `querystring`. */
const PARTS = {
  params: 'params',
  querystring: 'query',
  query: 'query',
  headers: 'headers',
  cookies: 'cookies',
  body: 'body',
} as const;

/** Tells a class, a descriptor or a `patchOf` from a JSON Schema, and from another library's schema that is a function. */
function isType(schema: unknown): schema is TypeLike {
  const { kind, of, patches } = Object(schema);
  if (typeof schema === 'function') return !('~standard' in schema);
  return (typeof kind === 'string' && Array.isArray(of)) || patches !== undefined;
}

/** Whether two types, or two details of types, are built alike, as they are when one is written out twice. */
function isAlike(first: Anything, second: Anything): boolean {
  if (first === second) return true;
  if (typeof first !== 'object' || typeof second !== 'object' || !first || !second) return false;
  const keys = Object.keys(first) as (keyof Type)[];
  const comparable = first.constructor === second.constructor && [Object, Array].includes(first.constructor);
  return (
    comparable && keys.length === Object.keys(second).length && keys.every((key) => isAlike(first[key], second[key]))
  );
}

/** A type that a part declares, by itself or under `content`. */
interface Declared {
  readonly type: TypeLike;
  readonly mediaTypes?: string[];
  /** What stands beside `content`, for the OpenAPI document. */
  readonly notes?: { readonly description?: string; readonly headers?: Record<string, { description?: string }> };
}

function declaredBy(part: unknown, place: string): Declared | undefined {
  if (isType(part)) return { type: part };
  const { content, ...notes } = Object(part);
  const schemas = Object.values<Anything>(content ?? {}).map((media) => media?.schema);
  const type = schemas.find(isType);
  if (!type) return undefined;
  if (!schemas.every((schema) => isAlike(schema, type))) {
    throw new DefinitionError([
      `${place}.content has a Mapwright type beside a different schema; give all of its media types the same type`,
    ]);
  }
  const mediaTypes = Object.keys(content);
  return { type, notes, mediaTypes: mediaTypes.some((name) => name.includes('*')) ? undefined : mediaTypes };
}

/** A response's description and headers, as OpenAPI has them. */
function responseObject({ description, headers }: Declared['notes'] = {}): object {
  const described = Object.entries(headers ?? {}).map(([name, { description, ...schema }]) => [
    name,
    { schema, ...(description && { description }) },
  ]);
  return { description, ...(headers && { headers: Object.fromEntries(described) }) };
}

export interface SplitSchema {
  readonly types: Route;
  /** What stays Fastify's. */
  readonly rest: FastifySchema;
  /** OpenAPI's response objects for the statuses that were declared with `content`. */
  readonly documented: Record<string, object>;
}

/** Parts a route's schema into its Mapwright types and the rest. `owner` names the route in messages. */
export function splitSchema(schema: FastifySchema | undefined, owner: string): SplitSchema {
  const types: Record<string, unknown> = {};
  const rest: Record<string, unknown> = { ...schema };
  for (const [name, part] of Object.entries(PARTS)) {
    const declared = declaredBy(rest[name], `${owner}: schema.${name}`);
    if (!declared) {
      refuseStrayTypes(rest[name], owner, `schema.${name}`);
      continue;
    }
    types[part] = declared.type;
    if (declared.mediaTypes && part === 'body') types.consumes = declared.mediaTypes;
    delete rest[name];
  }

  const ours: Record<string, TypeLike> = {};
  const theirs: Record<string, unknown> = {};
  const documented: Record<string, object> = {};
  for (const [given, part] of Object.entries(schema?.response ?? {})) {
    const status = given.toLowerCase();
    const declared = declaredBy(part, `${owner}: schema.response.${given}`);
    if (!declared) {
      refuseStrayTypes(part, owner, `schema.response.${given}`);
      theirs[status] = part;
      continue;
    }
    ours[status] = declared.type;
    if (declared.notes) documented[status.replace('xx', 'XX')] = responseObject(declared.notes);
    if (!status.startsWith('2') || types.response) continue;
    types.response = declared.type;
    if (declared.mediaTypes) types.produces = declared.mediaTypes;
  }
  if (Object.keys(ours).length > 0) {
    types.responses = ours;
    rest.response = theirs;
  }
  return { types, rest, documented };
}
