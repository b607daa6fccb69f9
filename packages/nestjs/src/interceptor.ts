import { Readable } from 'node:stream';
import type { Anything } from '@mapwright/annotations';
import { type Incoming, problemOf } from '@mapwright/http';
import type { CallHandler, CanActivate, ExecutionContext, NestInterceptor } from '@nestjs/common';
import { SSE_METADATA } from '@nestjs/common/constants.js';
import { catchError, concatMap, defaultIfEmpty, map, mergeMap, type Observable, takeLast } from 'rxjs';
import type { Application } from './application.js';
import { CALLS } from './call.js';
import { hasInnermost } from './enhancers.js';
import { Exchange } from './exchange.js';
import { runMessage } from './messages/messages.js';
import { isObject } from './objects.js';
import type { Platform } from './platform.js';
import { rethrow } from './problem-exception.js';
import { offer } from './request/arguments.js';
import type { Pipes } from './request/validation-pipe.js';
import { formatKey, withData, writeEvent, writeResult } from './response/http-output.js';
import type { PlannedHandler, Routes } from './routes.js';

/** Nest 12 writes the objects of a stream itself, each as a line. */
function concealingItems(value: Anything, conceal: (item: unknown) => unknown): unknown {
  if (value instanceof Readable) return value.readableObjectMode ? value.map(conceal) : value;
  if (value?.[Symbol.toStringTag] !== 'AsyncGenerator') return value;
  const next = value.next.bind(value);
  value.next = async (...args: unknown[]) => {
    const { done, value: item } = await next(...args);
    return { done, value: conceal(item) };
  };
  return value;
}

/**
 * The first guard and the outermost interceptor. It takes in the body before the other guards, binds the request after
 * them, since they may have found its user, and writes what the other interceptors have made of the result.
 */
export class MapwrightInterceptor implements CanActivate, NestInterceptor {
  /** By request, for output that passes no interceptor. */
  readonly exchanges = new WeakMap<object, Exchange>();

  constructor(
    private readonly application: Application,
    private readonly routes: Routes,
    private readonly platform: Platform,
    private readonly pipes: Pipes,
  ) {}

  canActivate(context: ExecutionContext): boolean | Promise<boolean> {
    const handler = context.getType() === 'http' && this.find(context);
    if (!handler) return true;
    const [request, response] = context.getArgs();
    this.exchanges.set(request, new Exchange(this.application, handler, request));
    const input = this.platform.input(handler, request);
    if (handler.endpoint.route.query) input.watchQuery(this.platform.arrivedQuery(request));
    return !input.awaitsBody || this.platform.receive(handler, request, response).then(() => true);
  }

  intercept(context: ExecutionContext, next: CallHandler): Observable<unknown> | Promise<Observable<unknown>> {
    const { application } = this;
    const type = context.getType();
    if (type === 'http') {
      const exchange = this.find(context) && this.exchanges.get(context.getArgByIndex(0));
      CALLS.set(context, { application, exchange });
      return exchange ? this.run(exchange, context, next) : this.pass(context, next);
    }
    if (type !== 'ws' && type !== 'rpc') return next.handle();
    const handler = this.find(context);
    // A route's functions get a gateway's client, and a microservice's context.
    const exchange = handler && new Exchange(application, handler, context.getArgByIndex(type === 'ws' ? 0 : 1));
    const call = { application, exchange };
    CALLS.set(context, call);
    return runMessage(context, next, call, this.pipes);
  }

  private find(context: ExecutionContext): PlannedHandler | undefined {
    return this.routes.find(context.getClass(), context.getHandler());
  }

  /** A handler that is Nest's. What it gives is looked at here only if it will not reach the platform as one object. */
  private pass(context: ExecutionContext, next: CallHandler): Observable<unknown> {
    const { conceal } = this.application.concealer;
    const sendsEvents = Reflect.getMetadata(SSE_METADATA, context.getHandler());
    return next.handle().pipe(
      map((value) => {
        if (!sendsEvents) return concealingItems(value, conceal);
        return isObject(value) && isObject(value.data) ? withData(value, conceal(value.data)) : value;
      }),
    );
  }

  private async run(exchange: Exchange, context: ExecutionContext, next: CallHandler): Promise<Observable<unknown>> {
    const { handler } = exchange;
    const response = context.getArgByIndex(1);
    const incoming = this.platform.incoming(exchange.request, response);
    exchange.format = formatKey(exchange, incoming.header('accept'));
    try {
      await this.read(exchange, incoming);
      if (!hasInnermost(context.getHandler())) exchange.beforePipes?.();
    } catch (error) {
      rethrow(await this.pipes.refusal(handler, error));
    }
    const failing = catchError(async (thrown) => {
      // A patch is checked synchronously, so an async `exceptionFactory` has thrown a promise.
      const error = thrown instanceof Promise ? await thrown : thrown;
      if (problemOf(error)) await exchange.chooseWriteOptions().catch(() => {});
      return rethrow(error);
    });
    if (handler.sendsEvents) {
      const write = async (event: unknown): Promise<unknown> => {
        await exchange.chooseWriteOptions();
        return writeEvent(exchange, event);
      };
      return next.handle().pipe(concatMap(write), failing);
    }
    if (handler.answersItself) {
      // A route whose function finds no options must still be able to redirect, or to send what has no view.
      await exchange.chooseWriteOptions().catch(() => {});
      return next.handle().pipe(failing);
    }
    return next.handle().pipe(
      takeLast(1),
      defaultIfEmpty(undefined),
      mergeMap((value) => writeResult(exchange, incoming, value, response, this.platform)),
      failing,
    );
  }

  private async read(exchange: Exchange, incoming: Incoming<unknown>): Promise<void> {
    const { handler, endpoint } = exchange;
    const { validation } = this.application;
    const reading = handler.reading(this.pipes.strict(handler));
    const bound = await this.platform.input(handler, exchange.request as object).bind(reading, incoming);
    offer(exchange, validation ? await validation.check(bound, endpoint) : bound, this.pipes);
  }
}
