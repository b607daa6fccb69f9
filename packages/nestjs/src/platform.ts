import type { Anything } from '@mapwright/annotations';
import { copyHeaders, FastifyBodies, type Incoming, nodeIncoming, type Outgoing } from '@mapwright/http';
import type { AbstractHttpAdapter } from '@nestjs/core';
import { logFault } from './problem-exception.js';

/** What `@RouteConfig` of @nestjs/platform-fastify sets. */
const ROUTE_CONFIG = '__fastify_route_config__';

const advice = 'create the application with { bodyParser: false }';

/** What differs between Nest's two platforms. Its adapter may be made after the providers, so it is asked for late. */
export class Platform {
  private bodies: FastifyBodies | undefined;

  constructor(private readonly host: { readonly httpAdapter: AbstractHttpAdapter }) {}

  /**
   * Fastify parses JSON whatever `bodyParser` says. This keeps it from the bodies of `handlers`, before they are
   * routed.
   */
  claimBodies(handlers: readonly object[]): void {
    const { httpAdapter } = this.host;
    if (httpAdapter.getType() !== 'fastify') return;
    for (const handler of handlers) {
      Reflect.defineMetadata(
        ROUTE_CONFIG,
        { ...Reflect.getMetadata(ROUTE_CONFIG, handler), mapwrightBody: true },
        handler,
      );
    }
    const fastify = httpAdapter.getInstance();
    const bodies = new FastifyBodies(fastify);
    fastify.addHook('onRoute', (route: Anything) => {
      if (route.config?.mapwrightBody) route.preParsing = [route.preParsing ?? [], bodies.withhold].flat();
    });
    this.bodies = bodies;
  }

  incoming(request: Anything, response: Anything): Incoming<unknown> {
    const body = this.bodies?.of(request) ?? { stream: request };
    return nodeIncoming(request, { ...body, response: response.raw ?? response, advice, log: logFault });
  }

  prepare(outgoing: Outgoing, response: Anything): void {
    const { httpAdapter } = this.host;
    copyHeaders(outgoing, response.getHeader('vary'), (name, value) => httpAdapter.setHeader(response, name, value));
    httpAdapter.status(response, outgoing.status);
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
