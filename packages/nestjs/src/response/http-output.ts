import { Readable } from 'node:stream';
import type { ReadableStream } from 'node:stream/web';
import type { Anything } from '@mapwright/annotations';
import type { HttpOptions, Incoming, Outgoing } from '@mapwright/http';
import { StreamableFile } from '@nestjs/common';
import { DEFAULT_MAPPER } from '../default-mapper.js';
import type { Exchange } from '../exchange.js';
import { classOf, isObject } from '../objects.js';
import type { Platform } from '../platform.js';
import { storeOutput } from './cache.js';
import { fitOf } from './envelope.js';
import { exactValues } from './json-values.js';
import { replaceInstances } from './replace.js';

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

/** The usual media type of the syntax that a media type has. */
export function baseType(mediaType: string, { yaml, csv }: HttpOptions): string {
  if (/[/+]xml\s*(;|$)/i.test(mediaType)) return 'application/xml';
  if (yaml && /[/+](x-)?yaml\s*(;|$)/i.test(mediaType)) return 'application/yaml';
  const table = csv && /^text\/(csv|tab-separated-values)\b/i.exec(mediaType);
  if (table) return table[0].toLowerCase();
  return /\/(jsonl|x-ndjson)\b/i.test(mediaType) ? 'application/jsonl' : 'application/json';
}

/** Keeps the `Content-Type` that the handler has set, unless the body had to be written in another syntax. */
function labelled(outgoing: Outgoing, own: string | undefined, options: HttpOptions): Outgoing {
  const { 'content-type': written, ...headers } = outgoing.headers;
  const base = written && baseType(written, options);
  // CSV's type has the handler's parameters already, and also tells the true charset and a missing header line.
  const isKept = own && baseType(own, options) === base && !base.startsWith('text/');
  return isKept ? { ...outgoing, headers } : outgoing;
}

/** What `Accept` and the route leave open of a response's format, as a key for caches. */
export function formatKey({ endpoint: { route, options } }: Exchange, accept = ''): string {
  const hasOthers = options.xml ?? options.yaml ?? options.csv;
  const isJson = hasOthers ? /^(\*\/\*|application\/json)?$/.test(accept) : !/jsonl|ndjson/.test(accept);
  return isJson && !route.produces ? '' : accept;
}

/** Writes what the interceptors have made of a handler's result, and gives what Nest is to send. */
export async function writeResult(
  exchange: Exchange,
  incoming: Incoming<unknown>,
  value: unknown,
  response: Anything,
  platform: Platform,
): Promise<unknown> {
  const { handler, endpoint } = exchange;
  const { statusCode } = response;
  const declared = endpoint.responseType(statusCode);
  if (isContent(value, Boolean(declared) || exchange.fromCache, response)) return value;
  if (typeof endpoint.route.write === 'function' && value !== undefined) await exchange.chooseWriteOptions();
  const output = exchange.output(value, declared);
  const own: string | undefined = response.getHeader('content-type')?.toString();
  const preset = { contentType: own, keepStatus: endpoint.route.status !== undefined };
  const writing = handler.writing(exchange.serialization, Boolean(output.type));
  const outgoing = await writing.write({ ...incoming, request: output.options }, output.value, statusCode, preset);
  platform.prepare(labelled(outgoing, own, endpoint.options), response);
  const { body, headers } = outgoing;
  const isJson = baseType(headers['content-type'] ?? '', endpoint.options) === 'application/json';
  if (exchange.caching && typeof body === 'string' && isJson) {
    storeOutput(exchange, value, declared, output, body);
  }
  return typeof body === 'object' ? toFile(body as ReadableStream) : body;
}

/** A server-sent event with its data as text. `response` declares the data's type. */
export function writeEvent(exchange: Exchange, event: Anything): unknown {
  const data = isObject(event) ? event.data : event;
  if (data === undefined || data === null || typeof data === 'string') return event;
  const { value, type, options } = exchange.output(data, exchange.endpoint.route.response);
  return withData(event, exchange.mapper.writeValueAsString(value, { ...options, type }));
}

/** The fields are copied one by one, since an event may be an instance with getters. */
export function withData(event: Anything, data: unknown): object {
  const { type, id, retry, comment } = isObject(event) ? event : ({} as Anything);
  return { type, id, retry, comment, data };
}

/**
 * The text of an object that goes to the platform past the interceptors: through `@Res()`, or from an exception filter.
 * There is none if the mapper has no say in it.
 */
export function writeBypassing(exchange: Exchange, value: unknown, status: number): string | undefined {
  const declared = status < 400 && exchange.handler.answersItself && exchange.endpoint.responseType(status);
  // Such a handler may send something else than its controller declares, which the type would leave empty.
  const fits = declared && fitOf(value, exchange.mapper.describe(declared, 'write', { view: null }).rule) > 0;
  const type = fits ? declared : undefined;
  const { isDescribed } = exchange.application;
  // A copy comes back only if there was something to replace.
  const marked = (): unknown =>
    replaceInstances(value, (each, descend) => (isDescribed(classOf(each)) ? null : descend()));
  if (!type && marked() === value) return undefined;
  // The route's `only` and `except` are not meant for the members of an error.
  if (status >= 400) return DEFAULT_MAPPER.writeValueAsString(exchange.withInstancesWritten(value, exactValues));
  return exchange.mapper.writeValueAsString(value, { ...exchange.writeOptions, type });
}
