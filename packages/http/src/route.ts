import type { Infer, TypeLike } from '@mapwright/annotations';
import type { MapperOptions } from '@mapwright/core';
import type { Patch, PatchType } from './patch.js';

/** A route's mapper options, such as a view, filters, `only` or `except`: fixed, or chosen for each request. */
export type RouteOptions<Request> = MapperOptions | ((request: Request) => MapperOptions | Promise<MapperOptions>);

/** How a route binds, apart from its types. `Request` is the framework's own. */
export interface RouteSettings<Request> {
  /** Options for reading the body. */
  readonly read?: RouteOptions<Request>;
  /** Options for writing the response. */
  readonly write?: RouteOptions<Request>;
  /** The media types that the body may have. The default is all that the service has a mapper for. */
  readonly consumes?: readonly string[];
  /** The media types that the response may have, the preferred one first. */
  readonly produces?: readonly string[];
  /** The most bytes in the body, in place of the service's limit. */
  readonly limit?: number;
  /** For OpenAPI: the options that a function in `read` or `write` may choose. */
  readonly documented?: { readonly read?: readonly MapperOptions[]; readonly write?: readonly MapperOptions[] };
}

/** The types that a route reads and writes. */
export interface RouteTypes {
  /** The path parameters, as one object. */
  readonly params?: TypeLike;
  /** The query string, as one object. */
  readonly query?: TypeLike;
  /** The request's headers, as one object. Their names match in any letter case. */
  readonly headers?: TypeLike;
  /** The request's cookies, as one object. */
  readonly cookies?: TypeLike;
  readonly body?: TypeLike | PatchType;
  /** What the handler gives. A `t.array` may be given as an async iterable. */
  readonly response?: TypeLike;
  /** The types for particular statuses, such as `404`, `'4xx'` or `'default'`. */
  readonly responses?: Readonly<Record<string, TypeLike>>;
  /** The status of a success. The default is 200, or 204 if there is nothing to write. */
  readonly status?: number;
}

/** What a route reads and writes, and how. */
export interface Route<Request = unknown> extends RouteTypes, RouteSettings<Request> {}

/** The TypeScript type that a handler gets for a declared one. */
export type InferInput<T> = T extends PatchType<infer Target> ? Patch<Target> : Infer<T>;

/** The TypeScript type that a handler may give for a declared one. */
export type InferOutput<T> = Streamable<Infer<T>>;

type Streamable<Value> = Value extends (infer Item)[]
  ? Item[] extends Value
    ? readonly Item[] | AsyncIterable<Item>
    : Value
  : Value;

type Part<R, Name extends string> = R extends Record<Name, infer T> ? InferInput<T> : undefined;

/** What a handler gets of a request. A part that the route does not declare is `undefined`. */
export type RouteInput<R> = {
  readonly params: Part<R, 'params'>;
  readonly query: Part<R, 'query'>;
  readonly body: Part<R, 'body'>;
  // Optional unless they are declared, so that a test of a handler need not give them.
  readonly headers?: Part<R, 'headers'>;
  readonly cookies?: Part<R, 'cookies'>;
} & { readonly [Name in keyof R & ('headers' | 'cookies')]: Part<R, Name> };

/** What a handler gives. Without a declared `response`, that is anything. */
export type RouteOutput<R> = R extends { response: infer T }
  ?
      | InferOutput<T>
      | (R extends { status: 202 | 300 | 301 | 302 | 303 | 304 | 307 | 308 } ? undefined : never)
      | (R extends { responses: infer Others } ? InferOutput<Others[keyof Others]> : never)
  : unknown;
