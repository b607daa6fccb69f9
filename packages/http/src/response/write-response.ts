import type { TypeLike } from '@mapwright/annotations';
import { DefinitionError } from '@mapwright/core';
import { contentTypeOf, type Format, findFormat, VALUE_SYNTAXES, withParameters } from '../media/formats.js';
import { parseMediaType } from '../media/media-type.js';
import { negotiate } from '../media/negotiate.js';
import type { Mappers } from '../options.js';
import type { Incoming } from '../request/incoming.js';
import { mayBeEmpty } from '../request/read-request.js';
import type { Route, RouteTypes } from '../route.js';
import { optionsFor } from '../route-options.js';
import { errorOffers, itemTypeOf, offersFor, type RoutePlan } from '../route-plan.js';
import type { Outgoing } from './outgoing.js';
import { isStream, openStream, release } from './stream.js';

/** What a handler has settled about its response, apart from the value. */
export interface Preset {
  /** Whether the route or the handler chose the status. If not, a 200 with nothing to write becomes a 204. */
  readonly keepStatus?: boolean;
  /** A `Content-Type` to send in place of the negotiated one, if the service has a mapper that writes it. */
  readonly contentType?: string | undefined;
}

export const hasContent = (status: number): boolean => ![204, 205, 304].includes(status);

/** The type that a route declares for a status. */
export function responseTypeOf({ response, responses = {} }: RouteTypes, status: number): TypeLike | undefined {
  const success = status < 400 ? response : undefined;
  return responses[status] ?? responses[`${Math.floor(status / 100)}xx`] ?? success ?? responses.default;
}

/** A redirect or a 202 need not have the body that `response` declares, but must have one that `responses` does. */
function mayLackBody({ responses = {} }: RouteTypes, status: number): boolean {
  return (status === 202 || (status >= 300 && status < 400)) && !responses[status];
}

function presetFormat(contentType: string | undefined, mappers: Mappers, isList: boolean): Format | undefined {
  const mediaType = contentType && parseMediaType(contentType);
  const format = mediaType && findFormat(mediaType.essence, mappers);
  if (!format || ![...VALUE_SYNTAXES, isList && 'lines'].includes(format.syntax)) return undefined;
  return withParameters(format, mediaType.parameters);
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
  { route, plan, options }: { route: Route<Request>; plan: RoutePlan; options: Mappers },
  { keepStatus, contentType }: Preset,
): Promise<Outgoing> {
  const type = responseTypeOf(route, status);
  if (!hasContent(status) || (value === undefined && (!type || mayBeEmpty(type) || mayLackBody(route, status)))) {
    if (isStream(value)) release(value);
    return { status: status === 200 && !keepStatus ? 204 : status, headers: {}, body: undefined };
  }
  const isList = isStream(value) || Array.isArray(value);
  const fitting = isList ? (type ? offersFor(plan, type) : plan.listOffers) : plan.offers;
  const offers = status < 400 ? fitting : errorOffers(fitting, options);
  const preset = presetFormat(contentType, options, isList && (!type || Boolean(itemTypeOf(type))));
  // The handler has run, so it is too late for a 406: RFC 9110 allows disregarding Accept instead.
  const format =
    (status >= 400 && preset?.syntax === 'csv' ? undefined : preset) ??
    negotiate(incoming.header('accept'), offers) ??
    (offers[0] as Format);
  try {
    const body = await writeContent(value, type, format, route, incoming);
    return { status, headers: { 'content-type': contentTypeOf(format), vary: 'Accept' }, body };
  } catch (error) {
    if (isStream(value)) release(value);
    throw error;
  }
}
