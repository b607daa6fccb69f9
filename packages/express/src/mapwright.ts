import {
  answerTo,
  Endpoint,
  type HttpOptions,
  nodeIncoming,
  type Route,
  type RouteInput,
  type RouteOutput,
} from '@mapwright/http';
import type { Request, RequestHandler, Response } from 'express';
import { send } from './send.js';

export interface ExpressOptions extends HttpOptions {
  /** Gets the cause of each 500. The default is `req.log.error`, as pino-http sets it, or else `console.error`. */
  readonly log?: (fault: unknown, req: Request) => void;
}

/** Makes middleware of a route, and a handler that returns its value, or `res` if it answers by itself. */
export type ExpressRoute = <const R extends Route<Request>>(
  route: R & Route<Request>,
  handler: (
    input: RouteInput<R>,
    req: Request,
    res: Response,
  ) => RouteOutput<R> | Response | Promise<RouteOutput<R> | Response>,
) => RequestHandler;

const advice = 'mount express.json() and express.urlencoded() only on the routes that need them, or after this one';

function logFault(fault: unknown, req: Request & { log?: Partial<Pick<Console, 'error'>> }): void {
  if (req.log?.error) req.log.error(fault);
  else console.error(fault);
}

/**
 * Routes for Express 4 and 5.
 *
 * @example
 * const route = mapwright({ mapper });
 * app.post('/users', route({ body: NewUser, response: User, status: 201 }, ({ body }) => users.add(body)));
 */
export function mapwright(options: ExpressOptions = {}): ExpressRoute {
  return (route, handler) => {
    const endpoint = new Endpoint<Request>(route, options);

    async function serve(req: Request, res: Response): Promise<void> {
      const log = (fault: unknown): void => (options.log ?? logFault)(fault, req);
      const incoming = nodeIncoming(req, { stream: req, response: res, advice, log });
      try {
        const input = await endpoint.read(incoming);
        if (route.status) res.status(route.status);
        const value = await handler(input as RouteInput<never>, req, res);
        if (value !== res && !res.headersSent) send(await endpoint.write(incoming, value, res.statusCode), res);
      } catch (error) {
        const answer = !res.headersSent && answerTo(error, log);
        if (!answer) throw error;
        send(answer, res);
      }
    }

    // Express 4 does not look at a promise, and `next` would take a falsy error for none.
    return (req, res, next) => void serve(req, res).catch((error) => next(error || new Error('Rejected promise')));
  };
}
