import { ProblemError } from '../problems/problem-error.js';
import { hasBrotli, unbrotli } from './brotli.js';
import { readBytes, webChunks } from './bytes.js';

type Coding = CompressionFormat | 'br';

const CODINGS = new Map<string, CompressionFormat>([
  ['gzip', 'gzip'],
  ['x-gzip', 'gzip'],
  ['deflate', 'deflate'],
]);

/** Deflate expands at most about a thousandfold, so this bounds what one step makes before the limit is looked at. */
const STEP = 1 << 10;

/** The compression that a `Content-Encoding` names, if any. */
export function codingOf(header: string | undefined): Coding | undefined {
  const name = header?.trim().toLowerCase();
  if (!name || name === 'identity') return undefined;
  if (CODINGS.has(name)) return CODINGS.get(name);
  if (name === 'br' && hasBrotli()) return name;
  const detail = 'The Content-Encoding is not supported.';
  throw new ProblemError(
    415,
    { detail },
    { headers: { 'accept-encoding': `gzip, deflate${hasBrotli() ? ', br' : ''}` } },
  );
}

async function feed(bytes: Uint8Array, writer: WritableStreamDefaultWriter): Promise<void> {
  for (let at = 0; at < bytes.length; at += STEP) await writer.write(bytes.subarray(at, at + STEP));
  await writer.close();
}

function unzip(bytes: Uint8Array, coding: CompressionFormat, limit: number): Promise<Uint8Array | undefined> {
  const { readable, writable } = new DecompressionStream(coding);
  // The reading side reports what goes wrong.
  feed(bytes, writable.getWriter()).catch(() => {});
  return readBytes(webChunks(readable), limit);
}

/** The bytes decompressed, or `undefined` as soon as there are more than `limit`. */
export async function inflate(bytes: Uint8Array, coding: Coding, limit: number): Promise<Uint8Array | undefined> {
  try {
    return await (coding === 'br' ? unbrotli(bytes, limit) : unzip(bytes, coding, limit));
  } catch (cause) {
    throw new ProblemError(400, { detail: 'The body does not match its Content-Encoding.' }, { cause });
  }
}
