import { DefinitionError } from '@mapwright/core';
import { decodeBody, encodingOf } from '../media/charset.js';
import type { Format } from '../media/formats.js';
import { parseMediaType } from '../media/media-type.js';
import { ProblemError } from '../problems/problem-error.js';
import { readBytes } from './bytes.js';
import { codingOf, inflate } from './content-coding.js';
import type { Chunks, Incoming } from './incoming.js';

/** What a route takes as a body. */
export interface Intake {
  readonly limit: number;
  /** The formats to tell clients of. */
  readonly formats: readonly Format[];
  /** The format of a media type, if the route takes it. */
  find(essence: string): Format | undefined;
}

/** A body that has arrived whole. */
export interface Received {
  readonly format: Format;
  /** What the format's mapper reads. It throws a `ParseError` for bytes that are no text. */
  input(): unknown;
}

const unknownCharset = (): ProblemError => new ProblemError(415, { detail: 'The charset is not supported.' });

function unknownType({ formats }: Intake, method: string): ProblemError {
  const names = formats.map(({ essence }) => essence).join(', ');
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

async function parts(bytes: Uint8Array, contentType: string): Promise<FormData> {
  try {
    return await new Response(bytes as BodyInit, { headers: { 'content-type': contentType } }).formData();
  } catch (cause) {
    throw new ProblemError(400, { detail: 'The multipart body is malformed.' }, { cause });
  }
}

/** A form's escapes are always read as UTF-8, so under another charset only those of ASCII keep their meaning. */
const hasForeignEscapes = (bytes: Uint8Array, encoding: string | undefined): boolean =>
  encoding !== undefined && encoding !== 'utf-8' && /%[89a-f]/i.test(new TextDecoder().decode(bytes));

/** Reads a request's body within the limit. An empty one is `undefined`, unless it is a form with no fields. */
export async function receive(incoming: Incoming<unknown>, intake: Intake): Promise<Received | undefined> {
  const raw = await incoming.body();
  if ('lost' in raw) {
    const mistake = 'Another parser has read the request body, and may have rounded its numbers';
    throw new DefinitionError([`${mistake}; ${raw.lost}`]);
  }
  const contentType = incoming.header('content-type') ?? '';
  const mediaType = parseMediaType(contentType);
  const format = mediaType && intake.find(mediaType.essence);
  const encoding = mediaType && encodingOf(mediaType);
  const declared = Number(incoming.header('content-length'));
  if (!format || encoding === null) {
    // No bytes need no type, and the first byte settles whether there are any.
    if (await upload(raw.chunks, declared, 0)) return undefined;
    throw format ? unknownCharset() : unknownType(intake, incoming.method);
  }

  const { limit } = intake;
  let bytes = await upload(raw.chunks, declared, limit);
  const coding = bytes?.length && !raw.decoded && codingOf(incoming.header('content-encoding'));
  if (bytes && coding) bytes = await inflate(bytes, coding, limit);
  if (!bytes) throw new ProblemError(413, { detail: `The body is larger than ${limit} bytes.` });

  if (format.syntax === 'form' && hasForeignEscapes(bytes, encoding)) throw unknownCharset();
  if (format.syntax !== 'form' && bytes.length === 0) return undefined;
  const fields = format.syntax === 'multipart' ? await parts(bytes, contentType) : undefined;
  return { format, input: () => fields ?? decodeBody(bytes, encoding) };
}
