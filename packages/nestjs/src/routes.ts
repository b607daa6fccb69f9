import type { Class } from '@mapwright/annotations';
import { DefinitionError } from '@mapwright/core';
import { Endpoint } from '@mapwright/http';
import { PATH_METADATA } from '@nestjs/common/constants.js';
import { MetadataScanner } from '@nestjs/core';
import { answersItself, type Handler, routeOf } from './handler-route.js';
import type { MapwrightOptions } from './options.js';

/** Tracing and the like may wrap a method later on. They copy its metadata, since Nest's own is there. */
const ORIGINAL = 'mapwright:method';

export interface PlannedHandler extends Handler {
  readonly endpoint: Endpoint<unknown>;
  readonly answersItself: boolean;
}

function handlersOf(controller: Class): Handler[] {
  const prototype = controller.prototype as Record<string, object>;
  return new MetadataScanner()
    .getAllMethodNames(prototype)
    .map((name) => ({ controller, name, method: prototype[name] as object }))
    .filter(({ method }) => Reflect.hasMetadata(PATH_METADATA, method));
}

/** Every handler of an application's, planned before its first request. */
export class Routes {
  readonly all: readonly PlannedHandler[];
  /** Controllers that inherit a method share it. */
  private readonly byMethod = new Map<object, PlannedHandler[]>();

  /** Throws one `DefinitionError` with the mistakes of them all. */
  constructor(controllers: readonly Class[], options: MapwrightOptions) {
    const mistakes: string[] = [];
    this.all = controllers.flatMap(handlersOf).flatMap((handler) => {
      try {
        const endpoint = new Endpoint(routeOf(handler, options), options);
        return { ...handler, endpoint, answersItself: answersItself(handler) };
      } catch (error) {
        if (!(error instanceof DefinitionError)) throw error;
        mistakes.push(...error.problems.map((problem) => `${handler.controller.name}.${handler.name}: ${problem}`));
        return [];
      }
    });
    if (mistakes.length > 0) throw new DefinitionError(mistakes);
    for (const handler of this.all) {
      const { method } = handler;
      this.byMethod.set(method, [...this.sharing(method), handler]);
      Reflect.defineMetadata(ORIGINAL, method, method);
    }
  }

  sharing(method: object): readonly PlannedHandler[] {
    return this.byMethod.get(method) ?? [];
  }

  find(controller: object, method: object): PlannedHandler | undefined {
    const original = this.byMethod.has(method) ? method : Reflect.getMetadata(ORIGINAL, method);
    return this.sharing(original).find((handler) => handler.controller === controller);
  }
}
