import { JsonAlias, JsonAnyGetter, JsonAnySetter, JsonFilter, JsonPath, JsonProperty, t } from '@mapwright/annotations';
import { MappingError, ObjectMapper } from '@mapwright/core';
import { describe, expect, it } from 'vitest';
import { failureOf, mistakesOf } from '../../../../testing/failures.ts';

@JsonFilter('fields')
class User {
  @JsonProperty(String) name = 'ada';
  @JsonProperty('user_role', { type: String }) @JsonAlias('rank') role = 'user';
}

const mapper = new ObjectMapper();
const hiding = (...names) => ({ filters: { fields: ({ name }) => !names.includes(name) } });

function eventsOf(run) {
  const events = [];
  run({ filters: { fields: (event) => events.push({ ...event }) > 0 } });
  return events;
}

describe('filters', () => {
  it('decide afresh in each call', () => {
    expect(mapper.toPlain(new User(), hiding('user_role'))).toEqual({ name: 'ada' });
    expect(mapper.toPlain(new User(), hiding('name'))).toEqual({ user_role: 'user' });
  });

  it('see the wire name, value, owner and path on writing', () => {
    const user = new User();
    const [, event] = eventsOf((options) => mapper.toPlain({ all: [user] }, options));
    expect(event).toEqual({ name: 'user_role', value: 'user', owner: user, path: ['all', 0, 'user_role'] });
    expect(event.owner).toBe(user);
  });

  it("see the property's own name, never its alias, and the input's value on reading", () => {
    const events = eventsOf((options) => mapper.readValue('{"rank":"root"}', User, options));
    expect(events.map(({ name, value }) => [name, value])).toEqual([
      ['name', undefined],
      ['user_role', 'root'],
    ]);
  });

  it('see the target as it was before an update', () => {
    const options = { filters: { fields: ({ name, owner }) => name === 'name' || owner.name === 'root' } };
    const user = mapper.updateValue(new User(), '{"name":"root","user_role":"root"}', options);
    expect({ ...user }).toEqual({ name: 'root', role: 'user' });
  });

  it('make what they close neither required nor unknown', () => {
    @JsonFilter('fields')
    class Form {
      @JsonProperty(t.int, { required: true }) count;
    }
    const options = { ...hiding('count'), unknownProperties: 'fail' };
    expect(mapper.readValue('{}', Form, options).count).toBeUndefined();
    expect(mapper.readValue('{"count":"x"}', Form, options).count).toBeUndefined();
  });

  it.each([undefined, {}, { other: () => true }])('must be given (%j)', (filters) => {
    expect(mistakesOf(() => mapper.toPlain(new User(), { filters })).join()).toMatch(
      /@JsonFilter\('fields'\) has no filter/,
    );
    expect(mistakesOf(() => mapper.readValue('{}', User, { filters })).join()).toMatch(/has no filter/);
  });

  it('are not found on Object.prototype', () => {
    @JsonFilter('toString')
    class Odd {
      a = 1;
    }
    expect(mistakesOf(() => mapper.toPlain(new Odd(), { filters: {} })).join()).toMatch(/has no filter/);
  });

  it("must all agree: the class's and the property's, the mapper's and the call's", () => {
    class Team {
      @JsonProperty(t.array(User)) @JsonFilter('team') users = [new User()];
    }
    const filtering = mapper.with(hiding('name'));
    expect(filtering.toPlain(new Team(), { filters: { team: () => true } })).toEqual({
      users: [{ user_role: 'user' }],
    });
    expect(filtering.toPlain(new Team(), { filters: { team: ({ name }) => name === 'name' } })).toEqual({
      users: [{}],
    });
  });

  it("meet a map's keys, and those of any-properties", () => {
    @JsonFilter('fields')
    class Bag {
      @JsonProperty(t.record(t.int)) @JsonFilter('fields') counts = {};
      @JsonAnyGetter() @JsonAnySetter() rest = {};
    }
    const all = { counts: { a: 1, b: 2 }, a: 3, c: 4 };
    expect({ ...mapper.fromPlain(all, Bag, hiding('a')) }).toEqual({ counts: { b: 2 }, rest: { c: 4 } });
    expect(mapper.toPlain(mapper.fromPlain(all, Bag, hiding()), hiding('a'))).toEqual({ counts: { b: 2 }, c: 4 });
  });

  it('do not take the last key of a @JsonPath for a property of the class', () => {
    @JsonFilter('fields')
    class Post {
      @JsonProperty(t.int) id = 1;
      @JsonProperty(t.int) @JsonPath('author', 'id') authorId = 2;
    }
    expect(mapper.toPlain(new Post(), hiding('author'))).toEqual({ id: 1 });
    expect(mapper.readValue('{"author":{"id":9}}', Post, hiding('author')).authorId).toBe(2);
  });

  it('report their exception with the path', () => {
    const cause = new Error('no session');
    const fields = () => {
      throw cause;
    };
    const error = failureOf(MappingError, () => mapper.toPlain(new User(), { filters: { fields } }));
    expect(error.issues[0]).toMatchObject({ code: 'exception', pointer: '/name', cause });
  });
});
