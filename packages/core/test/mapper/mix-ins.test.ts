import {
  annotate,
  compose,
  JsonAlias,
  JsonCreator,
  JsonIgnore,
  JsonInclude,
  JsonNaming,
  JsonProperty,
  mixIn,
  t,
} from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import { snakeCase } from '@mapwright/naming';
import { describe, expect, it } from 'vitest';

const mapper = new ObjectMapper();

describe('annotate', () => {
  it('binds a class, its members and its factory without decorator syntax', () => {
    class Vector {
      xPart;
      static of(xPart) {
        return Object.assign(new Vector(), { xPart, made: true });
      }
    }
    annotate(Vector, {
      class: JsonNaming(snakeCase),
      properties: { xPart: [JsonProperty(t.bigint), JsonAlias('x')] },
      statics: { of: JsonCreator(['xPart']) },
    });
    const vector = mapper.readValue('{"x":1}', Vector);
    expect(vector).toEqual({ xPart: 1n, made: true });
    expect(mapper.writeValueAsString(vector)).toBe('{"x_part":1}');
  });

  it('reaches mappers and writers that have used the class already', () => {
    class Session {
      @JsonProperty(String) token = 'secret';
    }
    const writer = mapper.writerFor(Session);
    expect(writer.writeValueAsString(new Session())).toBe('{"token":"secret"}');
    annotate(Session, { properties: { token: JsonIgnore() } });
    expect([mapper, writer].map((each) => each.writeValueAsString(new Session()))).toEqual(['{}', '{}']);
  });
});

describe('compose', () => {
  it('makes one decorator of several, for members or classes, to be used any number of times', () => {
    const Id = compose(JsonProperty(t.bigint), JsonAlias('key'));
    const Api = () => compose(JsonNaming(snakeCase), JsonInclude('non-null'));
    @Api()
    class Order {
      @Id orderId;
      @JsonProperty(t.nullable(String)) note;
    }
    class Item {
      @Id id;
    }
    expect(mapper.writeValueAsString(mapper.readValue('[{"key":1},{"key":2}]', t.tuple(Order, Item)))).toBe(
      '[{"order_id":1},{"id":2}]',
    );
  });
});

describe('mixIn', () => {
  class User {
    @JsonProperty('login', { type: String }) @JsonAlias('user') name = 'a';
    @JsonProperty(String) @JsonIgnore() email = 'a@example.org';
  }
  class Admin extends User {}
  const using = (...mixIns) => mapper.with({ mixIns });
  const renamed = (name, target = User) => mixIn(target, { properties: { name: JsonProperty(name) } });

  it("overrides what it names of the class's own, for one mapper", () => {
    const mixed = using(mixIn(User, { properties: { name: JsonProperty('id'), email: JsonIgnore(false) } }));
    expect(mixed.toPlain(mixed.readValue('{"user":"b"}', User))).toEqual({ id: 'b', email: 'a@example.org' });
    expect(mapper.toPlain(new User())).toEqual({ login: 'a' });
  });

  it("takes the decorators of another class, and of that one's parents", () => {
    @JsonNaming((name) => name.toUpperCase())
    abstract class Loud {}
    abstract class UserMixIn extends Loud {
      @JsonIgnore() name;
      @JsonIgnore(false) email;
    }
    const user = using(mixIn(User, UserMixIn)).readValue('{"EMAIL":"b@example.org"}', User);
    expect(user).toBeInstanceOf(User);
    expect(using(mixIn(User, UserMixIn)).toPlain(user)).toEqual({ EMAIL: 'b@example.org' });
  });

  it('reaches subclasses, but not parents', () => {
    expect(using(renamed('id')).toPlain(new Admin())).toEqual({ id: 'a' });
    expect(using(renamed('id', Admin)).toPlain([new User(), new Admin()])).toEqual([{ login: 'a' }, { id: 'a' }]);
  });

  it('adds to earlier mix-ins, and the last one wins', () => {
    const shown = mixIn(User, { properties: { email: JsonIgnore(false) } });
    expect(Object.keys(using(shown, renamed('first')).toPlain(new User(), { mixIns: [renamed('last')] }))).toEqual([
      'last',
      'email',
    ]);
  });

  it('gives a third-party class types and a creator', () => {
    class Point {
      constructor(readonly x) {}
    }
    const mixed = using(mixIn(Point, { class: JsonCreator(['x']), properties: { x: JsonProperty(t.bigint) } }));
    expect(mixed.readValue('{"x":1}', Point)).toStrictEqual(new Point(1n));
  });

  it('hides one field of an undecorated class, and leaves the rest', () => {
    class Config {
      host = 'example.org';
      key = 'secret';
    }
    expect(using(mixIn(Config, { properties: { key: JsonIgnore() } })).toPlain(new Config())).toEqual({
      host: 'example.org',
    });
  });

  it('shows nothing that toJSON left out, when it hides one more field', () => {
    class Customer {
      name = 'a';
      email = 'a@example.org';
      passwordHash = 'secret';
      toJSON() {
        return { name: this.name, email: this.email };
      }
    }
    expect(using(mixIn(Customer, { properties: { email: JsonIgnore() } })).toPlain(new Customer())).toEqual({
      name: 'a',
    });
  });
});
