import type { TypeLike } from '@mapwright/annotations';
import { DefinitionError } from '@mapwright/core';
import type { Description } from '@mapwright/core/extension';
import { decodeBody, encodingOf } from '../media/charset.js';
import { asReceived, type Format } from '../media/formats.js';
import { parseMediaType } from '../media/media-type.js';
import type { Mappers } from '../options.js';
import { ProblemError } from '../problems/problem-error.js';
import { readBytes } from './bytes.js';
import { codingOf, inflate } from './content-coding.js';
import { decodeCsv } from './csv-body.js';
import type { Chunks, Incoming, RawBody } from './incoming.js';
import { formOf, splitParts } from './multipart.js';
import { lostBody, reprint, sizeOf } from './parsed-body.js';

/** What a route takes as a body. */
export interface Intake {
  readonly limit: number;
  /** The formats to tell clients of. */
  readonly formats: readonly Format[];
  /** The type that a body has or updates. @internal */
  readonly type: TypeLike;
  /** For the parts of a multipart body. @internal */
  readonly mappers: Mappers;
  /** Whether the route's `consumes` chose them. */
  readonly named: boolean;
  /** The format of a media type, if the route takes it. */
  find(essence: string): Format | undefined;
}

/** A body that has arrived whole. */
export interface Received {
  readonly format: Format;
  /** What the format's mapper reads. It throws a `ParseError` for bytes that are no text. */
  input(): unknown;
  /** Whether the input is not the text that was sent, so that its lines and columns would mislead. */
  readonly reprinted?: boolean;
}

/** How the route's body is read in a format. */
export type Describe = (format: Format) => Description;

const tooLarge = (limit: number): ProblemError =>
  new ProblemError(413, { detail: `The body is larger than ${limit} bytes.` });

const unknownCharset = (): ProblemError => new ProblemError(415, { detail: 'The charset is not supported.' });

function unknownType({ formats }: Intake, method: string): ProblemError {
  const names = formats.map(({ mediaType }) => mediaType).join(', ');
  const headers = { [method === 'PATCH' ? 'accept-patch' : 'accept']: names };
  return new ProblemError(415, { detail: `The Content-Type must be one of: ${names}.` }, { headers });
}

async function upload(chunks: Chunks | Uint8Array, declared: number, limit: number): Promise<Uint8Array | undefined> {
  // A declared length is believed only where it saves work.
  if (declared > limit) {
    if (!ArrayBuffer.isView(chunks)) chunks.abandon();
    return undefined;
  }
  try {
    return await readBytes(chunks, limit);
  } catch (cause) {
    throw new ProblemError(400, { detail: 'The body broke off before its end.' }, { cause });
  }
}

/** A form's escapes are always read as UTF-8, so under another charset only those of ASCII keep their meaning. */
const hasForeignEscapes = (bytes: Uint8Array, encoding: string | undefined): boolean =>
  encoding !== undefined && encoding !== 'utf-8' && /%[89a-f]/i.test(new TextDecoder().decode(bytes));

/** Takes over what another parser has made of a body, which is also what any middleware since has seen. */
async function adopt(
  { parsed, files = [], advice }: Extract<RawBody, { parsed: unknown }>,
  incoming: Incoming<unknown>,
  intake: Intake,
  describe: Describe,
): Promise<Received> {
  const essence = parseMediaType(incoming.header('content-type') ?? '')?.essence ?? '';
  const format = intake.find(essence);
  if (!format && essence === 'multipart/form-data' && !intake.named) {
    throw new DefinitionError([`Another parser has read a multipart body; give the route consumes: ['${essence}']`]);
  }
  if (!format) throw unknownType(intake, incoming.method);
  const fields = parsed instanceof FormData ? [...parsed] : undefined;
  const size = Math.max(Number(incoming.header('content-length')) || 0, sizeOf(fields ?? parsed) + sizeOf(files));
  if (size > intake.limit) throw tooLarge(intake.limit);

  // A string may be a JSON value or the very text, as `express.text()` leaves it.
  if (format.syntax === 'json' && typeof parsed !== 'string' && !fields) {
    const text = reprint(parsed, describe(format), advice);
    return { format, input: () => text, reprinted: true };
  }
  if (Object(parsed) !== parsed || (format.syntax !== 'form' && format.syntax !== 'multipart')) throw lostBody(advice);
  if (format.syntax === 'form') return { format, input: () => (fields ? parsed : { ...(parsed as object) }) };
  const parts = [...(fields ?? Object.entries(parsed as object)), ...files].map(([name, value]) => ({ name, value }));
  return { format, input: await formOf(parts, describe(format), intake.mappers) };
}

/** Reads a request's body within the limit. An empty one is `undefined`, unless it is a form with no fields. */
export async function receive(
  incoming: Incoming<unknown>,
  intake: Intake,
  describe: Describe,
): Promise<Received | undefined> {
  const raw = await incoming.body();
  if ('lost' in raw) throw lostBody(raw.lost);
  if ('parsed' in raw) return adopt(raw, incoming, intake, describe);
  const contentType = incoming.header('content-type') ?? '';
  const mediaType = parseMediaType(contentType);
  const format = mediaType && intake.find(mediaType.essence);
  const encoding = mediaType && encodingOf(mediaType);
  const declared = Number(incoming.header('content-length'));
  if (!mediaType || !format || encoding === null) {
    // No bytes need no type, and the first byte settles whether there are any.
    if (await upload(raw.chunks, declared, 0)) return undefined;
    throw format ? unknownCharset() : unknownType(intake, incoming.method);
  }

  const { limit } = intake;
  let bytes = await upload(raw.chunks, declared, limit);
  if (bytes) raw.keep?.(bytes);
  const coding = bytes?.length && !raw.decoded && codingOf(incoming.header('content-encoding'));
  if (bytes && coding) bytes = await inflate(bytes, coding, limit);
  if (!bytes) throw tooLarge(limit);

  if (format.syntax === 'form' && hasForeignEscapes(bytes, encoding)) throw unknownCharset();
  if (format.syntax !== 'form' && bytes.length === 0) return undefined;
  if (format.syntax === 'csv') {
    const table = asReceived(format, mediaType.parameters, intake.type);
    return { format: table, input: () => decodeCsv(bytes, encoding, table.mapper) };
  }
  if (format.syntax !== 'multipart') return { format, input: () => decodeBody(bytes, encoding) };
  return { format, input: await formOf(await splitParts(bytes, contentType), describe(format), intake.mappers) };
}
