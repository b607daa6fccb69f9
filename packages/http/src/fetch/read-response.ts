import type { Infer, TypeLike } from '@mapwright/annotations';
import { MapperError, type MapperOptions, type StreamOf, type TextInput } from '@mapwright/core';
import { decodeBody, encodingOf } from '../media/charset.js';
import { asReceived, type Format, findFormat } from '../media/formats.js';
import { parseMediaType } from '../media/media-type.js';
import type { Mappers } from '../options.js';
import { NO_BYTES, readBytes, webChunks } from '../request/bytes.js';
import { mayBeEmpty } from '../request/read-request.js';
import { itemTypeOf } from '../route-plan.js';
import { ResponseError, throwIfFailed } from './response-error.js';

const DEFAULT_LIMIT = 256 << 20;

export interface ReadResponseOptions extends Mappers {
  /** Options for reading, such as `at`. */
  readonly read?: MapperOptions;
  /** The most bytes that `readResponse` takes. The default is 256 MiB. */
  readonly limit?: number;
}

function contentOf(
  response: Response,
  type: TypeLike,
  mappers: Mappers,
): Format & { readonly encoding: string | undefined } {
  const mediaType = parseMediaType(response.headers.get('content-type') ?? '');
  const format = mediaType && findFormat(mediaType.essence, mappers);
  const encoding = mediaType && encodingOf(mediaType);
  if (!mediaType || !format || format.syntax === 'multipart') {
    throw new ResponseError(`There is no mapper for the Content-Type ${mediaType?.essence ?? '(none)'}`, response);
  }
  if (encoding === null) throw new ResponseError("The response's charset is not supported", response);
  return { ...asReceived(format, mediaType.parameters, type), encoding };
}

async function bodyOf(response: Response): Promise<ReadableStream<Uint8Array> | null> {
  if (response.bodyUsed) {
    throw new MapperError('Another parser has read the response body; give that parser response.clone()');
  }
  await throwIfFailed(response);
  return response.headers.get('content-length') === '0' ? null : response.body;
}

/**
 * Reads a response by its `Content-Type`. One that is no success is a `ResponseError`, and one with no body is
 * `undefined` for a `t.optional`.
 *
 * @example
 * const user = await readResponse(await fetch(url), User, { mapper });
 */
export async function readResponse<T extends TypeLike>(
  response: Response,
  type: T,
  options: ReadResponseOptions = {},
): Promise<Infer<T>> {
  const { limit = DEFAULT_LIMIT, read } = options;
  const body = await bodyOf(response);
  if (!body && mayBeEmpty(type)) return undefined as Infer<T>;
  if (!body && !response.headers.has('content-type')) throw new ResponseError('The response has no body', response);
  const { mapper, syntax, encoding } = contentOf(response, type, options);
  // `fetch` has undone any Content-Encoding, so this counts the bytes that it made.
  const bytes = body ? await readBytes(webChunks(body), limit) : NO_BYTES;
  if (!bytes) throw new ResponseError(`The response is larger than ${limit} bytes`, response);
  if (bytes.length === 0 && mayBeEmpty(type)) return undefined as Infer<T>;

  const input = decodeBody(bytes, encoding);
  const item = syntax === 'lines' && itemTypeOf(type);
  if (!item) return mapper.readValue(input, type, read);
  const items: unknown[] = [];
  for await (const each of mapper.readValues(input, item, { ...read, lines: true })) items.push(each);
  return items as Infer<T>;
}

/** The mapper tells the Unicode encodings apart by itself, but may take UTF-8 for what XML or a CSV option declares. */
function decodeStream(body: ReadableStream, syntax: string, encoding: string | undefined): StreamOf<TextInput> {
  const known =
    !encoding || (encoding === 'utf-8' ? syntax !== 'xml' && syntax !== 'csv' : encoding.startsWith('utf-'));
  return known ? body : body.pipeThrough(new TextDecoderStream(encoding, { fatal: true }));
}

/**
 * Reads a response that is a list, one item at a time. Leaving the loop cancels the rest.
 *
 * @example
 * for await (const user of readResponseValues(await fetch(url), User)) save(user);
 */
export async function* readResponseValues<T extends TypeLike>(
  response: Response,
  type: T,
  options: Omit<ReadResponseOptions, 'limit'> = {},
): AsyncGenerator<Infer<T>, void> {
  const body = await bodyOf(response);
  if (!body) return;
  const { mapper, syntax, encoding } = contentOf(response, type, options);
  yield* mapper.readValues(decodeStream(body, syntax, encoding), type, { ...options.read, lines: syntax === 'lines' });
}
