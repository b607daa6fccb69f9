import type { Anything, Class } from '@mapwright/annotations';
import { DefinitionError, type MapperOptions } from '@mapwright/core';
import { Endpoint, type Route } from '@mapwright/http';
import { PATH_METADATA } from '@nestjs/common/constants.js';
import { MetadataScanner } from '@nestjs/core';
import type { Application, Variant } from './application.js';
import type { SerializeOptions } from './class-transformer/transformer.js';
import { isFormType } from './declared-type.js';
import { answersItself, type Handler, isMapped, messageRouteOf, routeOf, sendsEvents } from './handler-route.js';
import { MAPPED } from './mapped.js';
import { payloadsOf, transportOf } from './messages/transports.js';
import type { MapwrightOptions } from './options.js';

/** Tracing and the like may wrap a method later on. They copy its metadata, since Nest's own is there. */
const ORIGINAL = 'mapwright:method';

/** What `@SerializeOptions` sets. */
const SERIALIZE_OPTIONS = 'class_serializer:options';

export interface PlannedHandler extends Handler {
  /** The route as it is declared. */
  readonly endpoint: Endpoint<unknown>;
  readonly answersItself: boolean;
  readonly sendsEvents: boolean;
  readonly serialization: SerializeOptions | undefined;
  /** The endpoint that binds requests, refusing unknown properties in the parts that `strict` names. */
  reading(strict: Variant['strict']): Endpoint<unknown>;
  /** The endpoint that writes, with or without the declared types. Its request is the options to write with. */
  writing(serialization: Variant['serialization'], typed: boolean): Endpoint<MapperOptions>;
}

export function handlersOf(controller: Class): Handler[] {
  const prototype = controller.prototype as Record<string, object>;
  return new MetadataScanner()
    .getAllMethodNames(prototype)
    .map((name) => ({ controller, name, method: prototype[name] as object }));
}

const isRouted = ({ method }: Handler): boolean => Reflect.hasMetadata(PATH_METADATA, method);

/** Gives a controller its own copy of a method that it inherits, since Nest keeps a route's settings on the method. */
function withOwnMethod(handler: Handler): Handler {
  const { controller, name } = handler;
  const inherited = handler.method as Anything;
  if (Object.hasOwn(controller.prototype as object, name)) return handler;
  function method(this: unknown, ...args: unknown[]): unknown {
    return inherited.apply(this, args);
  }
  Object.defineProperty(method, 'name', { value: name });
  for (const key of Reflect.getMetadataKeys(inherited)) {
    Reflect.defineMetadata(key, Reflect.getMetadata(key, inherited), method);
  }
  Object.defineProperty(controller.prototype, name, { value: method, writable: true, configurable: true });
  return { ...handler, method };
}

function plan(handler: Handler, application: Application): PlannedHandler {
  const { controller, method } = handler;
  const consumes = Reflect.getMetadata(MAPPED, method)?.consumes ?? Reflect.getMetadata(MAPPED, controller)?.consumes;
  // A route that asks for forms gets them without their being switched on for all others.
  const withForms = (options: MapwrightOptions): MapwrightOptions =>
    consumes?.some(isFormType) ? { ...options, form: options.form ?? options.parameters } : options;
  const usual = withForms(application.options());
  const route = isRouted(handler) ? routeOf(handler, usual) : messageRouteOf(handler, payloadsOf(handler), application);
  const { response, responses, params, query, headers, cookies, body, consumes: _consumes, ...rest } = route;
  const { response: _response, ...unanswered } = route;
  const write = (options: MapperOptions): MapperOptions => options;
  const routes: Record<string, Route<Anything>> = {
    // Where the handler makes the response, what the client accepts is not Mapwright's to judge.
    reading: sendsEvents(handler) ? unanswered : route,
    typed: { ...rest, ...(response && { response }), responses, write },
    untyped: { ...rest, write },
  };
  const made = new WeakMap<object, Record<string, Endpoint<Anything>>>();
  const endpointFor = (name: string, variant: Variant): Endpoint<Anything> => {
    const options = application.options(variant);
    const known = made.get(options) ?? {};
    made.set(options, known);
    known[name] ??= new Endpoint(routes[name] as Route<Anything>, withForms(options));
    return known[name];
  };
  return {
    ...handler,
    endpoint: new Endpoint(route, usual),
    answersItself: isRouted(handler) && answersItself(handler),
    sendsEvents: sendsEvents(handler),
    serialization: Reflect.getMetadata(SERIALIZE_OPTIONS, method) ?? Reflect.getMetadata(SERIALIZE_OPTIONS, controller),
    reading: (strict) => endpointFor('reading', { strict }),
    writing: (serialization, typed) => endpointFor(typed ? 'typed' : 'untyped', { serialization }),
  };
}

/** The handlers of an application's that are Mapwright's, planned before its first request. */
export class Routes {
  /** Those of HTTP routes. */
  readonly all: readonly PlannedHandler[];
  /** Those of gateways and microservices. */
  readonly messages: readonly PlannedHandler[];
  /** Controllers that inherit a method share it. */
  private readonly byMethod = new Map<object, PlannedHandler[]>();

  /** Throws one `DefinitionError` with the mistakes of them all. */
  constructor(classes: readonly Class[], application: Application) {
    const mistakes: string[] = [];
    const handlers = classes.flatMap(handlersOf).filter((handler) => isRouted(handler) || transportOf(handler));
    const isOurs = (handler: Handler): boolean => application.given.scope !== 'mapped' || isMapped(handler);
    const others = new Set(handlers.filter((handler) => !isOurs(handler)).map(({ method }) => method));
    const planned = handlers.filter(isOurs).flatMap((handler) => {
      try {
        return plan(others.has(handler.method) ? withOwnMethod(handler) : handler, application);
      } catch (error) {
        if (!(error instanceof DefinitionError)) throw error;
        mistakes.push(...error.problems.map((problem) => `${handler.controller.name}.${handler.name}: ${problem}`));
        return [];
      }
    });
    if (mistakes.length > 0) throw new DefinitionError(mistakes);
    this.all = planned.filter(isRouted);
    this.messages = planned.filter((handler) => !isRouted(handler));
    for (const handler of planned) {
      const { method } = handler;
      this.byMethod.set(method, [...this.sharing(method), handler]);
      Reflect.defineMetadata(ORIGINAL, method, method);
    }
  }

  sharing(method: object): readonly PlannedHandler[] {
    return this.byMethod.get(method) ?? [];
  }

  /** The handlers of a method, or of the one whose metadata it has been given. */
  behind(wrapper: object): readonly PlannedHandler[] {
    return this.sharing(this.byMethod.has(wrapper) ? wrapper : Reflect.getMetadata(ORIGINAL, wrapper));
  }

  find(controller: object, method: object): PlannedHandler | undefined {
    return this.behind(method).find((handler) => handler.controller === controller);
  }
}
