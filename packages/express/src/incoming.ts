import { type HttpOptions, type Incoming, nodeIncoming, type Route } from '@mapwright/http';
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

/** Express 5 parses the query anew for each look, so only one that is defined on the request can have been changed. */
function arrivedQuery(req: Request): object | undefined {
  const parse = Object.hasOwn(req, 'query') && req.app.get('query parser fn');
  return parse ? parse(/\?([^#]*)/.exec(req.url)?.[1] ?? '') : undefined;
}

/** Describes a request, for a route if it has one. */
export function expressIncoming(
  req: Request,
  res: Response,
  options: ExpressOptions,
  { consumes, query }: Pick<Route, 'consumes' | 'query'> = {},
): Incoming<Request> {
  const log = (fault: unknown): void => (options.log ?? logFault)(fault, req);
  const incoming = nodeIncoming(req, {
    stream: req,
    response: res,
    advice: PARSER_ADVICE,
    log,
    arrivedQuery: query && arrivedQuery(req),
  });
  return { ...incoming, body: () => bodyOf(req, incoming, consumes, options) };
}
