import type { Class } from '@mapwright/annotations';
import type { NestInterceptor } from '@nestjs/common';
import { INTERCEPTORS_METADATA } from '@nestjs/common/constants.js';
import type { ApplicationConfig, ModulesContainer } from '@nestjs/core';
import { tap } from 'rxjs';
import { CALLS } from './call.js';
import type { Handler } from './handler-route.js';
import { isEvent } from './messages/messages.js';
import { isObject } from './objects.js';
import { handlersOf } from './routes.js';

// These two interceptors go into classes' metadata, which all the applications of a process share. So they keep no
// state of an application's, and do nothing in one that lacks the module.

const listed = (target: object): unknown[] => Reflect.getMetadata(INTERCEPTORS_METADATA, target) ?? [];

/** Inside all other interceptors, where the pipes come next and the result is still the handler's own. */
const INNERMOST: NestInterceptor = {
  intercept(context, next) {
    const exchange = CALLS.get(context)?.exchange;
    if (!exchange) return next.handle();
    exchange.beforePipes?.();
    const hasData = (value: unknown): value is { data: unknown } =>
      exchange.handler.sendsEvents ? isObject(value) : context.getType() === 'ws' && isEvent(value);
    return next.handle().pipe(tap((value) => exchange.noteResult(hasData(value) ? value.data : value)));
  },
};

export const hasInnermost = (method: object): boolean => listed(method).includes(INNERMOST);

export function addInnermost(method: object): void {
  if (!hasInnermost(method)) Reflect.defineMetadata(INTERCEPTORS_METADATA, [...listed(method), INNERMOST], method);
}

/** Each interceptor costs every request, so a route gets the innermost only if it has others than the module's. */
export function addInnermostWhereNeeded(handlers: readonly Handler[], config: ApplicationConfig): void {
  const hasGlobal = config.getGlobalInterceptors().length + config.getGlobalRequestInterceptors().length > 1;
  for (const { controller, name } of handlers) {
    // Tracing may have wrapped the method by now.
    const method = (controller.prototype as Record<string, object>)[name] as object;
    if (hasGlobal || listed(controller).length + listed(method).length > 0) addInnermost(method);
  }
}

/** For each class with message handlers, the interceptors of the running applications that have it. */
const serving = new WeakMap<object, NestInterceptor[]>();

/** Global interceptors reach neither a hybrid application's microservices nor, in every version, its gateways. */
const OUTERMOST: NestInterceptor = {
  intercept(context, next) {
    const own = !CALLS.has(context) && context.getType() !== 'http' && serving.get(context.getClass())?.at(-1);
    return own ? own.intercept(context, next) : next.handle();
  },
};

/** Has `interceptor` run around the message handlers of a class, until the function that this returns is called. */
export function addOutermost(type: Class, interceptor: NestInterceptor): () => void {
  if (!listed(type).includes(OUTERMOST))
    Reflect.defineMetadata(INTERCEPTORS_METADATA, [OUTERMOST, ...listed(type)], type);
  serving.set(type, [...(serving.get(type) ?? []), interceptor]);
  return () => void serving.set(type, serving.get(type)?.filter((each) => each !== interceptor) ?? []);
}

/** An instance of each class that may be one of the application's interceptors. */
export function interceptorsOf(
  classes: readonly Class[],
  modules: ModulesContainer,
  config: ApplicationConfig,
): object[] {
  const targets = classes.flatMap((type) => [type, ...handlersOf(type).map(({ method }) => method)]);
  const injected = [...modules.values()].flatMap(({ injectables }) => [...injectables.values()]);
  return [
    ...config.getGlobalInterceptors(),
    ...[...config.getGlobalRequestInterceptors(), ...injected].map(({ instance }) => instance),
    ...targets.flatMap(listed),
  ].filter(isObject);
}
