import { JsonAutoDetect, JsonCreator, JsonNaming, JsonProperty, t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import { extend, field, model, omitFrom, partialOf, pickFrom } from '@mapwright/model';
import { snakeCase } from '@mapwright/naming';
import { JsonSubTypes, JsonTypeInfo, JsonTypeName } from '@mapwright/polymorphism';
import { describe, expect, it, vi } from 'vitest';

const mapper = new ObjectMapper();

class Stated extends model(
  {
    screenName: t.string,
    tags: field(t.array(t.string), { default: [] }),
    manager: t.nullable(t.string),
    password: field(t.optional(t.string), { access: 'write-only' }),
  },
  JsonNaming(snakeCase),
) {
  get shout() {
    return this.screenName.toUpperCase();
  }
}

@JsonNaming(snakeCase)
class Decorated {
  @JsonProperty(t.string) screenName;
  @JsonProperty(t.array(t.string)) tags = [];
  @JsonProperty(t.nullable(t.string)) manager;
  @JsonProperty(t.optional(t.string), { access: 'write-only' }) password;
  get shout() {
    return this.screenName.toUpperCase();
  }
}

describe.each([Stated, Decorated])('derived from $name', (User) => {
  it('a partial class has no key for a missing member, and no default', () => {
    class Changes extends partialOf(User) {}
    expect(Object.keys(mapper.readValue('{}', Changes))).toEqual([]);
    expect({ ...mapper.readValue('{"screen_name":"a"}', Changes) }).toStrictEqual({ screenName: 'a' });
    expect({ ...new Changes({ manager: null, tags: undefined, other: 1 }) }).toStrictEqual({ manager: null });
    expect(mapper.writeValueAsString([new Changes(), new Changes({ password: 'x' })])).toBe('[{},{}]');
    expect(Object.keys(new (pickFrom(Changes, ['tags']))())).toEqual([]);
  });

  it('picked members keep their defaults, which are not shared', () => {
    class Brief extends pickFrom(User, ['screenName', 'tags', 'shout']) {}
    const [read, made] = [mapper.readValue('{"screen_name":"a","manager":"b"}', Brief), new Brief({ screenName: 'a' })];
    expect({ ...read }).toStrictEqual({ screenName: 'a', tags: [] });
    expect(made).toStrictEqual(read);
    expect(made.tags).not.toBe(read.tags);
    expect(made.shout).toBe('A');
    expect(() => mapper.readValue('{}', Brief)).toThrow(/Brief\.screenName/);
  });

  it('an omitted member is neither taken, read nor written', () => {
    class Anonymous extends omitFrom(User, ['screenName', 'tags']) {}
    const user = Object.assign(new User(), { screenName: 'a', manager: 'b', password: 'x' });
    expect({ ...new Anonymous(user) }).toStrictEqual({ manager: 'b', password: 'x' });
    expect({ ...mapper.readValue('{"screen_name":"a"}', Anonymous) }).toStrictEqual({ manager: null });
    expect(mapper.toPlain(user, { type: Anonymous })).toEqual({ manager: 'b' });
  });

  it('they nest, and can be extended', () => {
    class Tagged extends extend(pickFrom(omitFrom(User, ['manager']), ['tags']), { byWhom: t.string }) {}
    expect(mapper.toPlain(new Tagged({ byWhom: 'a' }))).toEqual({ tags: [], by_whom: 'a' });
  });
});

it('runs the default of a picked member once, and that of no other', () => {
  const [kept, dropped] = [vi.fn(() => 1), vi.fn(() => 2)];
  class Both extends model({ a: field(t.int, { default: kept }), b: field(t.int, { default: dropped }) }) {}
  class One extends pickFrom(Both, ['a']) {}
  expect([new One(), new One({ a: 5 }), mapper.readValue('{}', One)].map(({ a }) => a)).toEqual([1, 5, 1]);
  expect([kept.mock.calls.length, dropped.mock.calls.length]).toEqual([2, 0]);
});

it('takes no default from what a creator makes of a missing argument', () => {
  @JsonCreator(['name', 'size'])
  class Label {
    @JsonProperty(String) name;
    @JsonProperty(t.int, { required: false }) size;
    constructor(name, size = 12) {
      this.name = String(name);
      this.size = size;
    }
  }
  const Same = omitFrom(Label, []);
  expect({ ...mapper.readValue('{"name":"a"}', Same) }).toEqual({ name: 'a', size: 12 });
  expect(() => mapper.readValue('{}', Same)).toThrow(/\/name.*missing/);
});

it('derives from a class whose fields are detected', () => {
  class Plain {
    at = new Date(0);
    seen = new Set();
    token = 'secret';
  }
  const changes = mapper.readValue('{"at":"2024-05-01","seen":[1]}', partialOf(Plain));
  expect({ ...changes }).toStrictEqual({ at: new Date('2024-05-01'), seen: new Set([1]) });
  expect(mapper.toPlain(new Plain(), { type: pickFrom(Plain, ['seen']) })).toEqual({ seen: [] });
  expect(Object.keys(mapper.readValue('{"token":"x"}', omitFrom(Plain, ['token'])))).toEqual(['at', 'seen']);
});

it('leaves out the backing field of an omitted accessor', () => {
  @JsonAutoDetect()
  class Account {
    id = 1;
    @JsonProperty('token', { type: String }) _token = 'secret';
    get token() {
      return this._token;
    }
  }
  const Public = omitFrom(Account, ['token']);
  expect(mapper.toPlain(new Public())).toEqual({ id: 1 });
});

it("keeps a subtype's id", () => {
  class Animal extends model(
    { name: t.string },
    JsonTypeInfo({ property: 'kind' }),
    JsonSubTypes(() => [Dog]),
  ) {}
  class Dog extends extend(Animal, { tricks: t.int }, JsonTypeName('dog')) {}
  class Brief extends omitFrom(Dog, ['tricks']) {}
  expect(mapper.toPlain(new Brief({ name: 'Rex' }))).toEqual({ kind: 'dog', name: 'Rex' });
  expect(mapper.readValue('{"kind":"dog","name":"Rex"}', Brief)).toBeInstanceOf(Brief);
});
