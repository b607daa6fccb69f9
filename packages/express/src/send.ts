import { pipeline, Readable } from 'node:stream';
import type { ReadableStream } from 'node:stream/web';
import { copyHeaders, type Outgoing } from '@mapwright/http';
import type { Response } from 'express';

export function send(outgoing: Outgoing, res: Response): void {
  const { status, body } = outgoing;
  copyHeaders(outgoing, res.getHeader('vary'), (name, value) => res.setHeader(name, value));
  res.status(status);
  // On a failure, which is logged already, `pipeline` breaks the connection.
  if (typeof body === 'object') pipeline(Readable.fromWeb(body as ReadableStream), res, () => {});
  else res.send(body);
}
