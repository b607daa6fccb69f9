import type { Anything } from '@mapwright/annotations';
import { answerTo, type Outgoing, ProblemError } from '@mapwright/http';
import type { AbstractHttpAdapter } from '@nestjs/core';
import type { Application } from '../application.js';
import type { Exchange } from '../exchange.js';
import { isObject } from '../objects.js';
import { logFault } from '../problem-exception.js';
import { writeBypassing } from './http-output.js';
import { stringifiable } from './json-values.js';

const JSON_TYPE = 'application/json; charset=utf-8';

/** Text to send, which replaces the status if it reports a fault; or a value for the platform to write. */
type Payload = { readonly value: unknown } | { readonly text: string; readonly fault?: Outgoing };

/**
 * Looks at each object that the platform is about to write as JSON. This is where the results of Nest's own handlers
 * pass, and whatever `@Res()`, exception filters and middleware send.
 */
export function watchJson(
  adapter: AbstractHttpAdapter,
  application: Application,
  exchanges: WeakMap<object, Exchange>,
): void {
  function payloadOf(request: object, value: unknown, status: number): Payload {
    const exchange = exchanges.get(request);
    if (!isObject(value)) return { value };
    try {
      if (!exchange) return { value: application.concealer.conceal(value) };
      const text = writeBypassing(exchange, value, status);
      return text === undefined ? { value } : { text };
    } catch (error) {
      // Nothing is left to catch what is thrown inside an exception filter.
      if (status < 400) throw error;
      const fault = answerTo(new ProblemError(500, {}, { cause: error }), logFault) as Outgoing;
      return { text: fault.body as string, fault };
    }
  }

  const instance = adapter.getInstance();
  if (adapter.getType() === 'fastify') {
    instance.addHook('preSerialization', (request: object, reply: Anything, value: unknown, done: Anything) => {
      let payload: Payload;
      try {
        payload = payloadOf(request, value, reply.statusCode);
      } catch (error) {
        return done(error);
      }
      if ('value' in payload) return done(null, payload.value);
      const { text, fault } = payload;
      if (fault) reply.code(fault.status).headers(fault.headers);
      reply.serializer(() => text);
      return done(null, value);
    });
  } else if (adapter.getType() === 'express') {
    for (const name of ['json', 'jsonp']) {
      const send = instance.response[name];
      instance.response[name] = function (this: Anything, value: unknown): unknown {
        const payload = payloadOf(this.req, value, this.statusCode);
        if ('value' in payload) return send.call(this, payload.value);
        const { text, fault } = payload;
        if (fault) this.status(fault.status).set(fault.headers);
        else if (name === 'jsonp') return send.call(this, stringifiable(text));
        return (this.get('content-type') ? this : this.type(JSON_TYPE)).send(text);
      };
    }
  }
}
