import type { TypeLike } from '@mapwright/annotations';
import type { Route } from '@mapwright/http';
import type { FastifySchema } from 'fastify';

/** `query` is Fastify's other name for `querystring`. */
const PARTS = { params: 'params', querystring: 'query', query: 'query', body: 'body' } as const;

/** Tells a class, a descriptor or a `patchOf` from a JSON Schema. */
function isType(schema: unknown): schema is TypeLike {
  const { kind, of, patches } = Object(schema);
  return typeof schema === 'function' || (typeof kind === 'string' && Array.isArray(of)) || patches !== undefined;
}

/** Parts a route's schema into its Mapwright types and the rest, which stays Fastify's. */
export function splitSchema(schema: FastifySchema = {}): { types: Route; rest: FastifySchema } {
  const types: Record<string, unknown> = {};
  const rest: Record<string, unknown> = { ...schema };
  for (const [name, part] of Object.entries(PARTS)) {
    if (!isType(rest[name])) continue;
    types[part] = rest[name];
    delete rest[name];
  }

  const responses = Object.entries(schema.response ?? {}).map(([status, type]) => [status.toLowerCase(), type]);
  const ours = responses.filter(([, type]) => isType(type));
  if (ours.length > 0) {
    types.responses = Object.fromEntries(ours);
    const [, success] = ours.find(([name]) => name.startsWith('2')) ?? [];
    if (success) types.response = success;
    rest.response = Object.fromEntries(responses.filter(([, type]) => !isType(type)));
  }
  return { types, rest };
}
