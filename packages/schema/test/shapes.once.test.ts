import {
  JsonAlias,
  JsonAnyGetter,
  JsonAnySetter,
  JsonFormat,
  JsonIdentityInfo,
  JsonPath,
  JsonProperty,
  JsonRootName,
  JsonUnwrapped,
  JsonView,
  t,
} from '@mapwright/annotations';
import { toJsonSchema } from '@mapwright/schema';
import { describe, expect, it } from 'vitest';
import { make, terse } from './shorthand.ts';
import { expectReads, expectWrites } from './validators.ts';

const strict = { unknownProperties: 'fail' } as const;

class Address {
  @JsonProperty(String) city: string;
  @JsonProperty(t.optional(String)) zip?: string;
}

describe('@JsonUnwrapped', () => {
  class Order {
    @JsonProperty(Address) @JsonUnwrapped() home: Address;
    @JsonProperty(t.optional(Address)) @JsonUnwrapped({ prefix: 'ship_' }) ship?: Address;
  }

  it("puts the member's properties among the owner's", () => {
    expect(Object.keys(terse(Order).properties)).toEqual(['city', 'zip', 'ship_city', 'ship_zip']);
    expect(terse(Order).required).toEqual(['city']);
  });

  it('wants an optional member in full or not at all', () => {
    const bad = [{}, { city: 'a', ship_zip: '1' }, { city: 'a', ship_city: 1 }];
    const home = make(Address, { city: 'a' });
    expectReads(Order, { good: [{ city: 'a' }, { city: 'a', ship_city: 'b' }], bad });
    expectWrites(Order, { good: [make(Order, { home }), make(Order, { home, ship: home })], bad });
  });

  it('nests, and shares the check of unknown names', () => {
    class Invoice {
      @JsonProperty(t.nullable(Order)) @JsonUnwrapped({ suffix: '1' }) order: Order | null;
    }
    const good = [{}, { city1: 'a' }, { city1: 'a', ship_city1: 'b' }];
    expectReads(Invoice, { good, bad: [{ ship_city1: 'b' }, { city1: 'a', ship_zip1: '1' }, { city: 'a' }] }, strict);
  });
});

describe('@JsonPath', () => {
  class Flat {
    @JsonProperty(t.int) @JsonPath('a', 'b', 'c') @JsonAlias('d') deep: number;
    @JsonProperty(t.optional(t.int)) @JsonPath('a', 'e') beside?: number;
    @JsonProperty(t.optional(t.int)) @JsonPath('x', 'y') apart?: number;
  }
  const a = { b: { c: 1 } };

  it('requires the objects that lead to a required value', () => {
    expectReads(Flat, {
      good: [{ a }, { a: { b: { d: 1 }, e: 2 } }, { a, x: null }, { a, x: { y: 1, z: 1 } }],
      bad: [{}, { a: null }, { a: { b: {} } }, { a, x: 1 }, { a, x: { y: 'a' } }],
    });
    expectWrites(Flat, { good: [make(Flat, { deep: 1 })], bad: [{ a: {} }, { a, x: null }] });
  });

  it('refuses unknown names inside them', () => {
    expectReads(Flat, { good: [{ a }], bad: [{ a, x: { z: 1 } }] }, strict);
  });
});

describe('array shapes', () => {
  @JsonFormat({ shape: 'array' })
  class Row {
    @JsonProperty(t.optional(String)) label?: string;
    @JsonProperty(t.int) count: number;
    @JsonProperty(Boolean) @JsonView('staff') flag = false;
  }

  it('are read by position, with null holding a place', () => {
    const good = [
      ['a', 1, true],
      [null, 1],
      ['a', 1, true, 'more'],
    ];
    expectReads(Row, {
      good,
      bad: [{ count: 1 }, ['a']],
      badBeyond30: [
        [1, 1],
        ['a', 1, null],
      ],
    });
    expectReads(Row, { good: [['a', 1, true]], bad: [['a', 1, true, 'a']] }, strict);
  });

  it('keep the place of a closed property', () => {
    expectReads(Row, { good: [['a', 1, 'anything']] }, { ...strict, view: 'public' });
    expectWrites(Row, { good: [make(Row, { count: 1 })], bad: [['a', 1]] }, { view: 'public' });
  });
});

describe('any-setters and any-getters', () => {
  class Scores {
    @JsonProperty(String) name = '';
    @JsonProperty(t.record(t.int)) @JsonAnySetter() @JsonAnyGetter() rest = {};
  }

  it('type the other properties', () => {
    expect(terse(Scores).additionalProperties).toEqual({ type: 'integer' });
    expectReads(Scores, { good: [{ name: 'a', b: 1 }], bad: [{ b: 'a' }] }, strict);
    expectWrites(Scores, { good: [make(Scores, { rest: { b: 1 } })], bad: [{ name: 'a', b: 'a' }] });
  });

  it('under a prefix leave the names without it to the owner', () => {
    class Report {
      @JsonProperty(Scores) @JsonUnwrapped({ prefix: 's_' }) scores = new Scores();
    }
    expectReads(Report, { good: [{ s_a: 1, other: 'a' }] });
    expectReads(Report, { good: [{ s_a: 1 }], bad: [{ s_a: 'a' }, { other: 'a' }] }, strict);
  });
});

describe('wrapRoot', () => {
  it('holds the value under its one key', () => {
    @JsonRootName('place')
    class Place extends Address {}
    const bad = [{ city: 'a' }, { place: { city: 'a' }, more: 1 }];
    expectReads(Place, { good: [{ place: { city: 'a' } }], bad }, { wrapRoot: true });
    expectWrites(t.array(t.int), { good: [[1]], bad: [[1]] }, { wrapRoot: 'data' });
  });
});

describe('recursion', () => {
  it('points at the root', () => {
    class Tree {
      @JsonProperty(t.array(() => Tree)) children: Tree[];
    }
    expect(toJsonSchema(Tree).properties.children.items).toEqual({ $ref: '#' });
    expectReads(t.array(Tree), { good: [[{ children: [{ children: [] }] }]], bad: [[{ children: [{}] }]] });
  });

  it('needs no class', () => {
    const nested = t.union(
      t.int,
      t.array(() => nested),
    );
    const chain = t.object({ next: t.nullable(() => chain), value: nested });
    const good = { value: [1, [[2]]], next: { value: 1, next: null } };
    expectReads(chain, { good: [good], bad: [{ value: [[['a']]] }, { value: 1, next: { next: null } }] });
    expect(Object.keys(toJsonSchema(nested).$defs)).toEqual(['Anonymous']);
  });

  it('keeps the arguments of a generic class', () => {
    class Link {
      @JsonProperty(t.param(0)) value: unknown;
      @JsonProperty(t.optional(t.generic(() => Link, t.param(0)))) next?: Link;
    }
    const type = t.tuple(t.generic(Link, t.int), t.generic(Link, String));
    const [numbers, strings] = [1, 'a'].map((value) => ({ value, next: { value } }));
    expectReads(type, { good: [[numbers, strings]], bad: [[{ value: 1, next: strings }, strings]] });
  });
});

describe('@JsonIdentityInfo', () => {
  @JsonIdentityInfo()
  class Person {
    @JsonProperty(t.optional(() => Person)) friend?: Person;
  }

  it('allows an id in place of the object', () => {
    const loner = new Person();
    loner.friend = loner;
    expectWrites(Person, { good: [loner], bad: [{ friend: 1 }, { '@id': 1, friend: true }] });
    expectReads(Person, { good: [{ '@id': 1, friend: 1 }, { friend: {} }], bad: [{ friend: [] }] });
  });
});
