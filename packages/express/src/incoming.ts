import { type HttpOptions, type Incoming, nodeIncoming } from '@mapwright/http';
import type { Request, Response } from 'express';
import { bodyOf, PARSER_ADVICE } from './body.js';

export interface ExpressOptions extends HttpOptions {
  /** Gets the cause of each 500. The default is `req.log.error`, as pino-http sets it, or else `console.error`. */
  readonly log?: (fault: unknown, req: Request) => void;
}

function logFault(fault: unknown, req: Request & { log?: Partial<Pick<Console, 'error'>> }): void {
  if (req.log?.error) req.log.error(fault);
  else console.error(fault);
}

/** Describes a request. `consumes` is its route's. */
export function expressIncoming(
  req: Request,
  res: Response,
  options: ExpressOptions,
  consumes?: readonly string[],
): Incoming<Request> {
  const log = (fault: unknown): void => (options.log ?? logFault)(fault, req);
  const incoming = nodeIncoming(req, { stream: req, response: res, advice: PARSER_ADVICE, log });
  return { ...incoming, body: () => bodyOf(req, incoming, consumes) };
}
