import type { Endpoint, Incoming } from '@mapwright/http';
import type { Context } from 'hono';

type Send = (data: unknown, init?: unknown, headers?: object) => Response;

/** Hono's own `c.json`, where one route's middleware stands inside another's. */
const ORIGINALS = /* @__PURE__ */ new WeakMap<Context, Send>();

/**
 * Runs `next` with a `c.json` that writes through the mapper. No other method of a context calls `JSON.stringify`.
 * Rejects if a value could not be written after `c.json` had returned.
 */
export async function withMappedJson(
  c: Context,
  endpoint: Endpoint<Context>,
  incoming: Incoming<Context>,
  next: () => Promise<void>,
): Promise<void> {
  const methods = c as unknown as Record<'json' | 'body', Send>;
  const outer = methods.json;
  const original = ORIGINALS.get(c) ?? outer;
  ORIGINALS.set(c, original);
  const pending: Promise<unknown>[] = [];

  /** `c.json` must return at once, so text that waits for the route's `write` function is a stream. */
  function streamOf(text: Promise<string>): ReadableStream<Uint8Array> {
    pending.push(text);
    return new ReadableStream({
      async start(controller) {
        controller.enqueue(new TextEncoder().encode(await text));
        controller.close();
      },
    });
  }

  methods.json = (value, init, headers) => {
    // Only a response tells what `c.status` has set. Once there is an error, the caller is `onError`.
    const status = c.error
      ? undefined
      : methods.body(null, typeof init === 'object' ? (init as Response).status : init).status;
    const text = endpoint.writeJson(incoming, value, status);
    if (text === undefined) return original(value, init, headers);
    const body = typeof text === 'string' ? text : streamOf(text);
    return methods.body(body, init, { 'Content-Type': 'application/json', ...headers });
  };
  try {
    await next();
    await Promise.all(pending);
  } finally {
    methods.json = outer;
  }
}
