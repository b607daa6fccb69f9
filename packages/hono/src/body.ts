import { type Incoming, ProblemError } from '@mapwright/http';
import type { Context } from 'hono';

type RawBody = Awaited<ReturnType<Incoming<Context>['body']>>;

/** Hono's own type leaves out that these are promises. */
type Cache = Partial<Record<'arrayBuffer' | 'blob' | 'text' | 'formData' | 'json', unknown>>;

export const ADVICE = 'have earlier middleware call c.req.arrayBuffer() first, which keeps the bytes';

/** Text is the bytes again, unless they were no UTF-8. */
function fromText(text: string, { req }: Context): RawBody {
  const chunks = new TextEncoder().encode(text);
  const length = req.header('content-length');
  if (!text.includes('\ufffd')) {
    // Decoding drops a byte-order mark, without which a CSV mapper would read the bytes in its own `encoding`.
    return { chunks: Number(length) === chunks.length + 3 ? new TextEncoder().encode(`\ufeff${text}`) : chunks };
  }
  if (Number(length) === chunks.length) return { chunks };
  const isUtf8 =
    !req.header('content-encoding') && !/charset=(?!"?utf-8)|xml|multipart/i.test(req.header('content-type') ?? '');
  if (length && isUtf8) throw new ProblemError(400, { detail: 'The body is not valid UTF-8.' });
  return { lost: ADVICE };
}

async function settled<T>(cached: unknown): Promise<T> {
  try {
    return (await cached) as T;
  } catch (cause) {
    throw new ProblemError(400, { detail: 'The body is malformed, or broke off before its end.' }, { cause });
  }
}

/** Hono's validators skip a body of another type than their own, and approve of an empty object in its place. */
function refuseUnseen({ req }: Context): void {
  const isValidated = (['json', 'form'] as const).some((target) => req.valid(target as never) !== undefined);
  if (!isValidated || !req.raw.body || req.header('content-length') === '0') return;
  throw new ProblemError(415, { detail: "The Content-Type is not among those that the route's validators take." });
}

/** Reads the body through Hono's cache, so that middleware before and after the route can read it too. */
export async function bodyOf(c: Context, incoming: Incoming<Context>): Promise<RawBody> {
  const cache: Cache = c.req.bodyCache;
  if (cache.arrayBuffer) return { chunks: new Uint8Array(await settled<ArrayBuffer>(cache.arrayBuffer)) };
  if (cache.blob) return { chunks: new Uint8Array(await (await settled<Blob>(cache.blob)).arrayBuffer()) };
  if (cache.text) return fromText(await settled(cache.text), c);
  const parsed = cache.formData ?? cache.json;
  if (parsed) return { parsed: await settled(parsed), advice: ADVICE };

  refuseUnseen(c);
  const raw = await incoming.body();
  if (!('chunks' in raw)) return raw;
  // A body that is refused unread is empty to a logger further up, which would otherwise turn the refusal into a 500.
  cache.arrayBuffer = Promise.resolve(new ArrayBuffer(0));
  const keep = (bytes: Uint8Array): void => {
    cache.arrayBuffer = Promise.resolve(new Uint8Array(bytes).buffer);
  };
  return { ...raw, keep };
}
