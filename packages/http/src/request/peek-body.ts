import type { Description } from '@mapwright/core/extension';
import type { Endpoint } from '../endpoint.js';
import type { Format } from '../media/formats.js';
import { readBytes } from './bytes.js';
import { plainRows } from './csv-body.js';
import type { Incoming, RawBody } from './incoming.js';
import { type Received, receive } from './receive.js';

/** A body that was taken in ahead of `Endpoint.read`. */
export interface PeekedBody {
  /** What `Incoming.body` must give from now on, since the request's own stream is used up. */
  readonly raw: RawBody;
  /** Absent if there is no body, or if `Endpoint.read` is going to refuse it. */
  readonly received: Received | undefined;
  /**
   * Present for CSV, whose headings match properties loosely: gives the cells as text under their wire names, which is
   * what a guard must look at. It throws what reading does.
   */
  readonly rows?: () => unknown;
}

async function buffered(raw: RawBody, declared: number, limit: number): Promise<RawBody> {
  if (!('chunks' in raw)) return raw;
  try {
    // The bytes of a body that is too large are not kept. Any of that length are refused in the same way.
    return declared > limit
      ? raw
      : { ...raw, chunks: (await readBytes(raw.chunks, limit)) ?? new Uint8Array(limit + 1) };
  } catch (error) {
    return { chunks: { next: () => Promise.reject(error), abandon() {} } };
  }
}

/** Takes in a body without binding or refusing it, for a framework whose guards look at it first. */
export async function peekBody<Request>(endpoint: Endpoint<Request>, incoming: Incoming<Request>): Promise<PeekedBody> {
  const { intake } = endpoint.plan;
  const declared = Number(incoming.header('content-length'));
  const raw = await buffered(await incoming.body(), declared, intake.limit);
  if (declared > intake.limit) return { raw, received: undefined };
  const { type } = intake;
  const describe = ({ mapper }: Format): Description => mapper.describe(type, 'read', { view: null });
  const received = await receive({ ...incoming, body: () => raw }, intake, describe).catch(() => undefined);
  if (received?.format.syntax !== 'csv') return { raw, received };
  const { read } = endpoint.route;
  const options = typeof read === 'function' ? { view: null } : { ...read };
  return { raw, received, rows: () => plainRows(received.format.mapper, received.input(), type, options) };
}
