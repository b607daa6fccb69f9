import { Readable } from 'node:stream';
import type { ReadableStream } from 'node:stream/web';
import type { Anything } from '@mapwright/annotations';
import type { Endpoint, Incoming } from '@mapwright/http';
import { type CallHandler, type ExecutionContext, type NestInterceptor, StreamableFile } from '@nestjs/common';
import { catchError, defaultIfEmpty, mergeMap, type Observable, takeLast } from 'rxjs';
import type { Platform } from './platform.js';
import { rethrow } from './problem-exception.js';
import type { Routes } from './routes.js';
import type { Validation } from './validation.js';

/** Whether a value is the response's very bytes, which Nest sends by itself, rather than data to write. */
function isContent(value: Anything, declared: boolean, response: Anything): boolean {
  if (value instanceof StreamableFile || value instanceof Response) return true;
  if (declared) return false;
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) return true;
  const isBytes = value instanceof Readable ? !value.readableObjectMode : 'getReader' in value;
  return isBytes || (Symbol.asyncIterator in value && Boolean(response.getHeader('content-type')));
}

function toFile(body: ReadableStream): StreamableFile {
  // The failure is logged already. Nest's own handler may end the response as if it were complete.
  return new StreamableFile(Readable.fromWeb(body))
    .setErrorHandler((_error, response) => void (response as Anything).destroy())
    .setErrorLogger(() => {});
}

/** Binds a request after the guards, which may have found its user, and writes what the handler returns. */
export class MapwrightInterceptor implements NestInterceptor {
  constructor(
    private readonly routes: Routes,
    private readonly platform: Platform,
    private readonly validation: Validation | undefined,
  ) {}

  async intercept(context: ExecutionContext, next: CallHandler): Promise<Observable<unknown>> {
    const found = context.getType() === 'http' && this.routes.find(context.getClass(), context.getHandler());
    if (!found) return next.handle();
    const { endpoint, answersItself } = found;
    const [request, response] = context.getArgs();
    const incoming = this.platform.incoming(request, response);
    await this.read(endpoint, incoming).catch(rethrow);
    if (answersItself) return next.handle().pipe(catchError(rethrow));
    return next.handle().pipe(
      takeLast(1),
      defaultIfEmpty(undefined),
      mergeMap((value) => this.write(endpoint, incoming, value, response)),
      catchError(rethrow),
    );
  }

  /** The parts go where Nest's own decorators look for them, so every pipe gets bound values, whatever its order. */
  private async read(endpoint: Endpoint<unknown>, incoming: Incoming<unknown>): Promise<void> {
    const bound = await endpoint.read(incoming);
    const parts = this.validation ? await this.validation.check(bound, endpoint) : bound;
    for (const part of ['params', 'query', 'body'] as const) {
      if (!endpoint.route[part]) continue;
      // In Express 5, `query` is a getter.
      const field = { value: parts[part], writable: true, configurable: true, enumerable: true };
      Object.defineProperty(incoming.request, part, field);
    }
  }

  private async write(
    endpoint: Endpoint<unknown>,
    incoming: Incoming<unknown>,
    value: unknown,
    response: Anything,
  ): Promise<unknown> {
    const { statusCode } = response;
    if (isContent(value, Boolean(endpoint.responseType(statusCode)), response)) return value;
    const outgoing = await endpoint.write(incoming, value, statusCode);
    this.platform.prepare(outgoing, response);
    return typeof outgoing.body === 'object' ? toFile(outgoing.body as ReadableStream) : outgoing.body;
  }
}
