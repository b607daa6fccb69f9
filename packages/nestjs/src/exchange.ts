import type { TypeLike } from '@mapwright/annotations';
import { DefinitionError, type MapperOptions, type ObjectMapper } from '@mapwright/core';
import type { Endpoint, Route } from '@mapwright/http';
import type { Application } from './application.js';
import { serializeForMapper } from './class-transformer/serializer.js';
import type { SerializeOptions } from './class-transformer/transformer.js';
import { classOf, isObject } from './objects.js';
import { type Output, withTypeInside } from './response/envelope.js';
import { replaceInstances } from './response/replace.js';
import type { PlannedHandler } from './routes.js';

/** A view that no property is in, for output that comes before a route's function has chosen one. */
class NoView {}

/** The options for one request. A lookup by role that finds nothing must not come to "no view", which shows all. */
export async function chooseOptions(options: Route['read'], request: unknown): Promise<MapperOptions> {
  if (typeof options !== 'function') return options ?? {};
  const chosen: MapperOptions = await options(request);
  if (isObject(chosen) && !('view' in chosen && chosen.view === undefined)) return chosen;
  throw new DefinitionError([
    "A route's read or write function gave no options or an undefined view; give {} for the mapper's own, or view: null for no view",
  ]);
}

/** A stream of events may go on for days, so its objects are held weakly, and of its scalars only the last. */
class ValueSet {
  isEmpty = true;
  private readonly objects = new WeakSet<object>();
  private scalars: unknown[] = [];

  add(value: unknown): void {
    this.isEmpty = false;
    if (isObject(value)) this.objects.add(value);
    else this.scalars = [value];
  }

  has(value: unknown): boolean {
    return isObject(value) ? this.objects.has(value) : this.scalars.includes(value);
  }
}

/** One run of a handler that is Mapwright's: what has become of its result on the way out. */
export class Exchange {
  /** What the handler has given, and the copies that Nest's serializer has made of that. */
  private readonly results = new ValueSet();
  /** The options of each serializer that the call has entered, or `false` where they show only later. */
  readonly serializers: (SerializeOptions | false)[] = [];
  serialization: SerializeOptions | undefined;
  /** Whether the result is output that was written before. */
  fromCache = false;
  /** A value that a cache waits for the output of, with its copies. */
  caching: { readonly values: Set<unknown>; store(json: string, path: string[]): void } | undefined;
  /** What else, beside the options, decides the output. */
  format = '';
  /** Runs inside all other interceptors, just before the pipes. */
  beforePipes: (() => void) | undefined;
  private chosen: MapperOptions | undefined;

  /** `request` is what the route's functions get. */
  constructor(
    readonly application: Application,
    readonly handler: PlannedHandler,
    readonly request: unknown,
  ) {}

  get endpoint(): Endpoint<unknown> {
    return this.handler.endpoint;
  }

  get mapper(): ObjectMapper {
    return this.application.options({ serialization: this.serialization ?? this.handler.serialization }).mapper;
  }

  /** The options that were chosen last. Until there are any, nothing that depends on a view is shown. */
  get writeOptions(): MapperOptions {
    const { write = {} } = this.endpoint.route;
    return typeof write === 'function' ? (this.chosen ?? { view: NoView }) : write;
  }

  async chooseWriteOptions(): Promise<MapperOptions> {
    this.chosen = await chooseOptions(this.endpoint.route.write, this.request);
    return this.chosen;
  }

  noteResult(value: unknown): void {
    this.results.add(value);
  }

  /** Notes that `copy` stands for `value` from here on. */
  follow(value: unknown, copy: unknown): unknown {
    if (!isObject(value)) return copy;
    if (this.results.has(value)) this.results.add(copy);
    if (this.caching?.values.has(value)) this.caching.values.add(copy);
    return copy;
  }

  /** `@SerializeOptions` holds with or without the interceptor that it is meant for. */
  private serialized(value: unknown): unknown {
    const { serialization } = this.handler;
    if (!serialization || this.serializers.length > 0) return value;
    this.serialization = serialization;
    if (isObject(value) && Symbol.asyncIterator in value) return value;
    const call = { application: this.application, exchange: this };
    const convert = (each: unknown): unknown => serializeForMapper(each, serialization, call);
    return Array.isArray(value) ? this.follow(value, value.map(convert)) : convert(value);
  }

  /** How to write what the interceptors have made of the result. */
  output(given: unknown, type: TypeLike | undefined): Output {
    const options = this.writeOptions;
    const value = this.serialized(given);
    if (this.fromCache)
      return { value, type: undefined, options: { ...options, only: undefined, includeContent: 'always' } };
    const output = { value, type, options };
    if (!type || !isObject(value) || this.results.isEmpty || this.results.has(value)) return output;
    return withTypeInside(output, this.results, this.mapper.describe(type, 'write', { view: null }).rule);
  }

  /** A value that is not the mapper's to write as a whole, with the output of each instance in it that is. */
  withInstancesWritten(value: unknown, parse: (json: string) => unknown): unknown {
    return replaceInstances(value, (instance, descend) =>
      this.application.isDescribed(classOf(instance))
        ? parse(this.mapper.writeValueAsString(instance, { ...this.writeOptions, wrapRoot: false }))
        : descend(),
    );
  }
}
