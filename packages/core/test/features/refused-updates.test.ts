import { inspect } from 'node:util';
import {
  JsonAfterRead,
  JsonAnySetter,
  JsonFilter,
  JsonIgnore,
  JsonMerge,
  JsonPath,
  JsonProperty,
  JsonSetter,
  JsonUnwrapped,
  mixIn,
  t,
} from '@mapwright/annotations';
import { MappingError, ObjectMapper } from '@mapwright/core';
import { describe, expect, it } from 'vitest';
import { failureOf, issuesOf } from '../../../../testing/failures.ts';

class Level {
  #guarded = 0;
  @JsonProperty(t.int) count = 0;
  @JsonProperty(t.optional(t.int)) added;
  @JsonProperty(t.array(t.int)) @JsonMerge() list = [1];
  @JsonProperty(t.set(t.int)) @JsonMerge() set = new Set([1, 2]);
  @JsonProperty(t.map(String, t.int)) @JsonMerge() map = new Map(Object.entries({ a: 1, b: 2 }));
  @JsonProperty(t.any) @JsonMerge() tree = { a: { list: [1] }, b: 2 };
  @JsonProperty(t.object({ x: t.int })) @JsonUnwrapped() point = { x: 0 };
  @JsonProperty(t.int) @JsonPath('path', 'to') nested = 0;
  @JsonAnySetter() rest = { a: 1, b: 2 };
  @JsonProperty(t.optional(() => Level)) @JsonMerge() next;
  changes = 0;

  @JsonProperty(t.int) get guarded() {
    return this.#guarded;
  }
  set guarded(value) {
    this.changes++;
    if (value < 0) throw new Error('negative');
    this.#guarded = value;
  }

  @JsonAfterRead() check() {
    if (this.count > 99) throw new Error('too many');
  }
}

const mapper = new ObjectMapper();
const DEPTHS = [0, 1, 2];
const CHANGES = {
  count: 1,
  added: 1,
  list: [2],
  set: [1, 3],
  map: { a: 5, c: 3 },
  tree: { a: { list: [2], more: 1 }, c: 3 },
  x: 1,
  path: { to: 1 },
  a: 5,
  c: 3,
  guarded: 1,
};

const levels = () => DEPTHS.reduce((next) => Object.assign(new Level(), { next }), undefined);
const inputWith = (fault, at) =>
  JSON.stringify(DEPTHS.reduceRight((next, depth) => ({ ...CHANGES, ...(depth === at && fault), next }), undefined));
const chainOf = (level) => (level ? [level, ...chainOf(level.next)] : []);
const stateOf = (target, sorted) =>
  inspect([target, chainOf(target).map(({ guarded }) => guarded)], { depth: null, sorted });

describe('a refused update', () => {
  it('would have changed every level, had it fitted', () => {
    for (const level of chainOf(mapper.updateValue(levels(), inputWith())))
      expect(level).toMatchObject({ count: 1, list: [1, 2], point: { x: 1 }, nested: 1, rest: { c: 3 }, guarded: 1 });
  });

  describe.each([
    ['a wrong type', { count: 'x' }, 'wrong-type', '/count'],
    ['a wrong item', { list: [2, 'x'] }, 'wrong-type', '/list/1'],
    ['a setter that throws', { guarded: -1 }, 'exception', '/guarded'],
    ['a check that throws', { count: 100 }, 'exception', ''],
  ])('with %s', (_name, fault, code, pointer) => {
    it.each(DEPTHS)('at depth %i leaves every value and every object as it was', (depth) => {
      const target = levels();
      const held = () => chainOf(target).flatMap(Object.values);
      const before = held();
      const issues = issuesOf(() => mapper.updateValue(target, inputWith(fault, depth)));
      expect(issues).toEqual([`${code} ${'/next'.repeat(depth)}${pointer}`.trim()]);
      expect(stateOf(target, true)).toBe(stateOf(levels(), true));
      expect(held().filter((value, index) => value !== before[index])).toEqual([]);
    });
  });

  it('leaves the keys of maps and records in their order', () => {
    const target = levels();
    failureOf(MappingError, () => mapper.updateValue(target, inputWith({ count: 100 }, 0)));
    expect([[...target.map.keys()], Object.keys(target.tree), Object.keys(target.rest)].map(String)).toEqual([
      'a,b',
      'a,b',
      'a,b',
    ]);
  });

  it.each([
    ['malformed text', `${inputWith()}x`, {}],
    ['too deep a document', inputWith(), { limits: { maxDepth: 4 } }],
    ['a missing filter', inputWith(), { mixIns: [mixIn(Level, { properties: { next: JsonFilter('none') } })] }],
    ['more issues than are listed', inputWith({ list: ['x', 'x'] }, 2), { limits: { maxIssues: 1 } }],
  ])('is not begun for %s', (_name, input, options) => {
    const target = levels();
    expect(() => mapper.updateValue(target, input, options)).toThrow();
    expect(stateOf(target)).toBe(stateOf(levels()));
  });

  it('calls no setter when the input does not fit', () => {
    const calls = [];
    class Form {
      @JsonSetter('a', t.int) setA(value) {
        calls.push(value);
      }
    }
    failureOf(MappingError, () => mapper.updateValue(new Form(), '{"a":1,"b":2}', { unknownProperties: 'fail' }));
    expect(calls).toEqual([]);
  });

  it.each(['point', 'list', 'tree'])('is undone when a frozen %s stands in its way', (key) => {
    const target = levels();
    Object.freeze(target.next[key]);
    failureOf(MappingError, () => mapper.updateValue(target, inputWith()));
    expect(stateOf(target, true)).toBe(stateOf(levels(), true));
  });

  it('is undone for an object that it reaches twice', () => {
    const shared = new Level();
    const input = '{"a":{"list":[2],"guarded":1},"b":{"list":[3],"guarded":2,"count":100}}';
    failureOf(MappingError, () => mapper.updateValue({ a: shared, b: shared }, input, { type: t.record(Level) }));
    expect(stateOf(shared)).toBe(stateOf(new Level()));
  });

  it("takes back what setter methods put into the object's own collections", () => {
    class Order {
      @JsonIgnore() items = ['a'];
      @JsonIgnore() extras = new Map();
      @JsonSetter('item', String) addItem(item) {
        this.items.push(item);
      }
      @JsonAnySetter() addExtra(name, value) {
        this.extras.set(name, value);
      }
      @JsonAfterRead() check() {
        throw new Error('refused');
      }
    }
    const order = new Order();
    failureOf(MappingError, () => mapper.updateValue(order, '{"item":"b","x":1}'));
    expect(order).toStrictEqual(new Order());
  });
});
