import { NO_BYTES } from '../request/bytes.js';
import type { Chunks, Incoming, RawBody } from '../request/incoming.js';
import { withChangedQuery } from './changed-query.js';

// Node's streams are described by their shape, so that this package runs where there is no Node.

interface Emitter {
  on(event: string, listener: (...args: never[]) => void): unknown;
}

export interface NodeReadable extends Emitter {
  readonly destroyed: boolean;
  readonly readableEnded: boolean;
  readonly readableDidRead: boolean;
  read(): Uint8Array | string | null;
  destroy(): unknown;
}

interface NodeResponse extends Emitter {
  readonly destroyed?: boolean;
  getMaxListeners?(): number;
  setMaxListeners?(count: number): unknown;
}

/** What the requests of Express and Fastify have in common. */
export interface NodeRequest {
  readonly method: string;
  readonly url: string;
  readonly headers: Readonly<Record<string, string | string[] | undefined>>;
  readonly params?: unknown;
  readonly query?: unknown;
  readonly body?: unknown;
  /** Where parsers keep the bytes by convention. */
  readonly rawBody?: unknown;
}

/** The rest of what an adapter on Node knows of a request. */
export interface NodeExchange {
  readonly stream: NodeReadable;
  readonly response: NodeResponse;
  /** Whether `stream` has undone the `Content-Encoding`. */
  readonly decoded?: boolean;
  /** The query as the framework parsed it. What middleware has changed in the request's since then is bound. */
  readonly arrivedQuery?: object | undefined;
  /** How to keep another parser from the body. */
  readonly advice: string;
  log(fault: unknown): void;
}

/** A client that is cut off while it sends may never see its 413, so this much more is read and dropped. */
const MAX_DISCARDED = 16 << 20;

/** Not the stream's own iterator, which would destroy the connection when it is left early. */
function nodeChunks(stream: NodeReadable): Chunks {
  let wake = (): void => {};
  for (const event of ['readable', 'end', 'error', 'close']) stream.on(event, () => wake());

  async function next(): Promise<Uint8Array | undefined> {
    for (;;) {
      const chunk = stream.read();
      if (chunk !== null) return typeof chunk === 'string' ? new TextEncoder().encode(chunk) : chunk;
      if (stream.readableEnded) return undefined;
      if (stream.destroyed) throw new Error('The stream closed before its end');
      await new Promise<void>((resolve) => {
        wake = resolve;
      });
    }
  }

  async function discard(): Promise<void> {
    for (let length = 0; length <= MAX_DISCARDED; ) {
      const chunk = await next();
      if (!chunk) return;
      length += chunk.length;
    }
    stream.destroy();
  }
  return { next, abandon: () => void discard().catch(() => {}) };
}

function bodyOf({ body, rawBody }: NodeRequest, { stream, decoded, advice }: NodeExchange): RawBody {
  if (!stream.readableDidRead) return { chunks: stream.readableEnded ? NO_BYTES : nodeChunks(stream), decoded };
  const kept = [rawBody, body].find((bytes) => bytes instanceof Uint8Array);
  return kept ? { chunks: kept, decoded: true } : { lost: advice };
}

/** Describes a request of Express or Fastify. */
export function nodeIncoming<Request extends NodeRequest>(request: Request, exchange: NodeExchange): Incoming<Request> {
  const { response, log, arrivedQuery } = exchange;
  const { method, url, headers, params = {} } = request;
  return {
    request,
    method,
    url: arrivedQuery ? withChangedQuery(url, arrivedQuery, Object(request.query)) : url,
    params: params as Record<string, unknown>,
    header: (name) => (Object.hasOwn(headers, name) ? headers[name]?.toString() : undefined),
    headerNames: () => Object.keys(headers),
    body: () => bodyOf(request, exchange),
    onClose(leave) {
      if (response.destroyed) return leave();
      // Nest on Fastify takes all of the listeners that Node lets a streamed response have without a warning.
      response.setMaxListeners?.((response.getMaxListeners?.() || Number.POSITIVE_INFINITY) + 1);
      response.on('close', leave);
    },
    log,
  };
}
