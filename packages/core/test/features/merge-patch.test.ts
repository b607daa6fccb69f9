import {
  JsonAnyGetter,
  JsonAnySetter,
  JsonCreator,
  JsonDeserialize,
  JsonIgnore,
  JsonIgnoreProperties,
  JsonMerge,
  JsonNulls,
  JsonPath,
  JsonProperty,
  JsonUnwrapped,
  JsonView,
  t,
} from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import { JsonSubTypes, JsonTypeInfo } from '@mapwright/polymorphism';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { issuesOf } from '../../../../testing/failures.ts';

const mapper = new ObjectMapper();
const patched = (target, patch, options?) => mapper.mergePatch(target, JSON.stringify(patch), options);

describe('a patch of plain data', () => {
  // The cases of RFC 7396, appendix A.
  it.each([
    [{ a: 'b' }, { a: 'c' }, { a: 'c' }],
    [{ a: 'b' }, { b: 'c' }, { a: 'b', b: 'c' }],
    [{ a: 'b' }, { a: null }, {}],
    [{ a: 'b', b: 'c' }, { a: null }, { b: 'c' }],
    [{ a: ['b'] }, { a: 'c' }, { a: 'c' }],
    [{ a: 'c' }, { a: ['b'] }, { a: ['b'] }],
    [{ a: { b: 'c' } }, { a: { b: 'd', c: null } }, { a: { b: 'd' } }],
    [{ a: [{ b: 'c' }] }, { a: [1] }, { a: [1] }],
    [
      ['a', 'b'],
      ['c', 'd'],
      ['c', 'd'],
    ],
    [{ a: 'b' }, ['c'], ['c']],
    [{ a: 'foo' }, null, null],
    [{ a: 'foo' }, 'bar', 'bar'],
    [{ e: null }, { a: 1 }, { e: null, a: 1 }],
    [[1, 2], { a: 'b', c: null }, { a: 'b' }],
    [{}, { a: { bb: { ccc: null } } }, { a: { bb: {} } }],
  ])('%j with %j gives %j', (target, patch, result) => {
    expect(patched(target, patch)).toStrictEqual(result);
  });

  it("agrees with the RFC's algorithm", () => {
    const isObject = (value) => typeof value === 'object' && value !== null && !Array.isArray(value);
    const expected = (target, patch) => {
      if (!isObject(patch)) return patch;
      const result = new Map(isObject(target) ? Object.entries(target) : []);
      for (const [key, value] of Object.entries(patch)) {
        if (value === null) result.delete(key);
        else result.set(key, expected(result.get(key), value));
      }
      return Object.fromEntries(result);
    };
    const { value } = fc.letrec((tie) => ({
      value: fc.oneof(
        { maxDepth: 3 },
        fc.constantFrom(null, 1, 'a'),
        fc.array(tie('value'), { maxLength: 2 }),
        fc.dictionary(fc.constantFrom('a', 'b', '__proto__', 'constructor'), tie('value')),
      ),
    }));
    const property = fc.property(value.map(JSON.stringify), value.map(JSON.stringify), (target, patch) => {
      const result = mapper.mergePatch(JSON.parse(target), patch);
      expect(JSON.stringify(result)).toBe(JSON.stringify(expected(JSON.parse(target), JSON.parse(patch))));
    });
    fc.assert(property, { seed: 7396, numRuns: 400 });
  });
});

class Address {
  @JsonProperty(String) city = 'A';
  @JsonProperty(t.optional(String)) street? = 'Main';
  @JsonProperty(t.optional(Boolean), { access: 'read-only' }) checked? = false;
}

class User {
  @JsonProperty(String) name = 'Ada';
  @JsonProperty(t.optional(String)) nick? = 'a';
  @JsonProperty(t.nullable(String)) note = 'n';
  @JsonProperty(t.nullable(Address)) address = Object.assign(new Address(), { checked: true });
  @JsonProperty(t.optional(Address)) other?: Address;
  @JsonProperty(t.array(t.any)) @JsonMerge() list = [1];
  @JsonProperty(t.map(t.int, Address)) places = new Map([
    [1, new Address()],
    [2, new Address()],
  ]);
  @JsonProperty(t.optional(String)) @JsonView('staff') rank? = 'r';
  @JsonIgnore() hash? = 'h';
}

describe('a patch of an instance', () => {
  it('merges objects and maps at every depth, in place', () => {
    const user = new User();
    const { address } = user;
    expect(patched(user, { address: { city: 'B' }, places: { 1: { city: 'C' }, 2: null } })).toBe(user);
    expect(user.address).toBe(address);
    expect({ ...address }).toEqual({ city: 'B', street: 'Main', checked: true });
    expect([...user.places]).toMatchObject([[1, { city: 'C', street: 'Main' }]]);
  });

  it('removes an optional member, sets a nullable one, and refuses null for any other', () => {
    const user = patched(new User(), { nick: null, note: null });
    expect(['nick' in user, user.note]).toEqual([false, null]);
    expect(issuesOf(() => patched(user, { nick: 'b', name: null }))).toEqual(['unexpected-null /name']);
    expect('nick' in user).toBe(false);
  });

  it('refuses null for an auto-detected field', () => {
    class Plain {
      name = 'Ada';
    }
    expect(issuesOf(() => patched(new Plain(), { name: null }))).toEqual(['unexpected-null /name']);
  });

  it('replaces lists, and leaves the nulls in them', () => {
    expect(patched(new User(), { list: [null, { a: null }] }).list).toEqual([null, { a: null }]);
  });

  it('makes an object that was not there, without what the patch removes', () => {
    const { other } = patched(new User(), { other: { street: null } });
    expect([other instanceof Address, other.city, 'street' in other]).toEqual([true, 'A', false]);
  });

  it('follows @JsonNulls', () => {
    class Quiet {
      @JsonProperty(t.optional(String)) @JsonNulls('skip') note? = 'n';
    }
    expect(patched(new Quiet(), { note: null }).note).toBe('n');
  });

  it('is undone whole, removals too, when the check refuses it', () => {
    const user = new User();
    const check = () => {
      throw new Error('no');
    };
    const patch = { nick: null, address: { street: null }, places: { 1: null }, list: [] };
    expect(issuesOf(() => patched(user, patch, { check }))).toEqual(['exception']);
    expect(user).toStrictEqual(new User());
  });

  it('reaches unwrapped members, paths and unknown properties', () => {
    class Shaped {
      @JsonProperty(Address) @JsonUnwrapped() address = new Address();
      @JsonProperty(t.optional(t.int)) @JsonPath('size', 'width') width? = 1;
      @JsonAnyGetter() @JsonAnySetter() rest = { a: { b: 1 }, c: 2 };
    }
    const shaped = patched(new Shaped(), { street: null, size: null, a: { d: 3 }, c: null });
    expect(mapper.writeValueAsString(shaped)).toBe('{"city":"A","checked":false,"a":{"b":1,"d":3}}');
  });

  it('keeps the required keys of a record', () => {
    const type = t.record(t.int, { keys: t.literal('en', 'de') });
    expect(issuesOf(() => patched({ en: 1, de: 2 }, { de: null }, { type }))).toEqual(['missing /de']);
  });
});

describe('what is closed', () => {
  it('is neither set nor removed', () => {
    const user = patched(new User(), { hash: null, rank: null, address: { checked: null } }, { view: 'public' });
    expect(user).toStrictEqual(new User());
    expect(patched(user, { nick: null, places: { 1: null } }, { except: ['nick', 'places.1'] })).toStrictEqual(
      new User(),
    );
  });

  it('is not dropped with the object or the list that a path leads through', () => {
    const user = new User();
    expect(issuesOf(() => patched(user, { address: null }, { except: ['address.street'] }))).toEqual([
      'unexpected-null /address',
    ]);
    expect(issuesOf(() => patched(user, { places: { 1: null } }, { only: ['places.*.city'] }))).toEqual([
      'immutable /places/1',
    ]);
    expect(issuesOf(() => patched(user, { list: [] }, { except: ['list.id'] }))).toEqual(['immutable /list']);
  });
});

describe('a value that cannot be changed in place', () => {
  @JsonCreator(['x', 'y'])
  class Point {
    @JsonProperty(t.int) x;
    @JsonProperty(t.int) y;
    constructor(x, y) {
      Object.freeze(Object.assign(this, { x, y }));
    }
  }
  const Pair = t.codec(t.object({ a: t.int, b: t.optional(t.int) }), {
    read: ({ a, b }) => [a, b],
    write: ([a, b]) => ({ a, b }),
  });
  const Shape = t.union(t.object({ kind: t.literal('dot') }), t.object({ kind: t.literal('box'), w: t.int, h: t.int }));

  class Drawing {
    @JsonProperty(Point) point = new Point(1, 2);
    @JsonProperty(Pair) pair = [1, 2];
    @JsonProperty(Shape) shape = { kind: 'box', w: 1, h: 2 };
    @JsonProperty(t.record(t.int)) @JsonDeserialize({ using: (input) => input }) custom = { a: 1, b: 2 };
    @JsonProperty(Address) @JsonDeserialize({ using: (_input, context) => context.read(Address) }) address =
      new Address();
  }

  it('is made anew with the rest of what it had', () => {
    const drawing = patched(new Drawing(), { point: { x: 5 }, pair: { a: 5 }, shape: { w: 5 }, custom: { a: null } });
    expect(drawing).toMatchObject({ point: new Point(5, 2), pair: [5, 2], shape: { kind: 'box', w: 5, h: 2 } });
    expect(drawing.custom).toEqual({ b: 2 });
  });

  it('is refused if that would reset something closed', () => {
    expect(issuesOf(() => patched(new Drawing(), { address: { city: 'B' } }))).toEqual(['immutable /address']);
  });
});

describe('a patch with another type id', () => {
  @JsonTypeInfo({ property: 'kind' })
  @JsonSubTypes(() => ({ card: Card, cash: Cash }))
  class Payment {}
  class Card extends Payment {
    @JsonProperty(String) label = '';
    @JsonIgnore() token = 't';
  }
  class Cash extends Payment {}
  class Order {
    @JsonProperty(t.nullable(Payment)) payment = new Cash();
  }

  it('makes the other subtype, unless the old one has closed members to lose', () => {
    const order = patched(new Order(), { payment: { kind: 'card' } });
    expect(patched(order, { payment: { label: 'a' } }).payment).toEqual({ label: 'a', token: 't' });
    expect(issuesOf(() => patched(order, { payment: { kind: 'cash' } }))).toEqual(['immutable /payment']);
  });
});

describe('updateFromPlain', () => {
  it('updates as updateValue does, and shares nothing with its input', () => {
    const input = { name: 'Bo', list: [{ a: 1 }], hash: 'x' };
    const user = mapper.updateFromPlain(new User(), input);
    expect(user).toMatchObject({ name: 'Bo', list: [1, { a: 1 }], hash: 'h' });
    expect(user.list[1]).not.toBe(input.list[0]);
    expect(issuesOf(() => mapper.updateFromPlain(user, { name: 'Cy', note: 5 }))).toEqual(['wrong-type /note']);
    expect(user.name).toBe('Bo');
  });
});

describe('a patch of a value that is made anew', () => {
  class Style {
    @JsonProperty(String) name = 'plain';
    @JsonProperty(t.nullable(String)) color = 'black';
    @JsonProperty(t.array(String)) fonts = ['serif'];
    @JsonProperty(t.record(t.nullable(t.int))) sizes = {};
  }
  class Theme {
    @JsonProperty(Style) style = Object.freeze(new Style());
    @JsonProperty(Style) @JsonIgnoreProperties(['color']) locked = Object.freeze(new Style());
  }

  it('keeps the members and entries that a rule of inclusion would leave out', () => {
    const [theme, kept] = [new Theme(), { color: null, fonts: [], sizes: { small: null } }];
    theme.style = Object.freeze(Object.assign(new Style(), kept));
    patched(theme, { style: { name: 'bare' } }, { include: 'non-empty', includeContent: 'non-null' });
    expect({ ...theme.style }).toEqual({ name: 'bare', ...kept });
  });

  it('sets a nullable member to null, and refuses null for one that is required', () => {
    expect(patched(new Theme(), { style: { color: null } }).style.color).toBeNull();
    expect(() => patched(new Theme(), { style: { name: null } })).toThrow('/style/name');
  });

  it("is refused if its property's name list closes a member", () => {
    expect(() => patched(new Theme(), { locked: { name: 'bare' } })).toThrow('closed');
  });
});

it('leaves plain data as it is under a patch that has nothing of what only selects', () => {
  expect(patched({ a: 1, b: 2 }, null, { only: ['a'] })).toEqual({ a: 1, b: 2 });
});
