import type { Anything } from '@mapwright/annotations';
import { copyHeaders, Endpoint, fetchIncoming, type HttpOptions, type Outgoing, type Route } from '@mapwright/http';
import type { Context, Env, MiddlewareHandler } from 'hono';
import type { StatusCode } from 'hono/utils/http-status';
import { ADVICE, bodyOf } from './body.js';
import { withMappedJson } from './json-method.js';
import { type ClientInput, TARGETS, type Targets, type Variables } from './route-types.js';

export interface HonoOptions<E extends Env = Anything> extends HttpOptions {
  /** Gets the cause of each 500. The default is `console.error`, as Hono's own is. */
  readonly log?: (fault: unknown, c: Context<E>) => void;
}

/** Makes middleware of a route. The handler after it finds `c.req.valid(…)` and `c.var.reply(…)`. */
export type HonoRoute<E extends Env = Anything> = <const R extends Route<Context<E>>>(
  route: R & Route<Context<E>>,
) => MiddlewareHandler<{ Variables: Variables<R> }, string, { in: ClientInput<R>; out: Targets<R> }>;

const PARTS = /* @__PURE__ */ Object.keys(TARGETS) as (keyof typeof TARGETS)[];

function respond(outgoing: Outgoing, c: Context): Response {
  // `c.res` is made on demand, with the headers that are set so far. Hono copies them to any response that replaces it.
  const vary = c.res.headers.get('vary');
  for (const name of outgoing.stale ?? []) c.header(name, undefined);
  copyHeaders(outgoing, vary, (name, value) => c.header(name, value));
  return c.newResponse(outgoing.body ?? null, outgoing.status as StatusCode);
}

/**
 * Routes for Hono.
 *
 * @example
 * const route = mapwright({ mapper });
 * app.post('/users', route({ body: NewUser, response: User }), (c) => c.var.reply(users.add(c.req.valid('json'))));
 */
export function mapwright<E extends Env = Anything>(options: HonoOptions<E> = {}): HonoRoute<E> {
  return (route) => {
    const endpoint = new Endpoint<Context<E>>(route, options);
    return async (c: Context, next) => {
      let streaming = false;
      function log(fault: unknown): void {
        if (options.log) options.log(fault, c);
        else console.error(fault);
        // @hono/node-server 1 ends the response normally if its stream has failed by the time that it is read.
        if (streaming) c.env?.outgoing?.destroy?.(new Error('The response failed before its end'));
      }
      const fetched = fetchIncoming(c.req.raw, { request: c, params: c.req.param(), advice: ADVICE, log });
      const incoming = { ...fetched, body: () => bodyOf(c, fetched) };

      async function problemFor(error: unknown): Promise<Response | undefined> {
        streaming = false;
        const outgoing = await endpoint.answer(incoming, error);
        return outgoing && respond(outgoing, c);
      }
      const answer = async (error: unknown): Promise<Response> => (await problemFor(error)) ?? Promise.reject(error);

      try {
        const parts = await endpoint.read(incoming);
        for (const part of PARTS) if (route[part]) c.req.addValidatedData(TARGETS[part], parts[part] as object);
      } catch (error) {
        return answer(error);
      }

      const earlierType = c.res.headers.get('content-type');
      c.set('reply', (value: unknown, status?: number) => {
        const type = c.res.headers.get('content-type');
        // Middleware that labels every response as plain JSON does not mean to switch negotiation off.
        const isDefault = type === earlierType && /^application\/json\s*(;\s*charset=[^;]*)?$/i.test(type ?? '');
        const preset = { keepStatus: Boolean(status ?? route.status), contentType: (!isDefault && type) || undefined };
        return endpoint.write(incoming, value, status, preset).then((outgoing) => {
          streaming = typeof outgoing.body === 'object';
          return respond(outgoing, c);
        }, answer);
      });
      await withMappedJson(c, endpoint, incoming, next).catch(async (error) => {
        c.res = await answer(error);
      });

      // Hono has shown the handler's error to `onError` by now, which may not know a problem from a crash.
      const problem = c.error && (await problemFor(c.error));
      if (problem) c.res = problem;
      return c.res;
    };
  };
}
