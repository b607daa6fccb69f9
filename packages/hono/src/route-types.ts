import type { Infer } from '@mapwright/annotations';
import type { PatchType, RouteInput, RouteOutput } from '@mapwright/http';
import type { TypedResponse } from 'hono';
import type { StatusCode } from 'hono/utils/http-status';

export const TARGETS = { params: 'param', query: 'query', headers: 'header', cookies: 'cookie', body: 'json' } as const;

/** What `c.req.valid` gives. */
export type Targets<R> = {
  [Part in keyof typeof TARGETS & keyof R as (typeof TARGETS)[Part]]: RouteInput<R>[Part];
};

type Method = (...args: never) => unknown;

/** A value as `JSON.parse` gives it and `JSON.stringify` takes it, which is all that Hono's client uses. */
type Json<T> = unknown extends T
  ? unknown
  : T extends bigint
    ? number
    : T extends Date | URL | Uint8Array
      ? string
      : T extends ReadonlyMap<unknown, infer Value>
        ? Record<string, Json<Value>>
        : T extends ReadonlySet<infer Item>
          ? Json<Item>[]
          : T extends readonly (infer Item)[]
            ? Item[] extends T
              ? Json<Item>[]
              : { [Index in keyof T]: Json<T[Index]> }
            : T extends object
              ? { [Key in keyof T as T[Key] extends Method ? never : Key]: Json<T[Key]> }
              : T;

/** Any part of a value, at every depth. A merge patch removes a member with null. */
type Changes<T> = T extends readonly unknown[]
  ? T
  : T extends object
    ? { [Key in keyof T]?: Changes<T[Key]> | (undefined extends T[Key] ? null : never) }
    : T;

type Text<T, List> = T extends undefined ? T : T extends readonly unknown[] ? List : T extends string ? T : string;

type Texts<T, List> = { [Key in keyof T]: Text<T[Key], List> };

/** The compiler cannot tell which of a class's members have initial values, so it asks for none of them. */
type Fields<T, List> = T extends abstract new (
  ...args: never
) => unknown
  ? Partial<Texts<Json<Infer<T>>, List>>
  : Texts<Json<Infer<T>>, List>;

type JsonInput<T> =
  T extends PatchType<infer Target>
    ? { json: Changes<Json<Target>> }
    : undefined extends Infer<T>
      ? { json?: Json<Infer<T>> }
      : { json: Json<Infer<T>> };

type QueryInput<Query> = Partial<Query> extends Query ? { query?: Query } : { query: Query };

/** What Hono's client takes. Hono types the path's parameters itself. Headers and cookies often come from elsewhere. */
export type ClientInput<R> = (R extends { body: infer T } ? JsonInput<T> : unknown) &
  (R extends { query: infer T } ? QueryInput<Fields<T, string | string[]>> : unknown) &
  (R extends { headers: infer T } ? { header?: Partial<Fields<T, string>> } : unknown) &
  (R extends { cookies: infer T } ? { cookie?: Partial<Fields<T, string>> } : unknown) &
  object;

type Range<Status extends number> = `${Status}` extends `${infer First}${string}` ? `${First}xx` : never;

type Lookup<R, Key, Otherwise> = R extends { responses: infer Types }
  ? Key extends keyof Types
    ? Infer<Types[Key]>
    : Otherwise
  : Otherwise;

type Undeclared<R, Status extends number> = R extends { response: infer T }
  ? Range<Status> extends '4xx' | '5xx'
    ? Lookup<R, 'default', unknown>
    : Infer<T>
  : Lookup<R, 'default', unknown>;

type Written<R, Status extends number> = Lookup<
  R,
  Status,
  Lookup<R, `${Status}`, Lookup<R, Range<Status>, Undeclared<R, Status>>>
>;

type Replied<R, Status extends StatusCode> = Status extends unknown
  ? Response & TypedResponse<Json<Exclude<Written<R, Status>, undefined>>, Status, 'json'>
  : never;

type DefaultStatus<R> = R extends { status: infer Status }
  ? Status extends StatusCode
    ? Status
    : StatusCode
  : undefined extends RouteOutput<R>
    ? 200 | 204
    : 200;

type BodilessStatus = 202 | 204 | 205 | 300 | 301 | 302 | 303 | 304 | 307 | 308;

export interface Variables<R> {
  /** Writes the route's response. */
  reply: {
    (value: RouteOutput<R>): Promise<Replied<R, DefaultStatus<R>>>;
    <Status extends BodilessStatus>(value: undefined, status: Status): Promise<Response & TypedResponse<null, Status>>;
    <Status extends StatusCode>(value: RouteOutput<R>, status?: Status): Promise<Replied<R, Status>>;
  };
}
