import { JsonProperty, t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import { describe, expect, it } from 'vitest';
import { issuesOf, mistakesOf } from '../../../../testing/failures.ts';

const mapper = new ObjectMapper();
const read = (text, type, options) => mapper.readValue(text, type, options);
const write = (value, type) => mapper.writeValueAsString(value, { type });

function expectBothWays(text, type, value) {
  expect(read(text, type)).toStrictEqual(value);
  expect(write(value, type)).toBe(text);
}

class Tag {
  @JsonProperty(String) name = 'a';
}

describe('t.array and t.set', () => {
  it('bind each item, at any depth', () => {
    expectBothWays('[]', t.array(t.int), []);
    expectBothWays('[[1],[],[2,3]]', t.array(t.array(t.bigint)), [[1n], [], [2n, 3n]]);
    expectBothWays('[{"name":"a"},null]', t.array(t.nullable(Tag)), [new Tag(), null]);
    expectBothWays('[3,1,2]', t.set(t.int), new Set([3, 1, 2]));
  });

  it('read a repeated item into a set once', () => {
    expect([...read('[2,1,2]', t.set(t.int))]).toEqual([2, 1]);
  });

  it.each(['array', 'set'])('t.%s reports each faulty item', (kind) => {
    expect(issuesOf(() => read('[1,"2",null]', t[kind](t.int)))).toEqual(['wrong-type /1', 'unexpected-null /2']);
    expect(issuesOf(() => write([1, '2', null], t[kind](t.int)))).toEqual(['wrong-type /1', 'unexpected-null /2']);
  });

  it.each(['"ab"', '{"0":"a","length":1}'])('take %s for no list', (text) => {
    expect(issuesOf(() => read(text, t.array(String)))).toEqual(['wrong-type']);
    expect(issuesOf(() => write(JSON.parse(text), t.array(String)))).toEqual(['wrong-type']);
  });

  it('let no hole through', () => {
    expect(issuesOf(() => write(new Array(1), t.array(t.int)))).toEqual(['wrong-type /0']);
    expect(issuesOf(() => mapper.fromPlain(new Array(1), t.array(t.int)))).toHaveLength(1);
  });
});

describe('singleValueAsArray', () => {
  const options = { singleValueAsArray: true };

  it('reads a lone value as a list of one', () => {
    expect(read('"a"', t.array(String), options)).toEqual(['a']);
    expect(read('{"name":"a"}', t.set(Tag), options)).toStrictEqual(new Set([new Tag()]));
    expect(read('[1,[2]]', t.array(t.array(t.int)), options)).toEqual([[1], [2]]);
    expect(read('5.10', t.array(t.decimal), options)).toEqual(['5.10']);
  });

  it('still checks the value, and takes null for no item', () => {
    expect(issuesOf(() => read('{"a":"x"}', t.record(t.array(t.int)), options))).toEqual(['wrong-type /a']);
    expect(issuesOf(() => read('null', t.array(t.nullable(t.int)), options))).toEqual(['unexpected-null']);
  });

  it('refuses a lone value for a list that holds only itself', () => {
    const Nest = t.array(() => Nest);
    expect(mapper.tryReadValue('1', Nest, options).ok).toBe(false);
  });
});

describe('t.tuple', () => {
  const Entry = t.tuple(String, t.bigint, t.optional(Boolean));

  it('binds each item by its own type, and lets optional ones at the end be left out', () => {
    expectBothWays('["a",1,true]', Entry, ['a', 1n, true]);
    expectBothWays('["a",1]', Entry, ['a', 1n]);
    expectBothWays('[]', t.tuple(), []);
    expect(write(['a', 1n, undefined], Entry)).toBe('["a",1]');
  });

  it('refuses too few items, too many, and wrong ones', () => {
    expect(issuesOf(() => read('["a"]', Entry))).toEqual(['invalid-value']);
    expect(issuesOf(() => read('["a",1,true,0]', Entry))).toEqual(['invalid-value']);
    expect(issuesOf(() => read('[1,"a"]', Entry))).toEqual(['wrong-type /0', 'wrong-type /1']);
    expect(issuesOf(() => write(['a'], Entry))).toEqual(['invalid-value']);
    expect(issuesOf(() => write(['a', 1n, true, 0], Entry))).toEqual(['invalid-value']);
    expect(issuesOf(() => write([undefined, 1n], Entry))).toEqual(['wrong-type /0']);
  });
});

describe('t.map', () => {
  const upper = t.codec(String, { read: (text) => text.toUpperCase(), write: (key) => key.toLowerCase() });

  it.each([
    ['string', t.string, '', ''],
    ['int', t.int, '-7', -7],
    ['bigint', t.bigint, '9007199254740993', 9007199254740993n],
    ['string enum', t.enum(['a']), 'a', 'a'],
    ['numeric enum', t.enum([1, 2]), '2', 2],
    ['date', t.date, '1970-01-01T00:00:00.000Z', new Date(0)],
    ['codec', upper, 'a', 'A'],
  ])('has %s keys', (_, keyType, name, key) => {
    expectBothWays(`{"${name}":true}`, t.map(keyType, Boolean), new Map([[key, true]]));
  });

  it("keeps the document's order, even of keys that are integers", () => {
    const text = '{"b":0,"10":0,"2":0,"a":0}';
    expect([...read(text, t.map(String, t.int)).keys()]).toEqual(['b', '10', '2', 'a']);
    expect(write(read(text, t.map(String, t.int)), t.map(String, t.int))).toBe(text);
  });

  it('reports faulty keys and values together', () => {
    expect(issuesOf(() => read('{"x":true,"1.5":true,"":true,"-1":0}', t.map(t.int, Boolean)))).toEqual([
      'invalid-value /x',
      'invalid-value /1.5',
      'invalid-value /',
      'wrong-type /-1',
    ]);
  });

  it('loses no entry to a key that means the same as another', () => {
    expect(issuesOf(() => read('{"a":1,"A":2}', t.map(upper, t.int)))).toEqual(['duplicate /A']);
    const twins = new Map([new Date(0), new Date(0)].map((key) => [key, 1]));
    expect(issuesOf(() => write(twins, t.map(Date, t.int)))).toEqual(['duplicate']);
  });

  it('writes only a Map with keys of its type', () => {
    expect(issuesOf(() => write({ a: 1 }, t.map(String, t.int)))).toEqual(['wrong-type']);
    expect(issuesOf(() => write(new Map([[1, 1]]), t.map(String, t.int)))).toEqual(['wrong-type']);
  });

  it('needs a key that is one scalar', () => {
    expect(mistakesOf(() => read('{}', t.map(Tag, t.int)))).toEqual([expect.stringContaining('t.codec')]);
  });
});

describe('t.record', () => {
  it('binds each value, and leaves keys as they are under a naming strategy', () => {
    expectBothWays('{"a":{"name":"a"}}', t.record(Tag), { a: new Tag() });
    const options = { naming: (name) => name.toUpperCase(), type: t.record(Tag) };
    expect(mapper.writeValueAsString({ a: new Tag() }, options)).toBe('{"a":{"NAME":"a"}}');
  });

  it('takes no array for an object', () => {
    expect(issuesOf(() => read('[]', t.record(t.int)))).toEqual(['wrong-type']);
    expect(issuesOf(() => write([], t.record(t.int)))).toEqual(['wrong-type']);
  });

  it('leaves out undefined values, and takes an object with no prototype', () => {
    expect(write(Object.assign(Object.create(null), { a: undefined, b: 1 }), t.record(t.int))).toBe('{"b":1}');
  });
});

describe('t.object', () => {
  const Point = t.object({ x: t.int, label: t.optional(String), parent: t.nullable(Tag) });

  it('is a plain object of only its members, in their order', () => {
    expect(read('{"extra":0,"x":1}', Point)).toStrictEqual({ x: 1, parent: null });
    expect(write({ secret: 0, parent: new Tag(), x: 1 }, Point)).toBe('{"x":1,"parent":{"name":"a"}}');
  });

  it('reports missing, faulty and unknown members', () => {
    expect(issuesOf(() => read('{"label":1,"y":2}', Point, { unknownProperties: 'fail' }))).toEqual([
      'missing /x',
      'wrong-type /label',
      'unknown-property /y',
    ]);
  });

  it('may have members named like the parts of a descriptor', () => {
    expectBothWays('{"kind":1,"of":2,"type":3}', t.object({ kind: t.int, of: t.int, type: t.int }), {
      kind: 1,
      of: 2,
      type: 3,
    });
  });
});
