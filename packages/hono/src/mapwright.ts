import type { Anything } from '@mapwright/annotations';
import {
  answerTo,
  copyHeaders,
  Endpoint,
  fetchIncoming,
  type HttpOptions,
  type Outgoing,
  type Route,
  type RouteInput,
  type RouteOutput,
} from '@mapwright/http';
import type { Context, Env, MiddlewareHandler } from 'hono';
import type { StatusCode } from 'hono/utils/http-status';

export interface HonoOptions<E extends Env = Anything> extends HttpOptions {
  /** Gets the cause of each 500. The default is `console.error`, as Hono's own is. */
  readonly log?: (fault: unknown, c: Context<E>) => void;
}

interface Variables<R> {
  /** Writes the route's response. */
  reply(value: RouteOutput<R>, status?: StatusCode): Promise<Response>;
}

const TARGETS = { params: 'param', query: 'query', body: 'json' } as const;

type Targets<R> = { [Part in keyof typeof TARGETS & keyof R as (typeof TARGETS)[Part]]: RouteInput<R>[Part] };

/** Makes middleware of a route. The handler after it finds `c.req.valid(…)` and `c.var.reply(…)`. */
export type HonoRoute<E extends Env = Anything> = <const R extends Route<Context<E>>>(
  route: R & Route<Context<E>>,
) => MiddlewareHandler<{ Variables: Variables<R> }, string, { out: Targets<R> }>;

const advice = 'have earlier middleware read it with c.req.arrayBuffer(), which keeps the bytes';

function respond(outgoing: Outgoing, c: Context): Response {
  // `c.res` is made on demand, with the headers that are set so far.
  copyHeaders(outgoing, c.res.headers.get('vary'), (name, value) => c.header(name, value));
  return c.newResponse(outgoing.body ?? null, outgoing.status as StatusCode);
}

/**
 * Routes for Hono.
 *
 * @example
 * const route = mapwright({ mapper });
 * app.post('/users', route({ body: NewUser, response: User }), (c) => c.var.reply(users.add(c.req.valid('json')),
 * 201));
 */
export function mapwright<E extends Env = Anything>(options: HonoOptions<E> = {}): HonoRoute<E> {
  return (route) => {
    const endpoint = new Endpoint<Context<E>>(route, options);
    return async (c: Context, next) => {
      const log = (fault: unknown): void => (options.log ? options.log(fault, c) : console.error(fault));
      const kept = c.req.bodyCache.arrayBuffer;
      const incoming = fetchIncoming(c.req.raw, { request: c, params: c.req.param(), kept, advice, log });
      function answer(error: unknown): Response {
        const outgoing = answerTo(error, log);
        if (!outgoing) throw error;
        return respond(outgoing, c);
      }

      try {
        const parts = await endpoint.read(incoming);
        for (const part of ['params', 'query', 'body'] as const) {
          if (route[part]) c.req.addValidatedData(TARGETS[part], parts[part] as object);
        }
      } catch (error) {
        return answer(error);
      }
      c.set('reply', (value: unknown, status?: number) =>
        endpoint.write(incoming, value, status).then((outgoing) => respond(outgoing, c), answer),
      );
      await next();

      // Hono has shown the handler's error to `onError` by now, which may not know a problem from a crash.
      const outgoing = c.error && answerTo(c.error, log);
      if (outgoing) c.res = respond(outgoing, c);
      return c.res;
    };
  };
}
