import type { Application } from './application.js';
import type { Exchange } from './exchange.js';

/** One run of a handler in an application that has the module. */
export interface Call {
  readonly application: Application;
  /** Only for a handler that is Mapwright's. */
  readonly exchange?: Exchange;
}

// One table for the ESM and CJS copies of this package, since only the first of them wraps Nest's classes.
const shared = globalThis as Record<symbol, object>;

export function sharedTable<Value>(name: string): WeakMap<object, Value> {
  const key = Symbol.for(`mapwright.nestjs.${name}`);
  shared[key] ??= new WeakMap();
  return shared[key] as WeakMap<object, Value>;
}

/** By the execution context, which all the interceptors of one run share. */
export const CALLS: WeakMap<object, Call> = /* @__PURE__ */ sharedTable('calls');
