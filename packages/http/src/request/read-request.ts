import type { TypeLike } from '@mapwright/annotations';
import type { MapperOptions } from '@mapwright/core';
import { resolveType } from '@mapwright/core/extension';
import { MERGE_PATCH_TYPE } from '../media/formats.js';
import type { HttpOptions } from '../options.js';
import { isPatchType, type Patch, subjectOf } from '../patch.js';
import { Findings } from '../problems/bad-request.js';
import type { Route } from '../route.js';
import { optionsFor } from '../route-options.js';
import { itemTypeOf, parametersOf, type RoutePlan } from '../route-plan.js';
import { checkColumnOrder } from './csv-body.js';
import { readCookies, readHeaders } from './headers.js';
import type { Incoming } from './incoming.js';
import { readPath, readQuery } from './parameters.js';
import { type Received, receive } from './receive.js';

/** A request's parts, bound. */
export interface Parts {
  readonly params: unknown;
  readonly query: unknown;
  readonly headers: unknown;
  readonly cookies: unknown;
  readonly body: unknown;
}

export const mayBeEmpty = (type: TypeLike): boolean => resolveType(type).kind === 'optional';

function patchFrom(
  { format, input, reprinted = false }: Received,
  type: TypeLike,
  options: MapperOptions | undefined,
  explain: HttpOptions['explain'],
): Patch<object> {
  const { essence, mapper } = format;
  return {
    applyTo(target, check) {
      const findings = new Findings(explain);
      findings.reprinted = reprinted;
      const all = { ...options, type, check };
      const result = findings.attempt('body', () =>
        essence === MERGE_PATCH_TYPE
          ? mapper.mergePatch(target, input(), all)
          : mapper.updateValue(target, input(), all),
      );
      findings.throwIfAny();
      return result as typeof target;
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
  const received =
    body && (await receive(incoming, plan.intake, ({ mapper }) => mapper.describe(subjectOf(body), 'read', options)));
  if (received?.format.syntax === 'csv') {
    const { type } = plan.intake;
    checkColumnOrder(received.format.mapper, itemTypeOf(type) ?? type, options);
  }
  const findings = new Findings(http.explain);
  findings.reprinted = Boolean(received?.reprinted);

  function readBody(): unknown {
    if (!body) return undefined;
    if (received && isPatchType(body)) return patchFrom(received, body.patches, options, http.explain);
    if (received) return received.format.mapper.readValue(received.input(), body as TypeLike, options);
    if (!isPatchType(body) && mayBeEmpty(body)) return undefined;
    return findings.add({ in: 'body', pointer: '', code: 'missing', detail: 'expected a body, found none' });
  }

  const { headers, cookies } = plan;
  const parts = {
    params: params && findings.attempt('path', () => readPath(parametersOf(http), incoming.params, params)),
    query: query && findings.attempt('query', () => readQuery(parametersOf(http), incoming.url, query)),
    headers: headers && findings.attempt('header', () => readHeaders(headers, incoming)),
    cookies: cookies && findings.attempt('cookie', () => readCookies(cookies, incoming)),
    body: findings.attempt('body', readBody),
  };
  findings.throwIfAny();
  return parts;
}
