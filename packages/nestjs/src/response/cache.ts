import type { Anything, TypeLike } from '@mapwright/annotations';
import type { CallHandler, ExecutionContext } from '@nestjs/common';
import { CALLS } from '../call.js';
import { DEFAULT_MAPPER } from '../default-mapper.js';
import type { Exchange } from '../exchange.js';
import { classOf, isObject, prototypesOf, wrapOnce } from '../objects.js';
import { logFault } from '../problem-exception.js';
import { type Output, pathTo } from './envelope.js';
import { exactValues } from './json-values.js';

// `CacheInterceptor` stores a handler's result, and a store that serializes gives back plain objects with all that was
// hidden. So it is handed a store that keeps what the client was sent instead. The key stays the application's, which
// evicts by it; an entry says which variant of the output it is, and is a miss for any other.

interface Store {
  get(key: string): Promise<unknown>;
  set(key: string, value: unknown, ...rest: unknown[]): Promise<unknown>;
}

interface Entry {
  readonly variant: string;
  readonly json?: string;
  /** Text or bytes, which Nest sends by itself. */
  readonly content?: unknown;
}

/** Classes by name, which is all that another process can know them by. A name that two share is of no use. */
const named = new Map<string, unknown>();

function nameOf(type: { name: string }): string | undefined {
  named.set(type.name, named.has(type.name) && named.get(type.name) !== type ? undefined : type);
  return named.get(type.name) ? type.name : undefined;
}

/** All that decides a request's output, as text. There is none if code has a say, such as a filter made for it. */
async function variantOf(exchange: Exchange): Promise<string | undefined> {
  const { handler, endpoint, serializers, format } = exchange;
  const options = await exchange.chooseWriteOptions();
  let known = !serializers.includes(false);
  const chosen = typeof endpoint.route.write === 'function' && options;
  const text = JSON.stringify([handler.controller.name, handler.name, format, chosen, serializers], (key, value) => {
    if (key === 'transformerPackage') return undefined;
    const isName = typeof value === 'function' && (key === 'view' || key === 'type');
    const result = isName ? nameOf(value) && { class: value.name } : value;
    const isCode =
      typeof result === 'function' || typeof result === 'bigint' || (classOf(result) && !Array.isArray(result));
    if (isCode || (isName && !result)) known = false;
    return known ? result : undefined;
  });
  return known ? text : undefined;
}

function outputStore(store: Store, exchange: Exchange): Store {
  let variant: string | undefined;
  return {
    async get(key) {
      variant = await variantOf(exchange);
      const entry = variant === undefined ? undefined : ((await store.get(key)) as Entry | undefined);
      if (!entry || entry.variant !== variant) return undefined;
      if (entry.json === undefined) return entry.content;
      exchange.fromCache = true;
      return exactValues(entry.json);
    },
    async set(key, value, ...rest) {
      if (variant === undefined || value === undefined || value === null) return undefined;
      if (!exchange.endpoint.route.response && (!isObject(value) || ArrayBuffer.isView(value))) {
        return store.set(key, { variant, content: value }, ...rest);
      }
      exchange.caching = {
        values: new Set([value]),
        store(whole, path) {
          const part = (): unknown => path.reduce((holder: Anything, name) => holder?.[name], exactValues(whole));
          const json = path.length === 0 ? whole : DEFAULT_MAPPER.writeValueAsString(part() ?? null);
          Promise.resolve(store.set(key, { variant, json }, ...rest)).catch(logFault);
        },
      };
      return undefined;
    },
  };
}

/** Gives a waiting cache its part of `json`, which `value` was written as. */
export function storeOutput(
  exchange: Exchange,
  value: unknown,
  declared: TypeLike | undefined,
  output: Output,
  json: string,
): void {
  const { caching } = exchange;
  const path = caching && (pathTo(value, caching.values) ?? pathTo(output.value, caching.values));
  if (!path || exchange.mapper.describe(String, 'write', output.options).settings.wrapRoot) return;
  // On a hit an envelope is written as plain values, so nothing may have shaped it.
  if (path.length === 0 || !(output.type || (!declared && output.options.only))) caching.store(json, path);
}

const STAND_INS = new WeakSet<object>();

function wrapIntercept(prototype: Anything): void {
  wrapOnce(
    prototype,
    'intercept',
    (intercept) =>
      function (context: ExecutionContext, next: CallHandler) {
        const call = CALLS.get(context);
        if (!call || STAND_INS.has(this)) return intercept.call(this, context, next);
        const store: Store = this.cacheManager;
        const { conceal } = call.application.concealer;
        const { get, set }: Store = call.exchange
          ? outputStore(store, call.exchange)
          : { get: (key) => store.get(key), set: (key, value, ...rest) => store.set(key, conceal(value), ...rest) };
        const standIn = Object.create(this, {
          cacheManager: { value: Object.create(store, { get: { value: get }, set: { value: set } }) },
          // Subclasses override this, and may use private members, which only the real instance has.
          trackBy: { value: this.trackBy.bind(this) },
        });
        STAND_INS.add(standIn);
        return intercept.call(standIn, context, next);
      },
  );
}

/** Adapts those of `interceptors` that are @nestjs/cache-manager's, which is optional and so is known by its shape. */
export function adaptCaches(interceptors: readonly object[]): void {
  const caches = interceptors.filter((each) => 'trackBy' in each && 'isRequestCacheable' in each);
  for (const prototype of caches.flatMap(prototypesOf)) {
    // An override that only calls `super` needs no stand-in.
    if (Object.hasOwn(prototype, 'intercept') && String(prototype.intercept).includes('cacheManager')) {
      wrapIntercept(prototype);
    }
  }
}
