import { ObjectMapper } from '@mapwright/core';
import type { Endpoint, Incoming } from '@mapwright/http';
import type { Request, Response } from 'express';

/** What the route and the methods know of each other. */
export interface JsonState {
  /** Whether the handler has called one of them, though the route's `write` function may still be at work. */
  answered: boolean;
  /** Whether the handler has thrown, so that a later call is an error handler's. */
  failed: boolean;
}

type Method = (...args: unknown[]) => Response;

const TREES: ObjectMapper = /* @__PURE__ */ new ObjectMapper({ exactNumbers: true });

const escapeHtml = (json: string): string =>
  json.replace(/[<>&]/g, (char) => `\\u00${char.charCodeAt(0).toString(16)}`);

/**
 * Sends what is given to `res.json`, `res.jsonp` and `res.cookie` through the mapper first. They are all that call
 * `JSON.stringify` in Express 4 and 5, and `res.send` hands its objects to `res.json`.
 */
export function mapJsonMethods(
  res: Response,
  endpoint: Endpoint<Request>,
  incoming: Incoming<Request>,
  fail: (error: unknown) => void,
): JsonState {
  const state = { answered: false, failed: false };
  const { request: req } = incoming;
  const { route } = req;
  const methods = res as unknown as Record<'json' | 'jsonp' | 'cookie', Method>;
  const isWrapped = Object.hasOwn(res, 'json');
  let sending = false;

  /** Express, its settings and middleware that wraps it get plain values, unless those would lose a digit. */
  function deliver(name: 'json' | 'jsonp', original: Method, text: string): void {
    sending = true;
    try {
      const plain = JSON.parse(text);
      if (JSON.stringify(plain) === text) original.call(res, plain);
      else if (name === 'jsonp' || isWrapped || req.app.get('json replacer')) original.call(res, TREES.readTree(text));
      else res.type(res.get('content-type') ?? 'json').send(req.app.get('json escape') ? escapeHtml(text) : text);
    } finally {
      sending = false;
    }
  }

  for (const name of ['json', 'jsonp'] as const) {
    const original = methods[name];
    methods[name] = (...args) => {
      if (sending) return original.apply(res, args);
      // Express 4 also takes a status, before or after the value.
      if (args.length === 2 && 'param' in req) {
        res.status(args.splice(typeof args[1] === 'number' ? 1 : 0, 1)[0] as number);
      }
      const isOurs = !state.failed && req.route === route;
      state.answered = true;
      // A callback may be the caller, where an exception would end the process.
      try {
        const text = endpoint.writeJson(incoming, args[0], isOurs ? res.statusCode : undefined);
        if (text === undefined) return original.apply(res, args);
        if (typeof text === 'string') deliver(name, original, text);
        else text.then((late) => deliver(name, original, late)).catch(fail);
      } catch (error) {
        fail(error);
      }
      return res;
    };
  }

  const { cookie } = methods;
  methods.cookie = (name, value, ...rest) => {
    const text = typeof value === 'object' ? endpoint.writeJson(incoming, value) : undefined;
    if (typeof text === 'object') {
      text.catch(() => {});
      throw new TypeError("res.cookie cannot wait for the route's write function; give it mapper.toPlain(value)");
    }
    return cookie.call(res, name, text === undefined ? value : TREES.readTree(text), ...rest);
  };
  return state;
}
