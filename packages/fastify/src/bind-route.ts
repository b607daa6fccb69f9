import { type Endpoint, type FastifyBodies, type Incoming, nodeIncoming, problemOf } from '@mapwright/http';
import type { FastifyInstance, FastifyReply, FastifyRequest, RouteOptions } from 'fastify';
import { arrivedQueryOf } from './arrived-query.js';
import { BodyPreviews, hasPreValidationHooks } from './body-previews.js';
import { requestBinder } from './request-binder.js';
import { RouteReply } from './route-reply.js';

const advice = 'keep other hooks from reading request.raw, or have them leave a Buffer in request.rawBody';

type Source = Pick<Parameters<typeof nodeIncoming>[1], 'stream' | 'decoded' | 'arrivedQuery'>;

const hooks = <Hook>(...lists: (Hook | Hook[] | undefined)[]): Hook[] => lists.flatMap((list) => list ?? []) as Hook[];

/** Adds the hooks that make a route read and write through its endpoint. */
export function bindRoute(
  scope: FastifyInstance,
  route: RouteOptions,
  endpoint: Endpoint<FastifyRequest>,
  bodies: FastifyBodies,
): void {
  const { handler, errorHandler, schema } = route;
  const logFor = (request: FastifyRequest) => (err: unknown) => request.log.error({ err }, 'Mapwright fault');
  const incoming = ({ request, raw }: FastifyReply, source: Source = bodies.of(request)): Incoming<FastifyRequest> =>
    nodeIncoming(request, { ...source, response: raw, advice, log: logFor(request) });

  const replies = new WeakMap<FastifyReply, RouteReply>();
  const context = { endpoint, incoming, theirs: Object(schema?.response) };
  function mapped(reply: FastifyReply): RouteReply {
    if (!replies.has(reply)) replies.set(reply, new RouteReply(reply, context));
    return replies.get(reply) as RouteReply;
  }
  route.onRequest = hooks<RouteOptions['onRequest']>((_request, reply, done) => {
    mapped(reply);
    done();
  }, route.onRequest) as RouteOptions['onRequest'];

  const previews = endpoint.route.body && new BodyPreviews(endpoint);
  const bind = requestBinder(endpoint, route.attachValidation === true);
  const ownHooks = hooks(route.preValidation).length > 0;
  route.preValidation = hooks<RouteOptions['preValidation']>(route.preValidation, async (request, reply) => {
    if (mapped(reply).sending) return;
    const arrived = incoming(reply, { ...bodies.of(request), arrivedQuery: arrivedQueryOf(request) });
    await bind(request, previews?.replay(arrived) ?? arrived);
  }) as RouteOptions['preValidation'];

  route.handler = function (request, reply) {
    // Writing is asynchronous, so Fastify goes on after a guard that has sent its refusal and not returned the reply.
    if (mapped(reply).sending) return undefined;
    const result = handler.call(this, request, reply);
    // A handler that calls `reply.send` by itself, maybe later, returns one of these.
    if (result === undefined || result === reply) return result;
    return Promise.resolve(result).then((value) => mapped(reply).returned(value));
  };

  route.errorHandler = async function (error, request, reply) {
    mapped(reply).sending = true;
    // A plugin that was compressing the failed response has left this, and would take the error for compressed too.
    reply.removeHeader('content-encoding');
    const answer = problemOf(error) && (await endpoint.answer(incoming(reply), error));
    if (answer) return mapped(reply).prepare(answer);
    if (!errorHandler) throw error;
    return (await errorHandler.call(this, error, request, reply)) ?? reply;
  };

  // These must be the last of their kind, so they wait until other plugins have added theirs to the route.
  scope.after(() => {
    route.preSerialization = hooks<RouteOptions['preSerialization']>(
      route.preSerialization,
      (_request, reply, value, done) => mapped(reply).serialize(value, done),
    ) as RouteOptions['preSerialization'];
    if (!previews) return;
    let watched: boolean | undefined;
    route.preParsing = hooks<RouteOptions['preParsing']>(route.preParsing, (request, reply, payload, done) => {
      watched ??= ownHooks || hasPreValidationHooks(scope);
      if (!watched) return bodies.withhold(request, reply, payload, done);
      // Described first, while the headers are still whole.
      const whole = incoming(reply, { stream: payload, decoded: 'receivedEncodedLength' in payload });
      void previews.show(whole).then(() => bodies.withhold(request, reply, payload, done), done);
    }) as RouteOptions['preParsing'];
  });
}
