import { ObjectMapper } from '@mapwright/core';
import { Endpoint, FastifyBodies, type HttpOptions, OPERATION_KEY } from '@mapwright/http';
import type { FastifyInstance, FastifyPluginAsync, FastifyReply, FastifyRequest } from 'fastify';
import { TYPED_QUERY, watchQueries } from './arrived-query.js';
import { bindRoute } from './bind-route.js';
import { BOUND, refuseEarlyRoutes } from './early-routes.js';
import { holdsModel } from './models.js';
import { serializeOnce } from './route-reply.js';
import { splitSchema } from './split-schema.js';
import { refuseStrayTypes } from './stray-types.js';

/** A child scope has its parent as its prototype, so this key finds the innermost registration. */
const OPTIONS = Symbol.for('mapwright.fastify.options');

type ScopeOptions = HttpOptions & { readonly mapper: ObjectMapper };
type Scope = FastifyInstance & { [OPTIONS]?: ScopeOptions };

/** The outer mappers of other formats were made to match the outer `mapper`, and may show what an inner one hides. */
function optionsOf(given: HttpOptions, scope: Scope): ScopeOptions {
  const own = Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined));
  const outer = scope[OPTIONS] ?? { mapper: new ObjectMapper(), limit: scope.initialConfig.bodyLimit };
  return {
    ...outer,
    ...(given.mapper && { xml: undefined, yaml: undefined, csv: undefined, form: undefined }),
    ...own,
  };
}

/** Whether Fastify is about to give a route's value to `JSON.stringify`, with no schema or binding to choose from it. */
function isStringified({ routeOptions: { config, schema } }: FastifyRequest, reply: FastifyReply): boolean {
  const keys = [`${reply.statusCode}`, `${Math.floor(reply.statusCode / 100)}xx`, 'default'];
  const hasSchema = Object.keys(Object(schema?.response)).some((key) => keys.includes(key.toLowerCase()));
  return !(BOUND in config) && !hasSchema && /json/i.test(String(reply.getHeader('content-type') ?? 'json'));
}

/**
 * A not-found handler is no route, and can declare no type. A route that declares none stays as it is, unless it would
 * send a hidden member.
 */
function mapUnbound(fastify: FastifyInstance): void {
  fastify.addHook('preSerialization', (request, reply, value, done) => {
    const { mapper } = ((request.is404 || isStringified(request, reply)) && (request.server as Scope)[OPTIONS]) || {};
    if (mapper && holdsModel(value, mapper, !request.is404))
      serializeOnce(reply, (last) => mapper.writeValueAsString(last));
    done(null, value);
  });
}

const plugin: FastifyPluginAsync<HttpOptions> = async (fastify: Scope, given) => {
  fastify[OPTIONS] = optionsOf(given, fastify);
  const bodies = new FastifyBodies(fastify);
  refuseEarlyRoutes(fastify);
  mapUnbound(fastify);
  watchQueries(fastify);

  const scopes = new Set<FastifyInstance>();
  fastify.addHook('onReady', async () => {
    for (const scope of scopes) {
      for (const [id, schema] of Object.entries(scope.getSchemas())) refuseStrayTypes(schema, 'addSchema', id);
    }
  });

  fastify.addHook('onRoute', function (this: Scope, route) {
    scopes.add(this);
    if (OPERATION_KEY in Object(route.schema)) return;
    const { types, rest, documented } = splitSchema(route.schema, `${route.method} ${route.url}`);
    const settings = route.config?.mapwright;
    if (!settings && Object.keys(types).length === 0) return;
    const options = this[OPTIONS] as ScopeOptions;
    const endpoint = new Endpoint<FastifyRequest>({ limit: route.bodyLimit, ...types, ...settings }, options);
    const describe = (operation: { responses?: object }): Endpoint<FastifyRequest> => {
      operation.responses = { ...operation.responses, ...documented };
      return endpoint;
    };
    route.schema = Object.assign(rest, { [OPERATION_KEY]: describe });
    route.config = Object.assign({ [BOUND]: true }, types.query && { [TYPED_QUERY]: true }, route.config);
    bindRoute(this, route, endpoint, bodies);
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
