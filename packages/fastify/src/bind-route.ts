import {
  answerTo,
  copyHeaders,
  type Endpoint,
  type FastifyBodies,
  type Incoming,
  nodeIncoming,
  type Outgoing,
} from '@mapwright/http';
import type { FastifyReply, FastifyRequest, RouteOptions } from 'fastify';

const advice = 'keep other hooks from reading request.raw, or have them leave a Buffer in request.rawBody';

const append = <Hook>(hooks: Hook | Hook[] | undefined, hook: NoInfer<Hook>): Hook[] =>
  [hooks ?? [], hook].flat() as Hook[];

function prepare(outgoing: Outgoing, reply: FastifyReply): Outgoing['body'] {
  copyHeaders(outgoing, reply.getHeader('vary'), (name, value) => reply.header(name, value));
  reply.code(outgoing.status);
  if (outgoing.body === undefined) reply.removeHeader('content-type');
  return outgoing.body;
}

/** What `reply.send` would take for the bytes to send, and so never shows to `preSerialization`. */
function passesSerializer(value: unknown): boolean {
  const { pipe, getReader } = Object(value);
  return value === undefined || typeof value === 'string' || Boolean(pipe ?? getReader);
}

/** Adds the hooks that make a route read and write through its endpoint. */
export function bindRoute(route: RouteOptions, endpoint: Endpoint<FastifyRequest>, bodies: FastifyBodies): void {
  const { handler, errorHandler, schema } = route;
  const logFor = (request: FastifyRequest) => (err: unknown) => request.log.error({ err }, 'Mapwright fault');
  const incoming = (request: FastifyRequest, reply: FastifyReply): Incoming<FastifyRequest> =>
    nodeIncoming(request, { ...bodies.of(request), response: reply.raw, advice, log: logFor(request) });
  const write = async (value: unknown, reply: FastifyReply): Promise<Outgoing['body']> =>
    prepare(await endpoint.write(incoming(reply.request, reply), value, reply.statusCode), reply);

  /** A status with a JSON Schema of its own, and an error with no type, are Fastify's to write. */
  function isOurs({ statusCode }: FastifyReply): boolean {
    const theirs = Object(schema?.response);
    if (theirs[statusCode] ?? theirs[`${Math.floor(statusCode / 100)}xx`]) {
      return Object.hasOwn(endpoint.route.responses ?? {}, statusCode);
    }
    return Boolean(endpoint.responseType(statusCode)) || (statusCode < 400 && !theirs.default);
  }

  if (endpoint.route.body) route.preParsing = append(route.preParsing, bodies.withhold);

  route.preValidation = append(route.preValidation, async (request, reply) => {
    const parts = await endpoint.read(incoming(request, reply));
    for (const part of ['params', 'query', 'body'] as const) if (endpoint.route[part]) request[part] = parts[part];
  });

  // A reply whose hooks are still at work is not `sent` yet, and Fastify would send it again, empty.
  const sending = new WeakSet<FastifyReply>();

  route.handler = function (request, reply) {
    const result = handler.call(this, request, reply);
    // A handler that calls `reply.send` by itself, maybe later, returns one of these.
    if (result === undefined || result === reply) return result;
    return Promise.resolve(result).then((value) => {
      if (reply.sent) return value;
      if (sending.has(reply)) return reply;
      const declared = isOurs(reply) && endpoint.responseType(reply.statusCode);
      return declared && passesSerializer(value) ? write(value, reply) : value;
    });
  };

  route.preSerialization = append(route.preSerialization, async (_request, reply, value) => {
    sending.add(reply);
    if (!isOurs(reply)) return value;
    const body = await write(value, reply);
    reply.serializer(() => {
      // Should sending fail, the error is Fastify's to write.
      reply.serializer(null as never);
      return body as string;
    });
    return value;
  });

  route.errorHandler = async function (error, request, reply) {
    const answer = answerTo(error, logFor(request));
    if (answer) return prepare(answer, reply);
    if (!errorHandler) throw error;
    return (await errorHandler.call(this, error, request, reply)) ?? reply;
  };
}
