import type { TypeLike } from '@mapwright/annotations';
import { type MapperOptions, resolveType } from '@mapwright/core';
import type { HttpOptions } from '../options.js';
import { isPatchType, type Patch } from '../patch.js';
import { Findings } from '../problems/bad-request.js';
import type { Route } from '../route.js';
import { optionsFor } from '../route-options.js';
import { parametersOf, type RoutePlan } from '../route-plan.js';
import type { Incoming } from './incoming.js';
import { readPath, readQuery } from './parameters.js';
import { type Received, receive } from './receive.js';

/** A request's parts, bound. */
export interface Parts {
  readonly params: unknown;
  readonly query: unknown;
  readonly body: unknown;
}

export const mayBeEmpty = (type: TypeLike): boolean => resolveType(type).kind === 'optional';

function patchFrom(
  { format, input }: Received,
  type: TypeLike,
  options: MapperOptions | undefined,
  explain: HttpOptions['explain'],
): Patch<object> {
  return {
    applyTo(target, check) {
      const findings = new Findings(explain);
      findings.attempt('body', () => format.mapper.updateValue(target, input(), { ...options, type, check }));
      findings.throwIfAny();
      return target;
    },
  };
}

/** Binds the parts that a route declares, or throws one problem with the issues of them all. */
export async function readRequest<Request>(
  incoming: Incoming<Request>,
  { params, query, body, read }: Route<Request>,
  plan: RoutePlan,
  http: HttpOptions,
): Promise<Parts> {
  const options = body && (await optionsFor(read, incoming.request));
  const received = body && (await receive(incoming, plan.intake));
  const findings = new Findings(http.explain);

  function readBody(): unknown {
    if (!body) return undefined;
    if (received && isPatchType(body)) return patchFrom(received, body.patches, options, http.explain);
    if (received) return received.format.mapper.readValue(received.input(), body as TypeLike, options);
    if (!isPatchType(body) && mayBeEmpty(body)) return undefined;
    return findings.add({ in: 'body', pointer: '', code: 'missing', detail: 'expected a body, found none' });
  }

  const parts = {
    params: params && findings.attempt('path', () => readPath(parametersOf(http), incoming.params, params)),
    query: query && findings.attempt('query', () => readQuery(parametersOf(http), incoming.url, query)),
    body: findings.attempt('body', readBody),
  };
  findings.throwIfAny();
  return parts;
}
