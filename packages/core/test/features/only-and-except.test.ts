import { JsonAnySetter, JsonIgnore, JsonProperty, t } from '@mapwright/annotations';
import { createModule, ObjectMapper } from '@mapwright/core';
import { describe, expect, it } from 'vitest';
import { issuesOf } from '../../../../testing/failures.ts';

class Address {
  @JsonProperty(String) city = 'Oslo';
  @JsonProperty(Boolean) verified = false;
}

class User {
  @JsonProperty(t.int) id = 1;
  @JsonProperty(t.nullable(Address)) home = new Address();
  @JsonProperty(t.array(Address)) others = [new Address()];
  @JsonProperty(String) @JsonIgnore() hash = 'h';
}

const mapper = new ObjectMapper();
const city = { city: 'Oslo' };
const address = { city: 'Oslo', verified: false };

describe('paths', () => {
  const cases = [
    [{ only: [] }, {}],
    [{ only: ['home'] }, { home: address }],
    [{ only: ['id', 'others.city'] }, { id: 1, others: [city] }],
    [{ only: ['home', 'home.city'] }, { home: address }],
    [{ only: ['home.*'] }, { home: address }],
    [{ only: ['*.city'] }, { home: city, others: [city] }],
    [{ only: ['**.city'] }, { home: city, others: [city] }],
    [{ only: ['**'] }, { id: 1, home: address, others: [address] }],
    [{ only: ['id.deeper'] }, {}],
    [{ only: ['city'] }, {}],
    [{ except: ['home', 'others.verified'] }, { id: 1, others: [city] }],
    [{ except: ['**.verified', '**.id'] }, { home: city, others: [city] }],
    [{ except: ['*'] }, {}],
    [{ except: ['verified', 'home.*'] }, { id: 1, home: {}, others: [address] }],
    [{ only: ['home'], except: ['home.verified'] }, { home: city }],
    [{ only: ['id'], except: ['id'] }, {}],
  ];

  it.each(cases)('%j selects alike in classes and plain values, both ways', (options, expected) => {
    const plain = { id: 1, home: address, others: [address] };
    expect(mapper.toPlain(new User(), options)).toEqual(expected);
    expect(mapper.toPlain(plain, options)).toEqual(expected);
    expect(mapper.readTree(JSON.stringify(plain), options)).toEqual(expected);
  });

  it('go by wire names', () => {
    const naming = (name) => name.toUpperCase();
    expect(mapper.toPlain(new User(), { naming, only: ['HOME.CITY', 'id'] })).toEqual({ HOME: { CITY: 'Oslo' } });
  });

  it('match a name that has dots in it', () => {
    const value = { 'a.b': 1, a: { b: 2, c: 3 }, d: { 'x.y': 4 } };
    expect(mapper.toPlain(value, { except: ['a.b', '**.x.y'] })).toEqual({ a: { c: 3 }, d: {} });
  });

  it('pass through sets, tuples, unions, maps and embedded JSON', () => {
    const type = t.set(t.tuple(t.union(t.int, t.map(t.int, t.embedded(Address)))));
    const value = new Set([[new Map([[7, new Address()]])]]);
    expect(mapper.toPlain(value, { type, only: ['7.city'] })).toEqual([[{ 7: '{"city":"Oslo"}' }]]);
  });

  it('apply to what a serializer or toJSON returns', () => {
    class Legacy {
      toJSON() {
        return address;
      }
    }
    const modules = [createModule({ serializers: [[Address, (value) => ({ ...value })]] })];
    const value = { a: new Legacy(), b: new Address() };
    expect(mapper.toPlain(value, { modules, except: ['*.verified'] })).toEqual({ a: city, b: city });
  });

  it('start below `at` and the root name', () => {
    const input = '{"data":{"city":"Rome","verified":true}}';
    for (const framing of [{ at: '/data' }, { wrapRoot: 'data' }])
      expect({ ...mapper.readValue(input, Address, { ...framing, only: ['city'] }) }).toEqual({
        city: 'Rome',
        verified: false,
      });
  });
});

describe('narrowing', () => {
  it('opens nothing that the class closes', () => {
    expect(mapper.toPlain(new User(), { only: ['hash', 'id'] })).toEqual({ id: 1 });
    expect(mapper.readValue('{"hash":"x"}', User, { only: ['hash'] }).hash).toBe('h');
  });

  it("cannot widen the mapper's lists in a call", () => {
    const narrow = mapper.with({ only: ['id', 'home'], except: ['home.verified'] });
    expect(narrow.toPlain(new User(), { only: ['home', 'others'], except: [] })).toEqual({ home: city });
  });

  it('reads a list as it is at each call, and as it was for a mapper', () => {
    const only = ['id'];
    const fixed = mapper.with({ only });
    expect(mapper.toPlain(new User(), { only })).toEqual({ id: 1 });
    only[0] = 'home';
    expect(mapper.toPlain(new User(), { only })).toEqual({ home: address });
    expect(fixed.toPlain(new User())).toEqual({ id: 1 });
  });

  it('neither requires nor checks what is closed', () => {
    const type = t.object({ a: t.int, b: t.int, c: t.int });
    expect(mapper.readValue('{"a":1,"b":"x"}', type, { only: ['a'], unknownProperties: 'fail' })).toEqual({ a: 1 });
  });

  it('keeps a name from an any-setter in every letter case, where case does not count', () => {
    class Bag {
      @JsonAnySetter() rest = {};
    }
    const options = { except: ['role'], caseInsensitive: true };
    expect(mapper.readValue('{"ROLE":"root","a":1}', Bag, options).rest).toEqual({ a: 1 });
  });
});

describe('an update', () => {
  function verifiedUser() {
    const user = new User();
    for (const each of [user.home, ...user.others]) each.verified = true;
    return user;
  }

  it.each([{ only: ['home.city'] }, { except: ['home.verified'] }])(
    'under %j keeps the closed part of a nested object',
    (options) => {
      const { home } = mapper.updateValue(verifiedUser(), '{"home":{"city":"Rome","verified":false}}', options);
      expect({ ...home }).toEqual({ city: 'Rome', verified: true });
    },
  );

  it('cannot clear an object of which only a part is open', () => {
    const update = () => mapper.updateValue(new User(), '{"home":null}', { only: ['home.city'] });
    expect(issuesOf(update)).toEqual(['unexpected-null /home']);
  });

  it('cannot clear one in a map either', () => {
    const target = new Map([['home', new Address()]]);
    const options = { type: t.map(String, t.nullable(Address)), only: ['*.city'] };
    expect(issuesOf(() => mapper.updateValue(target, '{"home":null}', options))).toEqual(['unexpected-null /home']);
  });

  it('keeps the closed part of an object of no declared type', () => {
    class Profile {
      @JsonProperty(t.any) settings = { theme: 'light', quota: 5 };
    }
    const { settings } = mapper.updateValue(new Profile(), '{"settings":{"theme":"dark"}}', {
      only: ['settings.theme'],
    });
    expect(settings).toEqual({ theme: 'dark', quota: 5 });
  });

  it('replaces an object that is open as a whole', () => {
    const { home } = mapper.updateValue(verifiedUser(), '{"home":{"city":"Rome"}}', { only: ['home'] });
    expect({ ...home }).toEqual({ city: 'Rome', verified: false });
  });
});
