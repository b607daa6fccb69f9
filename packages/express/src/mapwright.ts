import { Endpoint, type Incoming, type Route, type RouteInput, type RouteOutput } from '@mapwright/http';
import type { ErrorRequestHandler, NextFunction, Request, RequestHandler, Response } from 'express';
import { type ExpressOptions, expressIncoming } from './incoming.js';
import { mapJsonMethods } from './json-methods.js';
import { send } from './send.js';

/** Makes middleware of a route, and a handler that returns its value, or `res` if it answers by itself. */
export type ExpressRoute = <const R extends Route<Request>>(
  route: R & Route<Request>,
  handler: (
    input: RouteInput<R>,
    req: Request,
    res: Response,
  ) => RouteOutput<R> | Response | Promise<RouteOutput<R> | Response>,
) => RequestHandler;

/** Sends the problem for an error, or else passes the error on. */
function answer(
  error: unknown,
  endpoint: Endpoint<Request>,
  incoming: Incoming<Request>,
  res: Response,
  next: NextFunction,
): void {
  // `next` would take a falsy error for none.
  const pass = (): void => next(error || new Error('Rejected promise'));
  if (res.headersSent) pass();
  else
    endpoint
      .answer(incoming, error)
      .then((outgoing) => (outgoing ? send(outgoing, res) : pass()))
      .catch(next);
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

    return (req, res, next) => {
      const incoming = expressIncoming(req, res, options, route);
      const earlier = { status: res.statusCode, type: res.get('content-type') };
      const state = mapJsonMethods(res, endpoint, incoming, fail);

      function fail(error: unknown): void {
        state.failed = true;
        // Error handlers commonly keep any status but 200, which must not be the one that was meant for a success.
        if (!res.headersSent && res.statusCode < 400) res.statusCode = earlier.status;
        answer(error, endpoint, incoming, res, next);
      }

      async function serve(): Promise<void> {
        const input = await endpoint.read(incoming);
        if (route.status) res.status(route.status);
        const value = await handler(input as RouteInput<never>, req, res);
        if (value === res || res.headersSent || state.answered) return;
        const type = res.get('content-type');
        // Middleware that labels every response as JSON does not mean to switch negotiation off.
        const isDefault = type === earlier.type && /^application\/json\s*(;\s*charset=[^;]*)?$/i.test(type ?? '');
        // Node's default status is on the prototype.
        const preset = { keepStatus: Object.hasOwn(res, 'statusCode'), contentType: isDefault ? undefined : type };
        send(await endpoint.write(incoming, value, res.statusCode, preset), res);
      }

      // Express 4 does not look at a promise.
      serve().catch(fail);
    };
  };
}

/**
 * An error handler that answers a `ProblemError` or a mapper's error from any middleware with a problem document, and
 * passes other errors on.
 *
 * @example
 * app.use((req, res, next) => next(req.get('authorization') ? undefined : new ProblemError(401)));
 * app.use(problemHandler());
 */
export function problemHandler(options: ExpressOptions = {}): ErrorRequestHandler {
  const endpoint = new Endpoint<Request>({}, options);
  return (error, req, res, next) => answer(error, endpoint, expressIncoming(req, res, options), res, next);
}
