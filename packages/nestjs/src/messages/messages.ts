import type { Anything, TypeLike } from '@mapwright/annotations';
import { resolveType } from '@mapwright/core/extension';
import { Findings, problemOf } from '@mapwright/http';
import type { CallHandler, ExecutionContext } from '@nestjs/common';
import { catchError, concatMap, defer, map, mergeAll, type Observable } from 'rxjs';
import type { Call } from '../call.js';
import { chooseOptions, type Exchange } from '../exchange.js';
import { isObject, isPlain } from '../objects.js';
import { loadException } from '../optional-packages.js';
import { logFault } from '../problem-exception.js';
import { markBound, type Pipes } from '../request/validation-pipe.js';
import { storeOutput } from '../response/cache.js';
import { stringifiable } from '../response/json-values.js';
import { DATA_INDEX, type Transport } from './transports.js';

// The transports parse and print JSON themselves, so messages are bound from plain values and written to them.

/** Whether a gateway's result is a `WsResponse`, whose `data` is what the handler has to say. */
export const isEvent = (value: unknown): value is { event: unknown; data: unknown } =>
  isPlain(value) && Boolean(value.event) && 'data' in value;

async function bind(exchange: Exchange, data: unknown, pipes: Pipes): Promise<unknown> {
  const { application, handler, endpoint } = exchange;
  const type = endpoint.route.body as TypeLike | undefined;
  if (!type || (data === undefined && resolveType(type).kind === 'optional')) return data;
  const options = await chooseOptions(endpoint.route.read, exchange.request);
  const { mapper, explain } = application.options({ strict: pipes.strict(handler) });
  const findings = new Findings(explain);
  const body = findings.attempt('body', () => mapper.fromPlain(data ?? null, type, options));
  findings.throwIfAny();
  await application.validation?.check({ body }, endpoint);
  return markBound(body, type, application);
}

function write(exchange: Exchange, given: unknown): unknown {
  if (given === undefined || given === null) return given;
  const declared = exchange.endpoint.route.response;
  const output = exchange.output(given, declared);
  const { value, type, options } = output;
  // Without a type, all but models stays the transport's: buffers, and wrappers such as a record with headers.
  const isWhole = declared || exchange.fromCache || options.only || options.except;
  const written = isWhole
    ? stringifiable(exchange.mapper.writeValueAsString(value, { ...options, type }))
    : exchange.withInstancesWritten(value, stringifiable);
  if (exchange.caching) storeOutput(exchange, given, declared, output, JSON.stringify(written));
  return written;
}

/** An error as the transport should see it: a problem as its own exception, and a payload with nothing hidden in it. */
async function sendable(
  error: Anything,
  transport: Transport,
  writePayload: (payload: unknown) => unknown,
): Promise<unknown> {
  const problem = problemOf(error);
  if (problem) {
    if (problem.status >= 500) logFault(problem.cause ?? problem);
    return new (await loadException(transport))(problem.problem);
  }
  if (isObject(error) && typeof error.getError === 'function' && error.error !== error) {
    error.error = writePayload(error.error);
  }
  return error;
}

function rewriting(transport: Transport, writePayload: (payload: unknown) => unknown, before?: () => unknown) {
  return catchError(async (error) => {
    await before?.();
    throw await sendable(await error, transport, writePayload);
  });
}

/** Runs a gateway's or a microservice's handler. */
export function runMessage(
  context: ExecutionContext,
  next: CallHandler,
  call: Call,
  pipes: Pipes,
): Observable<unknown> {
  const { application, exchange } = call;
  const transport = context.getType() as Transport;
  const { conceal } = application.concealer;
  if (!exchange) return next.handle().pipe(map(conceal), rewriting(transport, conceal));

  const args = context.getArgs<unknown[]>();
  const data = args[DATA_INDEX[transport]];
  const start = async (): Promise<Observable<unknown>> => {
    args[DATA_INDEX[transport]] = await bind(exchange, data, pipes);
    const at = transport === 'ws' ? args.findIndex((each) => typeof each === 'function') : -1;
    if (at >= 0) {
      const ack = args[at] as (...values: unknown[]) => void;
      await exchange.chooseWriteOptions();
      args[at] = (...values: unknown[]) =>
        ack(
          ...values.map((each) =>
            values.length > 1 ? exchange.withInstancesWritten(each, stringifiable) : write(exchange, each),
          ),
        );
    }
    return next.handle();
  };
  const reply = async (value: unknown): Promise<unknown> => {
    if (value !== undefined) await exchange.chooseWriteOptions();
    return transport === 'ws' && isEvent(value)
      ? { ...value, data: write(exchange, value.data) }
      : write(exchange, value);
  };
  // A gateway's error quotes the message, and must not quote the instance.
  const unbind = (): void => void args.splice(DATA_INDEX[transport], 1, data);
  return defer(start).pipe(
    mergeAll(),
    concatMap(reply),
    rewriting(transport, (payload) => exchange.withInstancesWritten(payload, stringifiable), unbind),
  );
}
