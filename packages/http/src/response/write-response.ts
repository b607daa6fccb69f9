import type { TypeLike } from '@mapwright/annotations';
import { DefinitionError } from '@mapwright/core';
import { contentTypeOf, type Format } from '../media/formats.js';
import { negotiate } from '../media/negotiate.js';
import type { Incoming } from '../request/incoming.js';
import { mayBeEmpty } from '../request/read-request.js';
import type { Route, RouteTypes } from '../route.js';
import { optionsFor } from '../route-options.js';
import { itemTypeOf, offersFor, type RoutePlan } from '../route-plan.js';
import type { Outgoing } from './outgoing.js';
import { isStream, openStream, release } from './stream.js';

export const hasContent = (status: number): boolean => ![204, 205, 304].includes(status);

/** The type that a route declares for a status. */
export function responseTypeOf({ response, responses = {} }: RouteTypes, status: number): TypeLike | undefined {
  const success = status < 400 ? response : undefined;
  return responses[status] ?? responses[`${Math.floor(status / 100)}xx`] ?? success ?? responses.default;
}

async function writeContent<Request>(
  value: unknown,
  type: TypeLike | undefined,
  format: Format,
  route: Route<Request>,
  incoming: Incoming<Request>,
): Promise<Outgoing['body']> {
  const options = await optionsFor(route.write, incoming.request);
  const lines = format.syntax === 'lines';
  if (!lines && !isStream(value)) return format.mapper.writeValueAsString(value, { ...options, type });
  const item = type && itemTypeOf(type);
  if (type && !item) {
    throw new DefinitionError(['A handler gave a stream, but its response is no list; declare t.array(Item)']);
  }
  return openStream(value as AsyncIterable<unknown>, format.mapper, { ...options, type: item, lines }, incoming);
}

/** Writes what a handler gave. */
export async function writeResponse<Request>(
  value: unknown,
  status: number,
  incoming: Incoming<Request>,
  route: Route<Request>,
  plan: RoutePlan,
): Promise<Outgoing> {
  const type = responseTypeOf(route, status);
  if (!hasContent(status) || (value === undefined && (!type || mayBeEmpty(type)))) {
    if (isStream(value)) release(value);
    return { status: status === 200 ? 204 : status, headers: {}, body: undefined };
  }
  const isList = isStream(value) || Array.isArray(value);
  const offers = isList ? (type ? offersFor(plan, type) : plan.listOffers) : plan.offers;
  // The handler has run, so it is too late for a 406: RFC 9110 allows disregarding Accept instead.
  const format = negotiate(incoming.header('accept'), offers) ?? (offers[0] as Format);
  try {
    const body = await writeContent(value, type, format, route, incoming);
    return { status, headers: { 'content-type': contentTypeOf(format), vary: 'Accept' }, body };
  } catch (error) {
    if (isStream(value)) release(value);
    throw error;
  }
}
