import type { NodeReadable, NodeRequest } from './node.js';

// Here because both the Fastify adapter and Nest's need it.

interface FastifyRequest extends NodeRequest {
  headers: NodeRequest['headers'];
  readonly raw: NodeReadable & Pick<NodeRequest, 'headers'>;
}

type Done = (error?: null, payload?: unknown) => void;

interface FastifyInstance {
  addHook(name: 'preValidation', hook: (request: FastifyRequest, reply: unknown, done: Done) => void): unknown;
}

const OWN_HOOK = Symbol.for('mapwright.fastify.hook');

/** The headers that make Fastify look for a parser. */
const HIDDEN = { 'content-type': undefined, 'content-length': undefined, 'transfer-encoding': undefined };

/**
 * Keeps Fastify's parsers from the bodies of chosen routes. Parsers belong to an instance, not a route, so replacing
 * them would change every other route; instead a request is shown as having no body while Fastify looks for one.
 */
export class FastifyBodies {
  private readonly held = new WeakMap<object, { stream: NodeReadable; added: NodeRequest['headers'] | undefined }>();

  constructor(instance: object) {
    const restore = (request: FastifyRequest, _reply: unknown, done: Done): void => {
      const held = this.held.get(request);
      if (held) request.headers = held.added as NodeRequest['headers'];
      done();
    };
    (instance as FastifyInstance).addHook('preValidation', Object.assign(restore, { [OWN_HOOK]: true }));
  }

  /** Whether a `preValidation` hook is the one that this class adds. */
  static isOwnHook(hook: object): boolean {
    return OWN_HOOK in hook;
  }

  /** A route's last `preParsing` hook. */
  readonly withhold = (given: object, _reply: unknown, payload: unknown, done: () => void): void => {
    const request = given as FastifyRequest;
    const { headers, raw } = request;
    this.held.set(request, { stream: payload as NodeReadable, added: headers === raw.headers ? undefined : headers });
    // Fastify lays these over the raw headers, which stay as they are.
    request.headers = HIDDEN;
    done();
  };

  /** The body as the route's other `preParsing` hooks left it. One that decompresses counts the encoded bytes. */
  of(request: { readonly raw: NodeReadable }): { stream: NodeReadable; decoded: boolean } {
    const stream = this.held.get(request)?.stream ?? request.raw;
    return { stream, decoded: 'receivedEncodedLength' in stream };
  }
}
