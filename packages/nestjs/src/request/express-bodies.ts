import type { Anything } from '@mapwright/annotations';
import { VersioningType } from '@nestjs/common';
import { HOST_METADATA } from '@nestjs/common/constants.js';
import type { ApplicationConfig } from '@nestjs/core';
import type { PlannedHandler, Routes } from '../routes.js';

type Next = (error?: unknown) => void;

/** That of @mapwright/http. */
const DEFAULT_LIMIT = 1 << 20;

const hasBody = ({ headers }: Anything): boolean => 'content-length' in headers || 'transfer-encoding' in headers;

const lineOf = ({ method, url }: Anything): string => `${method} ${url}`;

/**
 * Keeps the bytes of the bodies that Mapwright may have to bind. Express parses before it routes, so the routes are
 * looked up ahead of it. Every other request meets the parsers as it would without the module.
 */
export class ExpressBodies {
  /** The handler that is sure to get a request. */
  private readonly claimed = new WeakMap<object, { handler: PlannedHandler; line: string }>();
  private readonly copies = new WeakMap<object, Buffer[]>();

  constructor(
    private readonly express: Anything,
    private readonly routes: Routes,
    private readonly config: ApplicationConfig,
  ) {}

  /** Runs `register`, which adds Nest's own parsers, and has `receive` take their place for Mapwright's handlers. */
  replaceParsers(register: () => void, receive: (handler: PlannedHandler, request: Anything) => Promise<void>): void {
    const { stack } = this.express.router;
    const { length } = stack;
    register();
    for (const layer of stack.slice(length)) {
      const parse = layer.handle;
      layer.handle = (request: Anything, response: unknown, next: Next): unknown => {
        const { handler, line } = this.claimed.get(request) ?? {};
        // Earlier middleware may have rewritten the URL.
        const isClaimed = handler && (lineOf(request) === line || this.candidates(request)[0] === handler);
        return isClaimed ? receive(handler, request).then(() => next(), next) : parse(request, response, next);
      };
      // Nest looks for its parsers by name.
      Object.defineProperty(layer.handle, 'name', { value: parse.name });
    }
  }

  /** Adds middleware ahead of all other, the application's own parsers included. */
  watch(): void {
    this.express.use((request: Anything, _response: unknown, next: Next) => {
      const candidates = hasBody(request) ? this.candidates(request) : [];
      const ours = candidates.filter((handler) => handler !== undefined);
      const [first] = candidates;
      if (first && (candidates.length === 1 || this.isSure(first)))
        this.claimed.set(request, { handler: first, line: lineOf(request) });
      const limits = ours.map(({ endpoint: { route, options } }) => route.limit ?? options.limit ?? DEFAULT_LIMIT);
      if (ours.length > 0) this.copy(request, Math.max(...limits));
      next();
    });
    const { stack } = this.express.router;
    stack.unshift(stack.pop());
  }

  /** The bytes that another parser has read, still under their `Content-Encoding`. */
  copyOf(request: Anything): Uint8Array | undefined {
    const chunks = this.copies.get(request);
    // Whoever reads the stream from now on needs no copy.
    this.copies.delete(request);
    return chunks && request.readableDidRead && request.readableEnded ? Buffer.concat(chunks) : undefined;
  }

  /** For each route that matches a request, its handler if that has a body to bind. */
  private candidates(request: Anything): (PlannedHandler | undefined)[] {
    const method = request.method.toLowerCase();
    const { path } = request;
    const matches = (layer: Anything): boolean => {
      try {
        return (layer.route?.methods[method] || layer.route?.methods._all) && layer.match(path);
      } catch {
        // A malformed escape in the path is for Express to answer.
        return false;
      }
    };
    return this.express.router.stack.filter(matches).flatMap(({ route }: Anything) => {
      const { handle } = route.stack[0];
      // Nest adds middleware and its 404 as routes too, and they have none of a handler's metadata.
      const handlers = this.routes.behind(handle);
      if (handlers.length === 0 && Reflect.getMetadataKeys(handle).length === 0) return [];
      return [handlers.find(({ endpoint }) => endpoint.route.body)];
    });
  }

  /** Whether a handler takes each request for its path, whatever the host and the version. */
  private isSure({ controller }: PlannedHandler): boolean {
    const { type = VersioningType.URI } = this.config.getVersioning() ?? {};
    return type === VersioningType.URI && !Reflect.getMetadata(HOST_METADATA, controller);
  }

  /** Listening for `data` would start the flow, so the events are copied on their way to whoever does listen. */
  private copy(request: Anything, limit: number): void {
    const chunks: Buffer[] = [];
    const { emit } = request;
    let length = 0;
    const { copies } = this;
    copies.set(request, chunks);
    request.emit = function (this: unknown, event: string, ...args: Anything[]): boolean {
      // One chunk beyond the limit is kept, which is enough to have the body refused.
      if (event === 'data' && length <= limit && copies.has(request)) {
        const chunk = typeof args[0] === 'string' ? Buffer.from(args[0], request.readableEncoding) : args[0];
        length += chunk.length;
        chunks.push(chunk);
      }
      return emit.call(this, event, ...args);
    };
  }
}
