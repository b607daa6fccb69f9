import { JsonAlias, JsonProperty, t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import { extend, field, model, omitFrom, pickFrom } from '@mapwright/model';
import { describe, expect, it, vi } from 'vitest';

const mapper = new ObjectMapper();

class User extends model({
  id: t.bigint,
  name: field(t.string, JsonAlias('login')),
  tags: field(t.array(t.string), { default: () => [] }),
  manager: field(t.nullable(t.string), { default: 'nobody' }),
  password: field(t.optional(t.string), { access: 'write-only' }),
}) {
  greet() {
    return `Hello, ${this.name}`;
  }
}

describe('a model', () => {
  it('is the same whether it is read or constructed', () => {
    const read = mapper.readValue('{"id":505874924095815681,"login":"ada"}', User);
    expect(read).toStrictEqual(new User({ id: 505874924095815681n, name: 'ada' }));
    expect(read.greet()).toBe('Hello, ada');
  });

  it('is written in the order of its fields, without what is hidden', () => {
    const user = mapper.readValue('{"password":"x","name":"ada","id":1}', User, { codegen: 'off' });
    expect(mapper.writeValueAsString(user)).toBe('{"id":1,"name":"ada","tags":[],"manager":"nobody"}');
  });

  it('goes by the name of the class in messages', () => {
    expect(() => mapper.readValue('{"id":1}', User)).toThrow(/User\.name/);
  });

  it('takes a default for undefined, and not for null', () => {
    expect(new User({ id: 1n, name: 'a', manager: undefined }).manager).toBe('nobody');
    expect(new User({ id: 1n, name: 'a', manager: null }).manager).toBe(null);
  });

  it('takes only its own members from the argument', () => {
    const hostile = JSON.parse('{"id":1,"name":"a","greet":1,"constructor":1,"__proto__":{"password":"x"}}');
    for (const given of [hostile, Object.assign({}, hostile)]) {
      expect(new User(given)).toStrictEqual(new User({ id: 1, name: 'a' }));
    }
  });

  it("takes a member from a getter of the argument's class", () => {
    class Row {
      get name() {
        return 'ada';
      }
    }
    expect(new User(new Row()).name).toBe('ada');
  });

  it('may have members with the names of those of every object', () => {
    class Odd extends model({ ['__proto__']: t.record(t.int), toString: t.optional(t.int), constructor: t.int }) {}
    const json = '{"__proto__":{"a":1},"constructor":2}';
    const made = new Odd(JSON.parse(json));
    expect(Object.getPrototypeOf(made)).toBe(Odd.prototype);
    expect(mapper.writeValueAsString(made)).toBe(json);
    expect(mapper.writeValueAsString(mapper.readValue(json, Odd))).toBe(json);
  });

  it("runs the class's constructor and a default once for each value, and no default that is given", () => {
    const [made, next] = [vi.fn(), vi.fn(() => 1)];
    class Counted extends model({ id: field(t.int, { default: next }) }) {
      constructor(members) {
        super(members);
        made();
      }
    }
    class Child extends extend(Counted, { more: t.optional(t.int) }) {}
    mapper.readValue('[{},{}]', t.array(Counted));
    mapper.readValue('{}', Child);
    new Child({});
    new Child({ id: 5 });
    expect([made.mock.calls.length, next.mock.calls.length]).toEqual([5, 4]);
  });
});

describe('a default that is a value', () => {
  class Address extends model({ lines: t.array(t.string) }) {}

  it.each([
    [[[1]], (list) => list[0]],
    [{ a: { b: 1 } }, (record) => record.a],
    [Object.freeze([{}]), (list) => list[0]],
    [new Map([['a', []]]), (map) => map.get('a')],
    [new Set([[]]), (set) => [...set][0]],
    [new Date(5), (date) => date],
    [new URL('https://example.org/'), (url) => url],
    [new Uint8Array([1]), (bytes) => bytes.buffer],
    [new Address({ lines: ['a'] }), (address) => address.lines],
  ])('is copied in depth: %o', (value, inside) => {
    class Holder extends model({ value: field(t.any, { default: value }) }) {}
    const [one, other] = [new Holder().value, mapper.readValue('{}', Holder).value];
    expect(one).toStrictEqual(value);
    expect(new Set([value, one, other].map(inside)).size).toBe(3);
  });

  it('is shared if it cannot change, and refused if it cannot be copied', () => {
    class Money {
      cents = 0;
    }
    const zero = Object.freeze(new Money());
    expect(new (model({ price: field(Money, { default: zero }) }))().price).toBe(zero);
    expect(() => field(Money, { default: new Money() })).toThrow(/instance of Money.*default: \(\) =>/);
  });
});

it.each([
  [() => field(t.int, { defualt: 1 }), /did you mean "default"/],
  [() => field(t.int, JsonAlias('a'), { default: 1 }), /only decorators after its type and options/],
  [() => field(t.int, 'name'), /options as an object/],
  [() => field({ type: t.int }), /field needs a type/],
  [() => model({ id: JsonProperty(t.int) }), /"id" of model needs a type.*field\(type, decorator\)/],
  [() => model({ id: undefined }), /\(\) => TheClass/],
  [() => model({ id: t.optional(field(t.int)) }), /field goes outermost/],
  [() => field(t.array(t.nullable(field(t.int)))), /field goes outermost/],
  [() => model({ ids: [t.int] }), /t\.array/],
  [() => model(t.object({ id: t.int })), /an object of fields/],
  [() => model({}, { name: 'a' }), /only decorators after its fields/],
  [() => extend({ id: t.int }), /takes a class first/],
  [() => omitFrom(User, ['pasword']), /did you mean "password"/],
  [() => pickFrom(User, 'id'), /an array of members' names/],
  [() => new User('ada'), /new User\(…\) takes an object/],
])('refuses %s', (mistake, message) => {
  expect(mistake).toThrow(TypeError);
  expect(mistake).toThrow(message);
});
