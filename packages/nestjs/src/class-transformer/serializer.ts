import type { Anything, Class } from '@mapwright/annotations';
import { type CallHandler, ClassSerializerInterceptor, type ExecutionContext } from '@nestjs/common';
import { from, isObservable, map, mergeAll, Observable } from 'rxjs';
import type { Application } from '../application.js';
import { CALLS, type Call } from '../call.js';
import { define, isObject, prototypesOf, wrapOnce } from '../objects.js';
import type { SerializeOptions, Transformer, Visitor } from './transformer.js';

// `ClassSerializerInterceptor` copies instances into plain objects, after which nothing tells what they hid. Nest has
// no hook between interceptors, so its methods are wrapped. They do as before for a call that no module has seen.

const STOCK = ClassSerializerInterceptor.prototype as Anything;

/** The call whose result is passing through an interceptor now. `serialize` is not given the context. */
let current: Call | undefined;

/** For a subclass that serializes after an `await`, when the call is no longer known. */
const applications = new WeakMap<object, Application>();

/** Carries a stream past the interceptor, so that the mapper gets its items as they are. */
class HeldStream {
  constructor(readonly stream: unknown) {}
}

function announcing(call: Call, next: CallHandler): CallHandler {
  const handle = (): Observable<unknown> =>
    new Observable((subscriber) =>
      next.handle().subscribe({
        next(value) {
          const outer = current;
          current = call;
          try {
            const holds = call.exchange && isObject(value) && Symbol.asyncIterator in value;
            subscriber.next(holds ? new HeldStream(value) : value);
          } finally {
            current = outer;
          }
        },
        error: (error) => subscriber.error(error),
        complete: () => subscriber.complete(),
      }),
    );
  return { handle };
}

function wrapIntercept(prototype: Anything): void {
  wrapOnce(
    prototype,
    'intercept',
    (intercept) =>
      function (context: ExecutionContext, next: CallHandler) {
        const call = CALLS.get(context);
        if (!call) return intercept.call(this, context, next);
        applications.set(this, call.application);
        const isStock = ['intercept', 'serialize', 'transformToPlain'].every((name) => this[name] === STOCK[name]);
        call.exchange?.serializers.push(isStock && { ...this.defaultOptions, ...this.getContextOptions(context) });
        const results = intercept.call(this, context, announcing(call, next));
        return (isObservable(results) ? results : from<Promise<Observable<unknown>>>(results).pipe(mergeAll())).pipe(
          map((value) => (value instanceof HeldStream ? value.stream : value)),
        );
      },
  );
}

/** One result or one item of a list, as the interceptor converts it, with `visitor` having a say. */
function convert(value: unknown, options: SerializeOptions, transformer: Transformer, visitor: Visitor): unknown {
  const type = options.type as Class | undefined;
  const instance = type && !(value instanceof type) ? transformer.toInstance(type, value, options) : value;
  return transformer.toPlain(instance, options, visitor);
}

/** Converts for a handler of Mapwright's, whose models go on to the mapper as they are. */
export function serializeForMapper(value: unknown, options: SerializeOptions, call: Required<Call>): unknown {
  const { application, exchange } = call;
  const { transformer, isModel } = application;
  exchange.serialization = options;
  if (!transformer || !isObject(value) || value instanceof HeldStream || exchange.fromCache) return value;
  const type = options.type as Class<object> | undefined;
  if (isModel(value.constructor as Class)) return value;
  if (type && isModel(type)) {
    const blank: object = Object.create(type.prototype);
    return exchange.follow(
      value,
      Object.entries(value).reduce((made, entry) => define(made, ...entry), blank),
    );
  }
  const { visit } = transformer.sparing(isModel, options);
  const visitor: Visitor = { visit: (each, proceed) => exchange.follow(each, visit(each, proceed)) };
  return exchange.follow(value, convert(value, options, transformer, visitor));
}

/** Has the interceptor, and the subclasses that `interceptors` are instances of, keep hidden what Mapwright hides. */
export function adaptSerializers(interceptors: readonly object[]): void {
  const subclasses = interceptors.filter((each) => each instanceof ClassSerializerInterceptor).flatMap(prototypesOf);
  for (const prototype of [STOCK, ...subclasses]) if (Object.hasOwn(prototype, 'intercept')) wrapIntercept(prototype);
  wrapOnce(
    STOCK,
    'serialize',
    (serialize) =>
      function (value, options) {
        const copy = serialize.call(this, value, options);
        return current?.exchange ? current.exchange.follow(value, copy) : copy;
      },
  );
  wrapOnce(
    STOCK,
    'transformToPlain',
    (transformToPlain) =>
      function (value, options) {
        const application = current?.application ?? applications.get(this);
        if (value instanceof HeldStream && !current) return value;
        if (!application || !value) return transformToPlain.call(this, value, options);
        const { transformer, concealer } = application;
        if (!transformer?.is(this.defaultOptions?.transformerPackage)) {
          return value instanceof HeldStream ? value : transformToPlain.call(this, concealer.conceal(value), options);
        }
        if (current?.exchange) return serializeForMapper(value, options, current as Required<Call>);
        return convert(value, options, transformer, concealer.visitor);
      },
  );
}
