import { NO_BYTES, webChunks } from '../request/bytes.js';
import type { Incoming, RawBody } from '../request/incoming.js';

/** The rest of what an adapter on the Fetch API knows of a request. */
export interface FetchExchange<Own> extends Pick<Incoming<Own>, 'request' | 'params' | 'log'> {
  /** The bytes, if something has read them and kept them. */
  readonly kept?: ArrayBuffer | Promise<ArrayBuffer>;
  /** How to keep another parser from the body. */
  readonly advice: string;
}

/** Describes a `Request`. */
export function fetchIncoming<Own>(raw: Request, { kept, advice, ...own }: FetchExchange<Own>): Incoming<Own> {
  async function body(): Promise<RawBody> {
    if (kept) return { chunks: new Uint8Array(await kept) };
    if (raw.bodyUsed || raw.body?.locked) return { lost: advice };
    return { chunks: raw.body ? webChunks(raw.body) : NO_BYTES };
  }
  return {
    ...own,
    method: raw.method,
    url: raw.url,
    header: (name) => raw.headers.get(name) ?? undefined,
    headerNames: () => raw.headers.keys(),
    body,
    onClose: (leave) => (raw.signal.aborted ? leave() : raw.signal.addEventListener('abort', leave)),
  };
}
