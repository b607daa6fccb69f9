import { ProblemError } from '@mapwright/http';
import type { FastifyInstance } from 'fastify';
import { splitSchema } from './split-schema.js';

/** Marks the `config` of a route that the plugin has bound. */
export const BOUND: unique symbol = Symbol.for('mapwright.fastify.bound');

const MISTAKE = 'This route was added before the Mapwright plugin had loaded; await its register call';

/**
 * The plugin never sees a route that came before it. Fastify's own compilers refuse its types at start-up, but another
 * compiler may not, and nothing refuses its `config.mapwright`. A hook reaches such a route all the same.
 */
export function refuseEarlyRoutes(fastify: FastifyInstance): void {
  const sound = new WeakSet<object>();
  fastify.addHook('onRequest', (request, _reply, done) => {
    const { schema, config } = request.routeOptions;
    if (BOUND in config || sound.has(config)) return done();
    if (config.mapwright || Object.keys(splitSchema(schema, 'This route').types).length > 0) {
      return done(new ProblemError(500, {}, { cause: new Error(MISTAKE) }));
    }
    sound.add(config);
    done();
  });
}
