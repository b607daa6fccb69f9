import { Readable } from 'node:stream';
import type { ReadableStream } from 'node:stream/web';
import { copyHeaders, type Outgoing } from '@mapwright/http';
import type { Response } from 'express';

/** `pipeline` would do, but takes nearly all of the listeners that Node lets a response have without a warning. */
function stream(source: Readable, res: Response): void {
  // A failure is logged already. Breaking the connection keeps it from looking like the end.
  source.on('error', () => res.destroy());
  if (res.destroyed) source.destroy();
  else source.pipe(res.on('close', () => source.destroy()));
}

export function send(outgoing: Outgoing, res: Response): void {
  const { status, body } = outgoing;
  copyHeaders(outgoing, res.getHeader('vary'), (name, value) => res.setHeader(name, value));
  res.status(status);
  if (typeof body === 'object') stream(Readable.fromWeb(body as ReadableStream), res);
  else res.send(body);
}
