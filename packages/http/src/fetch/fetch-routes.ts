import { Endpoint } from '../endpoint.js';
import type { HttpOptions } from '../options.js';
import { copyHeaders, type Outgoing } from '../response/outgoing.js';
import type { Route, RouteInput, RouteOutput } from '../route.js';
import { fetchIncoming } from './incoming.js';

export interface FetchOptions extends HttpOptions {
  /** Gets the cause of each 500. The default is `console.error`. */
  readonly log?: (fault: unknown, request: Request) => void;
}

/** What a handler may set of its response. */
export interface Reply {
  status?: number;
  readonly headers: Headers;
}

type Params = Readonly<Record<string, unknown>>;

/** Answers a request. A router gives the path parameters, as Next.js does. */
export type FetchHandler = (request: Request, context?: { params?: Params | Promise<Params> }) => Promise<Response>;

/** Makes a Fetch API handler of a route, and a function that returns its value or a `Response` of its own. */
export type FetchRoute = <const R extends Route<Request>>(
  route: R & Route<Request>,
  handler: (
    input: RouteInput<R>,
    request: Request,
    reply: Reply,
  ) => RouteOutput<R> | Response | Promise<RouteOutput<R> | Response>,
) => FetchHandler;

function toResponse(outgoing: Outgoing, headers: Headers, { method }: Request): Response {
  copyHeaders(outgoing, headers.get('vary'), (name, value) => headers.set(name, value));
  return new Response(method === 'HEAD' ? null : outgoing.body, { status: outgoing.status, headers });
}

/**
 * Routes for any server that deals in `Request` and `Response`.
 *
 * @example
 * const route = fetchRoutes({ mapper });
 * export const POST = route({ body: NewUser, response: User, status: 201 }, ({ body }) => users.add(body));
 */
export function fetchRoutes(options: FetchOptions = {}): FetchRoute {
  return (route, handler) => {
    const endpoint = new Endpoint<Request>(route, options);
    return async (request, context) => {
      const log = (fault: unknown): void => (options.log ? options.log(fault, request) : console.error(fault));
      const params = (await context?.params) ?? {};
      const incoming = fetchIncoming(request, { request, params, log, advice: 'give that parser request.clone()' });
      const reply: Reply = { headers: new Headers() };
      try {
        const value = await handler((await endpoint.read(incoming)) as RouteInput<never>, request, reply);
        // By its tag, since a server may have put a class of its own in place of the global one.
        if (value instanceof Response || Object(value)[Symbol.toStringTag] === 'Response') return value as Response;
        const contentType = reply.headers.get('content-type') ?? undefined;
        const preset = { keepStatus: Boolean(reply.status ?? route.status), contentType };
        return toResponse(await endpoint.write(incoming, value, reply.status, preset), reply.headers, request);
      } catch (error) {
        const answer = await endpoint.answer(incoming, error);
        if (!answer) throw error;
        return toResponse(answer, new Headers(), request);
      }
    };
  };
}
