import type { FastifyInstance, FastifyRequest } from 'fastify';

/** In the config of a route that declares its query's type. */
export const TYPED_QUERY: unique symbol = Symbol('typedQuery');

const queries = new WeakMap<FastifyRequest, object>();

function copyOf(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(copyOf);
  if (typeof value !== 'object' || value === null || value instanceof Date) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, copyOf(item)]));
}

/** Notes the query of each request to a route that declares one, before later hooks can change it. */
export function watchQueries(fastify: FastifyInstance): void {
  fastify.addHook('onRequest', (request, _reply, done) => {
    if (!queries.has(request) && TYPED_QUERY in Object(request.routeOptions.config))
      queries.set(request, Object(copyOf(request.query)));
    done();
  });
}

export const arrivedQueryOf = (request: FastifyRequest): object | undefined => queries.get(request);
