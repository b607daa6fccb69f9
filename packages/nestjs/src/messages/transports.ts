import { PARAMTYPES_METADATA } from '@nestjs/common/constants.js';
import { RouteParamtypes } from '@nestjs/common/enums/route-paramtypes.enum.js';
import { type Argument, argumentsOf, type Handler } from '../handler-route.js';

// @nestjs/websockets and @nestjs/microservices are optional, so the keys of their metadata are repeated here.

export const GATEWAY = 'websockets:is_gateway';

/** Where the data is among the arguments that a transport gives. */
export const DATA_INDEX = { ws: 1, rpc: 0 } as const;

export type Transport = keyof typeof DATA_INDEX;

export function transportOf({ method }: Handler): Transport | undefined {
  if (Reflect.hasMetadata('websockets:message_mapping', method)) return 'ws';
  return Reflect.hasMetadata('microservices:pattern', method) ? 'rpc' : undefined;
}

/** The parameters that get a message's data. A handler that decorates none gets the transport's arguments in order. */
export function payloadsOf(handler: Handler): Argument[] {
  const kind = RouteParamtypes.BODY;
  const decorated = argumentsOf(handler);
  if (decorated.length > 0) return decorated.filter((argument) => argument.kind === kind);
  const types = Reflect.getMetadata(PARAMTYPES_METADATA, handler.controller.prototype as object, handler.name);
  return [{ kind, key: undefined, emitted: types?.[DATA_INDEX[transportOf(handler) ?? 'rpc']], pipes: [] }];
}
