import { JsonAfterRead, JsonFilter, JsonProperty, JsonView, t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import { ProblemError, patchOf } from '@mapwright/http';
import { snakeCase } from '@mapwright/naming';
import { UrlEncodedMapper } from '@mapwright/urlencoded';
import { XmlMapper } from '@mapwright/xml';

export class Public {}
export class Admin extends Public {}

export class User {
  @JsonProperty(t.bigint) id = 1n;
  @JsonProperty(String) screenName!: string;
  @JsonProperty(t.int) @JsonView(Admin) level = 0;
}

class Page {
  @JsonProperty(t.array(t.param(0))) items!: unknown[];
}

@JsonFilter('fields')
class Card {
  @JsonProperty(String) front = 'f';
  @JsonProperty(String) back = 'b';
}

class Explained extends Error {}

class Pin {
  @JsonProperty(String) pin!: string;

  @JsonAfterRead()
  check() {
    if (this.pin === 'short') throw new Explained('a pin has four digits');
    throw new Error(`table pins has no row for ${this.pin}`);
  }
}

export const user = (id = 1n) => Object.assign(new User(), { id, screenName: 'ada', level: 7 });

/** What the handlers have seen and done. */
export const freshState = () => ({ calls: 0, made: 0, released: 0, stored: user(), faults: [] as unknown[] });

export const options = {
  mapper: new ObjectMapper({ naming: snakeCase }),
  xml: new XmlMapper({ naming: snakeCase }),
  form: new UrlEncodedMapper({ naming: snakeCase }),
  parameters: new UrlEncodedMapper({ naming: snakeCase }),
  explain: (error) => (error instanceof Explained ? error.message : undefined),
};

/** A source whose release can be seen even if nothing has been taken from it. */
function feed(state, { count = Number.POSITIVE_INFINITY, failAt = -1, badAt = -1, stallAt = -1, size = 0 }) {
  let index = 0;
  const iterator = {
    async next() {
      if (index === stallAt) await new Promise(() => {});
      if (index === failAt) throw new Error('the cursor to db.internal was lost');
      if (index === count) return { done: true };
      state.made++;
      const screenName = index === badAt ? 5 : 'a'.repeat(size);
      return { value: { ...user(BigInt(index++)), screenName, passwordHash: 'hash' } };
    },
    async return() {
      state.released++;
      return { done: true };
    },
  };
  return { [Symbol.asyncIterator]: () => iterator };
}

/** The routes that each framework serves. `header` reads a header of its own kind of request. */
export function routesFor(header, state) {
  const byRole = async (request) => ({ view: { guest: Public, admin: Admin }[header(request, 'x-role')] });
  const byField = (request) => ({ filters: { fields: ({ name }) => name === header(request, 'x-field') } });
  const byPaths = (request) => ({ only: header(request, 'x-only').split(',') });
  const echo = ({ body }) => body;
  const count = t.optional(t.int);
  const Feed = t.object({ count, failAt: count, badAt: count, stallAt: count, size: count });
  const Search = t.object({ pageSize: t.int, tags: t.optional(t.array(String)), since: t.optional(Date) });
  const Found = t.object({ params: t.object({ userId: t.bigint }), query: Search });
  const PageOfUsers = t.generic(Page, User);
  const vendor = ['application/vnd.example+json'];
  const notFound = () => {
    throw new ProblemError(
      404,
      { detail: 'No such user.', hint: 'list them' },
      { headers: { 'x-reason': 'gone', Vary: 'origin, Cookie' } },
    );
  };

  return [
    ['post', '/echo', { body: User, response: User, status: 201 }, echo],
    ['post', '/instance', { body: User }, ({ body }) => ({ real: body instanceof User })],
    ['post', '/list', { body: t.array(User), response: t.array(User), status: 200 }, echo],
    ['post', '/page', { body: PageOfUsers, response: PageOfUsers, status: 200 }, echo],
    ['post', '/text', { body: String, response: String, status: 200 }, echo],
    ['post', '/small', { body: User, response: User, limit: 64, status: 200 }, echo],
    ['post', '/maybe', { body: t.optional(User), response: t.optional(User), status: 200 }, echo],
    ['post', '/vendor', { body: User, response: User, consumes: vendor, produces: vendor, status: 200 }, echo],
    [
      'post',
      '/upload',
      { body: t.object({ note: File }), consumes: ['multipart/form-data'] },
      async ({ body }) => ({ text: await body.note.text() }),
    ],
    [
      'post',
      '/parts',
      { body: t.object({ user: User }), response: User, consumes: ['multipart/form-data'] },
      ({ body }) => body.user,
    ],
    ['get', '/versioned', { response: User, produces: ['application/json; version=2'] }, () => user()],
    ['post', '/pin', { body: Pin }, echo],
    ['post', '/strict', { body: t.record(t.array(t.int)) }, echo],
    ['post', '/role', { body: User, response: User, read: byRole, status: 200 }, echo],
    ['get', '/role', { response: User, write: byRole }, () => user()],
    ['patch', '/role', { body: patchOf(User), response: User, read: byRole }, ({ body }) => body.applyTo(state.stored)],
    [
      'patch',
      '/only',
      { body: patchOf(User), response: User, read: byPaths },
      ({ body }) => body.applyTo(state.stored),
    ],
    ['get', '/only', { response: User, write: byPaths }, () => user()],
    ['get', '/public', { response: User, write: { view: Public } }, () => ({ ...user(), passwordHash: 'hash' })],
    ['get', '/card', { response: Card, write: byField }, () => new Card()],
    ['post', '/card', { body: Card, read: byField }, ({ body }) => ({ ...body })],
    [
      'get',
      '/find/:userId',
      { params: t.object({ userId: t.bigint }), query: Search, response: Found },
      (input) => input,
    ],
    ['put', '/find/:userId', { params: t.object({ userId: t.bigint }), query: Search, body: User }, echo],
    [
      'get',
      '/feed',
      { query: Feed, response: t.array(User), write: { view: Public } },
      ({ query }) => feed(state, query),
    ],
    ['get', '/feed-as-one', { response: User }, () => feed(state, {})],
    ['get', '/feed-undeclared', {}, () => feed(state, { count: 1 })],
    ['delete', '/nothing', { status: 204 }, () => user()],
    ['get', '/unfit', { response: User }, () => ({ id: 1n, screenName: { secret: 'hash' }, level: 0 })],
    ['get', '/no-filter', { response: Card }, () => new Card()],
    ['get', '/forgotten', { response: User }, () => undefined],
    ['get', '/own-call', {}, () => options.mapper.readValue('{"secret"', User)],
    ['get', '/missing', { response: User }, notFound],
    ['get', '/crash', { response: User }, () => Promise.reject(new Error('crash'))],
  ].map(([method, path, route, handle]) => ({
    method,
    path,
    route,
    async handle(input) {
      state.calls++;
      return handle(input);
    },
  }));
}
