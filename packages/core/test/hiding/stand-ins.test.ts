import { JsonIgnore, JsonProperty, t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import { describe, expect, it } from 'vitest';
import { issuesOf } from '../../../../testing/failures.ts';

const mapper = new ObjectMapper();

class User {
  @JsonProperty('user_id', { type: t.bigint }) id = 1n;
  @JsonProperty(String, { access: 'write-only' }) password = 'secret';
  @JsonProperty(t.array(() => User)) friends = [];
  session = 'secret';
  @JsonProperty(String)
  get handle() {
    return `@${this.id}`;
  }
}
const WRITTEN = '{"user_id":1,"friends":[],"handle":"@1"}';

describe('an object that stands in for an instance of the declared type', () => {
  class Row {
    #columns = { id: 1n, friends: [], password: 'secret' };
    connection = 'secret';
    get id() {
      return this.#columns.id;
    }
    get friends() {
      return this.#columns.friends;
    }
    toJSON() {
      return this.#columns;
    }
  }

  it.each([
    ['a spread copy', { ...new User(), extra: 'secret' }],
    ['a structured clone', structuredClone(new User())],
    ['an object with no prototype', Object.assign(Object.create(null), new User())],
    ['an object with a toJSON', { ...new User(), toJSON: () => 'secret' }],
    ['a proxy', new Proxy(new User(), {})],
    ["an ORM's row", new Row()],
  ])("is written through the type's plan: %s", (_, value) => {
    expect(mapper.writeValueAsString(value, { type: User })).toBe(WRITTEN);
    expect(mapper.writerFor(t.array(User)).writeValueAsString([value])).toBe(`[${WRITTEN}]`);
    expect(mapper.writeValueAsString(Object.assign(new User(), { friends: [value] }))).toContain(`[${WRITTEN}]`);
  });

  it('has its values checked', () => {
    expect(issuesOf(() => mapper.writeValueAsString({ id: 'one', friends: [5] }, { type: User }))).toEqual([
      'wrong-type /user_id',
      'wrong-type /friends/0',
    ]);
  });

  it.each([[[]], [new Map()], [new Date(0)], ['text']])('cannot be %o', (value) => {
    expect(issuesOf(() => mapper.writeValueAsString(value, { type: User }))).toEqual(['wrong-type']);
  });

  it('shows only the fields that a fresh instance of an undecorated class has', () => {
    class Summary {
      id = 0;
      @JsonIgnore() note = '';
    }
    expect(mapper.writeValueAsString({ id: 1, note: 'secret', more: 'secret' }, { type: Summary })).toBe('{"id":1}');
  });

  it('hides as much in a deep copy of an undecorated class', () => {
    class Team {
      lead = new User();
    }
    expect(mapper.writeValueAsString(structuredClone(new Team()), { type: Team })).toBe(`{"lead":${WRITTEN}}`);
  });
});
