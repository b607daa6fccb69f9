import {
  JsonAlias,
  JsonCreator,
  JsonIgnore,
  JsonMerge,
  JsonNulls,
  JsonProperty,
  JsonSetter,
  mixIn,
  t,
} from '@mapwright/annotations';
import { MappingError, ObjectMapper } from '@mapwright/core';
import { describe, expect, it } from 'vitest';
import { issuesOf, mistakesOf } from '../../../../testing/failures.ts';

class Address {
  @JsonProperty(String) city = 'Oslo';
  @JsonProperty(String) street = 'Main';
}

class User {
  @JsonProperty(String, { required: true }) name = 'ada';
  @JsonProperty(t.nullable(t.int)) age = 36;
  @JsonProperty(Address) work = new Address();
  @JsonProperty(t.array(String)) roles = ['a'];
  @JsonProperty(t.nullable(Address)) @JsonMerge() home = new Address();
  @JsonProperty(t.array(String)) @JsonMerge() tags = ['a'];
  @JsonProperty(t.set(t.int)) @JsonMerge() codes = new Set([1]);
  @JsonProperty(t.map(t.int, Address)) @JsonMerge() places = new Map([[1, new Address()]]);
  @JsonProperty(t.any) @JsonMerge() settings = { ui: { theme: 'light', size: 1 } };
}

const mapper = new ObjectMapper();

describe('updateValue', () => {
  it('sets what is present, requires nothing and returns the target', () => {
    const user = new User();
    expect(mapper.updateValue(user, '{"age":null}')).toBe(user);
    expect(user).toStrictEqual(Object.assign(new User(), { age: null }));
  });

  it('replaces objects and lists that do not merge', () => {
    const user = new User();
    const { work, roles } = user;
    work.street = 'Side';
    mapper.updateValue(user, '{"work":{"city":"Rome"},"roles":["b"]}');
    expect([user.work.street, user.roles, work.city, roles]).toEqual(['Main', ['b'], 'Oslo', ['a']]);
  });

  it('requires the properties of an object that it makes', () => {
    const options = { type: t.object({ point: t.object({ x: t.int, y: t.int }) }) };
    expect(issuesOf(() => mapper.updateValue({ point: { x: 1, y: 2 } }, '{"point":{"x":5}}', options))).toEqual([
      'missing /point/y',
    ]);
  });

  it("follows @JsonNulls, aliases and the call's options", () => {
    const mixIns = [mixIn(User, { properties: { age: JsonNulls('skip'), name: JsonAlias('login') } })];
    const user = mapper.updateValue(new User(), '{"age":null,"LOGIN":5}', {
      mixIns,
      caseInsensitive: true,
      coercion: 'lenient',
    });
    expect(user).toMatchObject({ age: 36, name: '5' });
  });

  it('calls a setter once, and only for a value that is present', () => {
    const calls = [];
    class Form {
      @JsonSetter('a', t.int) setA(value) {
        calls.push(['a', value]);
      }
      @JsonSetter('b', t.nullable(t.int)) setB(value) {
        calls.push(['b', value]);
      }
    }
    mapper.updateValue(new Form(), '{"a":1}');
    expect(calls).toEqual([['a', 1]]);
  });

  it('takes plain objects, maps and lists as targets', () => {
    expect(mapper.updateValue({ a: { b: 1 }, c: 2 }, '{"a":{"d":3}}')).toEqual({ a: { b: 1, d: 3 }, c: 2 });
    expect(mapper.updateValue(new Map([['a', 1]]), '{"b":2}')).toEqual(new Map(Object.entries({ a: 1, b: 2 })));
    expect(mapper.updateValue([1], '[2]')).toEqual([1, 2]);
    expect(mapper.updateValue(new Set([1]), '[2]')).toEqual(new Set([1, 2]));
  });

  it('updates an instance inside a plain target by its class', () => {
    const target = { home: new Address() };
    mapper.updateValue(target, '{"home":{"city":"Rome","admin":true}}');
    expect(target.home).toStrictEqual(Object.assign(new Address(), { city: 'Rome' }));
  });

  it('never reaches a prototype', () => {
    const input = '{"__proto__":{"polluted":1},"constructor":{"prototype":{"polluted":1}}}';
    const targets = [mapper.updateValue({}, input), mapper.updateValue(new User(), `{"settings":${input}}`).settings];
    expect([{}, ...targets].map(({ polluted }) => polluted)).toEqual([undefined, undefined, undefined]);
  });

  it.each(['null', '[]', '1'])('refuses %s for an object', (input) => {
    expect(() => mapper.updateValue(new User(), input)).toThrow(MappingError);
    expect(() => mapper.updateValue({ a: 1 }, input)).toThrow(MappingError);
  });
});

describe('@JsonMerge', () => {
  const input =
    '{"name":"b","home":{"city":"Rome"},"tags":["b"],"codes":[1,2],"places":{"1":{"city":"Rome"},"2":{}},"settings":{"ui":{"size":2}}}';
  const rome = { city: 'Rome', street: 'Side' };

  it('goes into objects and maps, and appends to lists, all in place', () => {
    const user = new User();
    user.home.street = 'Side';
    user.places.get(1).street = 'Side';
    const before = { ...user };
    mapper.updateValue(user, input);
    expect(user).toMatchObject({
      home: rome,
      tags: ['a', 'b'],
      codes: new Set([1, 2]),
      settings: { ui: { theme: 'light', size: 2 } },
    });
    expect([...user.places.values()]).toEqual([rome, new Address()]);
    for (const key of ['home', 'tags', 'codes', 'places', 'settings']) expect(user[key]).toBe(before[key]);
  });

  it('merges into initial values on reading', () => {
    expect(mapper.readValue(input, User)).toStrictEqual(mapper.updateValue(new User(), input));
  });

  it('sets null, and makes an object where there is none', () => {
    const user = mapper.updateValue(new User(), '{"home":null}');
    expect(user.home).toBeNull();
    expect(mapper.updateValue(user, '{"home":{}}').home).toStrictEqual(new Address());
  });

  it("goes into a subclass by the subclass's properties", () => {
    class Flat extends Address {
      @JsonProperty(t.int) floor = 1;
      @JsonIgnore() street = 'Main';
    }
    const user = Object.assign(new User(), { home: new Flat() });
    expect({ ...mapper.updateValue(user, '{"home":{"floor":2,"street":"x"}}').home }).toEqual({
      city: 'Oslo',
      street: 'Main',
      floor: 2,
    });
  });

  it('goes into the alternative of a union that the member holds', () => {
    class Contact {
      @JsonProperty(t.union(String, Address)) @JsonMerge() place = Object.assign(new Address(), { street: 'Side' });
    }
    expect({ ...mapper.updateValue(new Contact(), '{"place":{"city":"Rome"}}').place }).toEqual(rome);
  });

  it('fills a list that has only a getter, and one whose getter gives copies', () => {
    class Lists {
      #fixed = [1];
      #copied = [1];
      @JsonProperty(t.array(t.int)) @JsonMerge() get fixed() {
        return this.#fixed;
      }
      @JsonProperty(t.array(t.int)) @JsonMerge() get copied() {
        return [...this.#copied];
      }
      set copied(items) {
        this.#copied = [...items];
      }
    }
    const text = '{"fixed":[2],"copied":[2]}';
    for (const lists of [mapper.readValue(text, Lists), mapper.updateValue(new Lists(), text)])
      expect(mapper.toPlain(lists)).toEqual({ fixed: [1, 2], copied: [1, 2] });
  });

  it.each([[['tags']], ['object']])('is a mistake on an argument of the creator %j', (args) => {
    const mixIns = [mixIn(User, { class: JsonCreator(args) })];
    expect(mistakesOf(() => mapper.readerFor(User, { mixIns })).join()).toMatch(
      /@JsonMerge needs a value to merge into/,
    );
  });
});
