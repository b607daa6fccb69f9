import { ProblemError } from '@mapwright/http';
import type { FastifyInstance } from 'fastify';
import { splitSchema } from './split-schema.js';

const MISTAKE = 'This route was added before the Mapwright plugin had loaded; await its register call';

/**
 * The plugin never sees a route that came before it. Fastify takes a descriptor in its `response` for a schema that
 * allows everything, and would send hidden properties. A hook reaches such a route all the same.
 */
export function refuseEarlyRoutes(fastify: FastifyInstance): void {
  const sound = new WeakSet<object>();
  fastify.addHook('onRequest', (request, _reply, done) => {
    const { schema } = request.routeOptions;
    if (!schema || sound.has(schema)) return done();
    if (splitSchema(schema).types.responses) return done(new ProblemError(500, {}, { cause: new Error(MISTAKE) }));
    sound.add(schema);
    done();
  });
}
