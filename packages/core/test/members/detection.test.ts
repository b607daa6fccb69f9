import { JsonAlias, JsonAutoDetect, JsonIgnore, JsonProperty, t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import { describe, expect, it } from 'vitest';
import { issuesOf } from '../../../../testing/failures.ts';

const mapper = new ObjectMapper();

describe('a class with a @JsonProperty', () => {
  class Account {
    @JsonProperty(String) name = 'a';
    role = 'user';
    toJSON() {
      return 'not this';
    }
  }

  it('binds only its decorated members', () => {
    expect(mapper.writeValueAsString(new Account())).toBe('{"name":"a"}');
    expect(mapper.readValue('{"name":"b","role":"admin"}', Account)).toEqual({ name: 'b', role: 'user' });
  });

  it('binds the others too under @JsonAutoDetect, in the order declared', () => {
    @JsonAutoDetect()
    class Mixed {
      first = 1;
      @JsonProperty('2nd', { type: t.decimal }) second = '2.0';
      third = 3;
    }
    expect(mapper.writeValueAsString(new Mixed())).toBe('{"first":1,"2nd":2.0,"third":3}');
    expect(mapper.readValue('{"2nd":4.0,"third":5}', Mixed)).toEqual({ first: 1, second: '4.0', third: 5 });
  });
});

describe('a class with no @JsonProperty', () => {
  class Address {
    city = '';
  }
  class Profile {
    name = '';
    age = 0;
    id = 0n;
    active = false;
    since = new Date(0);
    address = new Address();
    tags = [];
    nickname = null;
    note;
  }

  it('reads each field as the type of its initial value, or else as t.any', () => {
    const json = { name: 'a', age: 1.5, id: 2, since: '1970-01-02', address: { city: 'b' }, tags: [1, 'c'] };
    const profile = mapper.fromPlain({ ...json, nickname: { any: 1 }, note: [true] }, Profile);
    expect(profile).toMatchObject({ ...json, id: 2n, since: new Date(864e5), nickname: { any: 1 }, note: [true] });
    expect(profile.address).toBeInstanceOf(Address);
  });

  it('refuses values of another type', () => {
    expect(issuesOf(() => mapper.readValue('{"name":1,"active":"false","since":null,"tags":{}}', Profile))).toEqual([
      'wrong-type /name',
      'wrong-type /active',
      'unexpected-null /since',
      'wrong-type /tags',
    ]);
  });

  it('requires nothing, and takes no field that a fresh instance lacks', () => {
    expect(mapper.readValue('{"isAdmin":true}', Profile)).toStrictEqual(new Profile());
  });

  it('writes the own enumerable fields that each instance has, as what they are', () => {
    const later = Object.assign(new Address(), { city: 5, zip: '1' });
    Object.defineProperty(later, 'hidden', { value: 1 });
    expect(mapper.writeValueAsString([new Address(), later])).toBe('[{"city":""},{"city":5,"zip":"1"}]');
  });

  it('binds no method, function, accessor, static or #private member', () => {
    class Widget {
      static count = 0;
      #secret = 1;
      onClick = () => 'clicked';
      size = 1;
      get secret() {
        return this.#secret;
      }
      set secret(value) {
        this.#secret = value;
      }
      draw() {}
    }
    const widget = mapper.readValue('{"count":2,"secret":2,"onClick":2,"draw":2}', Widget);
    expect([Widget.count, widget.secret, widget.onClick(), widget.draw]).toEqual([
      0,
      1,
      'clicked',
      Widget.prototype.draw,
    ]);
    expect(mapper.writeValueAsString(widget)).toBe('{"size":1}');
  });

  it('heeds its other decorators', () => {
    class Login {
      @JsonAlias('user') name = '';
      @JsonIgnore() password = 'secret';
    }
    const login = mapper.readValue('{"user":"a","password":"b"}', Login);
    expect(login).toEqual({ name: 'a', password: 'secret' });
    expect(mapper.writeValueAsString(login)).toBe('{"name":"a"}');
  });

  it('binds nothing under @JsonAutoDetect(false)', () => {
    @JsonAutoDetect(false)
    class Closed {
      secret = 1;
    }
    expect(mapper.writeValueAsString(mapper.readValue('{"secret":2}', Closed))).toBe('{}');
  });

  it('may be a constructor function', () => {
    function Counter() {
      this.count = 0;
    }
    expect(mapper.readValue('{"count":2}', Counter)).toStrictEqual(Object.assign(new Counter(), { count: 2 }));
  });
});

describe('toJSON', () => {
  class Version {
    major = 1;
    internal = 'x';
    toJSON() {
      return { text: `v${this.major}`, at: new Date(0) };
    }
  }
  const written = '{"text":"v1","at":"1970-01-01T00:00:00.000Z"}';

  it('speaks for an undecorated class, declared or not, and for a plain object', () => {
    expect(mapper.writeValueAsString(new Version())).toBe(written);
    expect(mapper.writeValueAsString([new Version()], { type: t.array(Version) })).toBe(`[${written}]`);
    expect(mapper.writeValueAsString({ a: { toJSON: () => 5n } })).toBe('{"a":5}');
  });

  it('is not got round by writing a copy as the class', () => {
    expect(issuesOf(() => mapper.writeValueAsString({ ...new Version() }, { type: Version }))).toEqual(['wrong-type']);
  });

  it('does not get round @JsonIgnore', () => {
    class Session {
      user = 'a';
      @JsonIgnore() token = 'secret';
      toJSON() {
        return { ...this };
      }
    }
    expect(mapper.writeValueAsString(new Session())).toBe('{"user":"a"}');
  });

  it('may return the object itself, as with JSON.stringify', () => {
    class Same {
      a = 1;
      toJSON() {
        return this;
      }
    }
    expect(mapper.writeValueAsString(new Same())).toBe('{"a":1}');
  });

  it('has its exception reported with the path', () => {
    const broken = { toJSON: () => JSON.parse('{') };
    expect(issuesOf(() => mapper.writeValueAsString({ a: [broken] }))).toEqual(['exception /a/0']);
  });
});
