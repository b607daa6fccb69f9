import { type Anything, type Class, type TypeLike, t } from '@mapwright/annotations';
import { DefinitionError } from '@mapwright/core';
import type { Route } from '@mapwright/http';
import { RequestMethod } from '@nestjs/common';
import {
  HEADERS_METADATA,
  HTTP_CODE_METADATA,
  METHOD_METADATA,
  PARAMTYPES_METADATA,
  REDIRECT_METADATA,
  RENDER_METADATA,
  RESPONSE_PASSTHROUGH_METADATA,
  ROUTE_ARGS_METADATA,
  SSE_METADATA,
} from '@nestjs/common/constants.js';
import { RouteParamtypes } from '@nestjs/common/enums/route-paramtypes.enum.js';
import type { Application } from './application.js';
import { bodyMapper, isDecorated, whyUnchecked } from './declared-type.js';
import { MAPPED } from './mapped.js';
import type { MapwrightOptions } from './options.js';
import { baseType } from './response/http-output.js';

/** A controller's method that has a route. */
export interface Handler {
  readonly controller: Class;
  readonly name: string;
  readonly method: object;
}

/** A decorated parameter of a handler's. */
export interface Argument {
  readonly kind: RouteParamtypes;
  /** The property that it takes, as in `@Body('name')`. */
  readonly key: unknown;
  readonly emitted: unknown;
  /** Nest's own list of the parameter's pipes. */
  readonly pipes: unknown[];
}

export function argumentsOf({ controller, name }: Handler): Argument[] {
  const emitted = Reflect.getMetadata(PARAMTYPES_METADATA, controller.prototype as object, name);
  const declared = Reflect.getMetadata(ROUTE_ARGS_METADATA, controller, name) ?? {};
  return Object.entries<{ index: number; data: unknown; pipes: unknown[] }>(declared).map(
    ([id, { index, data, pipes = [] }]) => ({
      kind: Number(id.split(':')[0]),
      key: data,
      emitted: emitted?.[index],
      pipes,
    }),
  );
}

function bodyType(bodies: Argument[], route: Route, options: MapwrightOptions): TypeLike {
  const { untypedBodies } = options;
  const whole = bodies.filter(({ key }) => !key).map(({ emitted }) => emitted);
  const [type] = whole;
  const several = whole.some((other) => other !== type) ? 'has several types' : undefined;
  const why =
    whole.length === 0 ? 'takes only a property' : (several ?? whyUnchecked(type, bodyMapper(route, options)));
  if (!why) return type as Class;
  // Whoever writes an array or a Mapwright class counts on its being checked.
  if (untypedBodies === 'plain' && !whole.some((each) => each === Array || isDecorated(each))) return t.any;
  const fix = '@Mapped({ body: … }), such as t.array(Item) or t.generic(Page, Item), or t.any to leave it unchecked';
  throw new DefinitionError([`@Body() ${why}; declare its type with ${fix}`]);
}

/** The type of a whole `@Query()` or `@Param()`. Those of other classes are left to Nest. */
function objectType(taken: Argument[], part: string, { parameters }: MapwrightOptions): TypeLike | undefined {
  const type = taken.find(({ key, emitted }) => !key && isDecorated(emitted))?.emitted;
  const why = type && parameters && whyUnchecked(type, parameters);
  if (why) throw new DefinitionError([`The ${part} ${why}; declare its type with @Mapped({ ${part}: … })`]);
  return type as Class | undefined;
}

/** Whether something other than the handler's value makes the response. */
export function answersItself(handler: Handler): boolean {
  const { controller, name, method } = handler;
  if ([RENDER_METADATA, REDIRECT_METADATA, SSE_METADATA].some((key) => Reflect.getMetadata(key, method))) return true;
  const takes = argumentsOf(handler).some(({ kind }) =>
    [RouteParamtypes.RESPONSE, RouteParamtypes.NEXT].includes(kind),
  );
  return takes && !Reflect.getMetadata(RESPONSE_PASSTHROUGH_METADATA, controller, name);
}

export const isMapped = ({ controller, method }: Handler): boolean =>
  Reflect.hasMetadata(MAPPED, method) || Reflect.hasMetadata(MAPPED, controller);

export const sendsEvents = ({ method }: Handler): boolean => Boolean(Reflect.getMetadata(SSE_METADATA, method));

export const takesUploads = (handler: Handler): boolean =>
  argumentsOf(handler).some(({ kind }) => kind === RouteParamtypes.FILE || kind === RouteParamtypes.FILES);

const mappedOf = ({ controller, method }: Handler): Anything => ({
  ...Reflect.getMetadata(MAPPED, controller),
  ...Reflect.getMetadata(MAPPED, method),
});

/** The media type in a handler's `@Header('Content-Type', …)`, if the mappers write it. */
function ownMediaType({ method }: Handler, { xml, yaml }: MapwrightOptions): string | undefined {
  const headers: { name: string; value: unknown }[] = Reflect.getMetadata(HEADERS_METADATA, method) ?? [];
  const value = headers.find(({ name }) => name.toLowerCase() === 'content-type')?.value;
  const essence = typeof value === 'string' ? value.split(';')[0]?.trim() : undefined;
  const suffixes = ['+json', xml && '+xml', yaml && '+yaml'];
  return suffixes.some((suffix) => suffix && essence?.endsWith(suffix)) ? essence : undefined;
}

/** What `@Mapped` says of a gateway's or a microservice's handler. `payloads` are the parameters that get the data. */
export function messageRouteOf(handler: Handler, payloads: Argument[], application: Application): Route {
  const { params, query, headers, cookies, consumes, produces, limit, responses, ...route } = mappedOf(handler);
  const own = Reflect.getMetadata(MAPPED, handler.method);
  const unused = Object.keys(own ?? {}).find((name) => !(name in route));
  if (unused || 'patches' in Object(route.body)) {
    throw new DefinitionError([
      `A message has no ${unused ?? 'patch'}; give @Mapped only a type in body or response, and read or write`,
    ]);
  }
  // Other payloads have always been the transport's own, such as a stream, a buffer or a plain object.
  const counts = payloads.some(
    ({ key, emitted }) => !key && (application.isModel(emitted as Class) || (own && emitted === Array)),
  );
  return 'body' in route || !counts ? route : { ...route, body: bodyType(payloads, route, application.options()) };
}

/** What `@Mapped` says of a handler, and what its parameters' types add. */
export function routeOf(handler: Handler, options: MapwrightOptions): Route {
  const { method } = handler;
  const isPost = Reflect.getMetadata(METHOD_METADATA, method) === RequestMethod.POST;
  const route = {
    ...mappedOf(handler),
    status: Reflect.getMetadata(HTTP_CODE_METADATA, method) ?? (isPost ? 201 : undefined),
  };
  const own = route.response && ownMediaType(handler, options);
  if (own) route.produces ??= [own, baseType(own, options)];
  const all = argumentsOf(handler);
  const taking = (...kinds: RouteParamtypes[]): Argument[] => all.filter(({ kind }) => kinds.includes(kind));

  const bodies = taking(RouteParamtypes.BODY);
  // The fields beside an upload are the upload's parser's, unless a Mapwright class counts on being checked.
  const uploads = takesUploads(handler);
  if (uploads && bodies.some(({ emitted }) => isDecorated(emitted))) {
    throw new DefinitionError([
      "@Body() cannot be bound beside @UploadedFile(); give the class a File property, and the route consumes: ['multipart/form-data']",
    ]);
  }
  if (!('body' in route) && bodies.length > 0 && !uploads) route.body = bodyType(bodies, route, options);

  for (const [part, kind] of [
    ['query', RouteParamtypes.QUERY],
    ['params', RouteParamtypes.PARAM],
  ] as const) {
    const type = !(part in route) && objectType(taking(kind), part, options);
    if (type) route[part] = type;
  }
  return route;
}
