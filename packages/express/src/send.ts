import { Readable } from 'node:stream';
import type { ReadableStream } from 'node:stream/web';
import { copyHeaders, type Outgoing } from '@mapwright/http';
import type { Response } from 'express';

/** `pipeline` would do, but takes nearly all of the listeners that Node lets a response have without a warning. */
function stream(source: Readable, res: Response): void {
  // A failure is logged already. Breaking the connection keeps it from looking like the end.
  source.on('error', () => res.destroy());
  if (res.destroyed) return void source.destroy();
  source.pipe(res.on('close', () => source.destroy()));

  // The `compression` middleware holds bytes back until its `flush`. Once for each burst costs little of the ratio.
  const { flush } = res as { flush?: () => void };
  if (!flush) return;
  let due = false;
  source.on('data', () => {
    if (due) return;
    due = true;
    setImmediate(() => {
      due = false;
      if (!source.readableEnded && !res.destroyed) flush.call(res);
    });
  });
}

export function send(outgoing: Outgoing, res: Response): void {
  const { status, body, stale = [] } = outgoing;
  for (const name of stale) res.removeHeader(name);
  copyHeaders(outgoing, res.getHeader('vary'), (name, value) => res.setHeader(name, value));
  res.status(status);
  if (typeof body === 'object') stream(Readable.fromWeb(body as ReadableStream), res);
  // Express adds a charset to the type of any string.
  else res.send(body && outgoing.headers['content-type']?.includes('charset=') === false ? Buffer.from(body) : body);
}
