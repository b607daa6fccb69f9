import type { Anything } from '@mapwright/annotations';
import { copyHeaders, FastifyBodies, type Incoming, nodeIncoming, type Outgoing } from '@mapwright/http';
import type { ApplicationConfig, HttpAdapterHost } from '@nestjs/core';
import { copyOfPlain } from './objects.js';
import { logFault } from './problem-exception.js';
import { EarlyInput } from './request/early-input.js';
import { ExpressBodies } from './request/express-bodies.js';
import type { PlannedHandler, Routes } from './routes.js';

/** What `@RouteConfig` of @nestjs/platform-fastify sets. */
const ROUTE_CONFIG = '__fastify_route_config__';

const advice = 'keep that parser from this route, or have it leave the bytes in request.rawBody';

/** Both platforms add a charset to the type of any text, but not to that of bytes. The `+json` types define none. */
function keepContentType(response: Anything, written: string | undefined): void {
  const type = written ?? String(response.getHeader('content-type'));
  if (!type.includes('+json') || type.includes('charset=')) return;
  // Express's own `set` may have added one already.
  response.setHeader?.('content-type', type);
  const { send } = response;
  response.send = (body: unknown): unknown => send.call(response, typeof body === 'string' ? Buffer.from(body) : body);
}

/** What differs between Nest's two platforms. Its adapter may be made after the providers, so it is asked for late. */
export class Platform {
  private fastify: FastifyBodies | undefined;
  private express: ExpressBodies | undefined;
  private keepsRawBody = false;
  private readonly queries = new WeakMap<object, object>();
  private readonly inputs = new WeakMap<object, { handler: PlannedHandler; input: EarlyInput }>();

  constructor(
    private readonly host: HttpAdapterHost,
    private readonly routes: Routes,
    private readonly config: ApplicationConfig,
  ) {
    // Early releases of Nest 11 have no `init$`, and their testing module no adapter yet: there, Nest's parser runs too.
    if (host.httpAdapter) this.meetAdapter();
    else host.init$?.subscribe(() => this.meetAdapter());
  }

  private meetAdapter(): void {
    const adapter: Anything = this.host.httpAdapter;
    if (!adapter?.registerParserMiddleware) return;
    if (adapter.getType() === 'fastify' && this.routes.all.some(({ endpoint }) => endpoint.route.query)) {
      adapter.getInstance().addHook('onRequest', (request: Anything, _reply: unknown, done: () => void) => {
        this.queries.set(request, copyOfPlain({ ...request.query }));
        done();
      });
    }
    const register = adapter.registerParserMiddleware.bind(adapter);
    adapter.registerParserMiddleware = (prefix: string, rawBody: boolean): void => {
      this.keepsRawBody = rawBody;
      const bodies = this.expressBodies();
      const addParsers = (): void => register(prefix, rawBody);
      if (bodies) bodies.replaceParsers(addParsers, (handler, request) => this.receive(handler, request, request.res));
      else addParsers();
    };
  }

  private expressBodies(): ExpressBodies | undefined {
    const { httpAdapter } = this.host;
    if (httpAdapter.getType() === 'express')
      this.express ??= new ExpressBodies(httpAdapter.getInstance(), this.routes, this.config);
    return this.express;
  }

  /** Keeps the platform's parsers from costing Mapwright's handlers their bodies' bytes. Call it before they are routed. */
  claimBodies(): void {
    const { httpAdapter } = this.host;
    const handlers = this.routes.all.filter(({ endpoint }) => endpoint.route.body);
    if (handlers.length === 0) return;
    this.expressBodies()?.watch();
    if (httpAdapter.getType() !== 'fastify') return;
    for (const { method } of handlers) {
      Reflect.defineMetadata(
        ROUTE_CONFIG,
        { ...Reflect.getMetadata(ROUTE_CONFIG, method), mapwrightMethod: method },
        method,
      );
    }
    const fastify = httpAdapter.getInstance();
    const bodies = new FastifyBodies(fastify);
    fastify.addHook('onRoute', (route: Anything) => {
      const [handler, other] = this.routes.sharing(route.config?.mapwrightMethod);
      if (!handler) return;
      route.preParsing = [route.preParsing ?? [], bodies.withhold].flat();
      // For `preHandler` hooks. Where controllers share the method, only a guard is told whose route this is.
      const receive = (request: unknown, reply: unknown): Promise<void> => this.receive(handler, request, reply);
      if (!other) route.preValidation = [receive, route.preValidation ?? []].flat();
    });
    this.fastify = bodies;
  }

  /** A request's input, which is the same for all who ask. */
  input(handler: PlannedHandler, request: object): EarlyInput {
    const known = this.inputs.get(request);
    if (known?.handler === handler) return known.input;
    const input = new EarlyInput(handler.endpoint, request, known?.input);
    this.inputs.set(request, { handler, input });
    return input;
  }

  /** A request's query as the platform parsed it, if middleware may have changed it since. */
  arrivedQuery(request: Anything): object | undefined {
    if (this.host.httpAdapter.getType() !== 'express') return this.queries.get(request);
    // Express parses it anew for each look, so only a query that is defined on the request can differ.
    return Object.hasOwn(request, 'query') ? Reflect.get(Object.getPrototypeOf(request), 'query', request) : undefined;
  }

  /** Takes in a request's body, if that is still to do. */
  async receive(handler: PlannedHandler, request: Anything, response: Anything): Promise<void> {
    const input = this.input(handler, request);
    await input.receive(this.incoming(request, response));
    const { bytes } = input;
    if (this.keepsRawBody && bytes?.length)
      request.rawBody ??= Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  incoming(request: Anything, response: Anything): Incoming<unknown> {
    const { stream = request, decoded } = this.fastify?.of(request) ?? {};
    const incoming = nodeIncoming(request, {
      stream,
      decoded,
      response: response.raw ?? response,
      advice,
      log: logFault,
    });
    const copy = this.express?.copyOf(request);
    return copy ? { ...incoming, body: () => ({ chunks: copy }) } : incoming;
  }

  prepare(outgoing: Outgoing, response: Anything): void {
    const { httpAdapter } = this.host;
    for (const name of outgoing.stale ?? []) response.removeHeader(name);
    copyHeaders(outgoing, response.getHeader('vary'), (name, value) => httpAdapter.setHeader(response, name, value));
    httpAdapter.status(response, outgoing.status);
    if (typeof outgoing.body === 'string') keepContentType(response, outgoing.headers['content-type']);
  }

  send(outgoing: Outgoing, response: Anything): void {
    const { httpAdapter } = this.host;
    const raw = response.raw ?? response;
    if (raw.headersSent) {
      if (!raw.writableEnded) raw.destroy();
      return;
    }
    this.prepare(outgoing, response);
    httpAdapter.reply(response, outgoing.body, outgoing.status);
  }
}
