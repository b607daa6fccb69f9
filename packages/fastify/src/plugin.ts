import { Endpoint, FastifyBodies, type HttpOptions, OPERATION_KEY } from '@mapwright/http';
import type { FastifyPluginAsync, FastifyRequest } from 'fastify';
import { bindRoute } from './bind-route.js';
import { refuseEarlyRoutes } from './early-routes.js';
import { splitSchema } from './split-schema.js';

const plugin: FastifyPluginAsync<HttpOptions> = async (fastify, given) => {
  const options = { ...given, limit: given.limit ?? fastify.initialConfig.bodyLimit };
  const bodies = new FastifyBodies(fastify);
  refuseEarlyRoutes(fastify);
  fastify.addHook('onRoute', (route) => {
    const { types, rest } = splitSchema(route.schema);
    const settings = route.config?.mapwright;
    if (OPERATION_KEY in rest || (!settings && Object.keys(types).length === 0)) return;
    const endpoint = new Endpoint<FastifyRequest>({ limit: route.bodyLimit, ...settings, ...types }, options);
    route.schema = Object.assign(rest, { [OPERATION_KEY]: () => endpoint });
    bindRoute(route, endpoint, bodies);
  });
};

/**
 * The Fastify plugin. Routes that are added after it may have Mapwright types in their `schema`; others stay as they
 * are.
 *
 * @example
 * await app.register(mapwright, { mapper });
 * app.post('/users', { schema: { body: NewUser, response: { 200: User } } }, (request) => users.add(request.body));
 */
export const mapwright: FastifyPluginAsync<HttpOptions> = Object.assign(plugin, {
  // What fastify-plugin would set: the hooks go on the instance that registers it.
  [Symbol.for('skip-override')]: true,
  [Symbol.for('fastify.display-name')]: '@mapwright/fastify',
  [Symbol.for('plugin-meta')]: { name: '@mapwright/fastify', fastify: '5.x' },
});
