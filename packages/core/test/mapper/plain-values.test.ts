import { runInNewContext } from 'node:vm';
import { JsonCreator, JsonProperty, t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import { snakeCase } from '@mapwright/naming';
import { describe, expect, it } from 'vitest';
import { issuesOf } from '../../../../testing/failures.ts';

const mapper = new ObjectMapper();

/** Every object that can be reached from `value`. */
function objectsIn(value) {
  if (typeof value !== 'object' || value === null) return [];
  if (value instanceof Uint8Array) return [value, value.buffer];
  const inside = value instanceof Map || value instanceof Set ? [...value.values()] : Object.values(value);
  return [value, ...inside.flatMap(objectsIn)];
}

class Line {
  @JsonProperty(t.array(t.int)) sizes = [1];
}

describe.each([
  ['a class', Line, () => new Line()],
  ['a list of scalars', t.array(t.array(String)), () => [['a'], []]],
  ['a set', t.set(Line), () => new Set([new Line()])],
  ['a tuple', t.tuple(t.int, t.any), () => [1, {}]],
  ['a map', t.map(t.int, t.any), () => new Map([[1, [{}]]])],
  ['a record', t.record(t.record(t.int)), () => ({ a: { b: 1 }, c: {} })],
  ['a t.object', t.object({ a: t.object({}) }), () => ({ a: {} })],
  ['a union', t.union(String, t.array(t.int)), () => [1]],
  [
    'built-in classes',
    t.tuple(Date, URL, Uint8Array),
    () => [new Date(0), new URL('https://example.org'), Uint8Array.of(1)],
  ],
  ['t.any', t.any, () => ({ a: [{}], at: new Date(0), bytes: Uint8Array.of(1), line: new Line(), set: new Set([[]]) })],
  ['a codec that passes its value on', t.codec(t.any, { read: (wire) => wire, write: (value) => value }), () => [{}]],
])('%s', (_, type, make) => {
  it.each([
    ['fromPlain', (input) => mapper.fromPlain(input, type)],
    ['toPlain', (input) => mapper.toPlain(input, { type })],
    ['toPlain with no type', (input) => mapper.toPlain(input)],
    ['convertValue', (input) => mapper.convertValue(input, type)],
  ])('is neither changed nor aliased by %s', (_, convert) => {
    const input = make();
    const given = objectsIn(input);
    const made = objectsIn(convert(input));
    expect(made).not.toEqual([]);
    expect(made.filter((object) => given.includes(object))).toEqual([]);
    expect(input).toStrictEqual(make());
  });
});

describe('fromPlain', () => {
  it('binds frozen input by wire names, with issues that have no position', () => {
    const input = Object.freeze({ page_size: Object.freeze([1, '2']) });
    const read = (item) => mapper.fromPlain(input, t.object({ pageSize: t.array(item) }), { naming: snakeCase });
    expect(read(t.any)).toEqual({ pageSize: [1, '2'] });
    expect(() => read(t.int)).toThrow(/^At \/page_size\/1( \([^,]*\))?: expected an integer/);
  });

  it('gives user code copies to change', () => {
    @JsonCreator({ delegate: t.any })
    class Draining {
      constructor(list) {
        list.length = 0;
      }
    }
    const input = [1];
    mapper.fromPlain(input, Draining);
    expect(input).toEqual([1]);
  });

  it('makes two instances of an object that stands at two places', () => {
    const shared = { sizes: [] };
    const [first, second] = mapper.fromPlain([shared, shared], t.union(t.array(t.int), t.array(Line)));
    expect(first).not.toBe(second);
  });

  it('refuses what is no data', () => {
    expect(issuesOf(() => mapper.fromPlain([() => {}, Symbol('s'), /a/], t.array(t.any)))).toEqual([
      'wrong-type /0',
      'wrong-type /1',
      'wrong-type /2',
    ]);
  });

  it('takes objects from another realm', () => {
    const foreign = runInNewContext('({ list: [1], table: { a: 1 }, at: new Date(0), bytes: Uint8Array.of(1) })');
    const type = t.object({ list: t.array(t.int), table: t.record(t.int), at: Date, bytes: Uint8Array });
    expect(mapper.fromPlain(foreign, type)).toStrictEqual({
      list: [1],
      table: { a: 1 },
      at: new Date(0),
      bytes: Uint8Array.of(1),
    });
  });
});

describe('toPlain', () => {
  it('gives wire values, with every digit', () => {
    const type = t.tuple(t.bigint, t.decimal, Date, Uint8Array, t.set(Line), t.map(t.int, URL));
    const value = [
      1n,
      '5.10',
      new Date(0),
      Uint8Array.of(1),
      new Set([new Line()]),
      new Map([[1, new URL('https://example.org')]]),
    ];
    expect(mapper.toPlain(value, { type })).toStrictEqual([
      1n,
      '5.10',
      '1970-01-01T00:00:00.000Z',
      'AQ==',
      [{ sizes: [1] }],
      { 1: 'https://example.org/' },
    ]);
  });

  it('loses nothing of a Date or a Map from another realm', () => {
    const foreign = runInNewContext('({ at: new Date(0), table: new Map([["a", 1]]), set: new Set([1]) })');
    expect(mapper.toPlain(foreign)).toEqual({ at: '1970-01-01T00:00:00.000Z', table: { a: 1 }, set: [1] });
  });
});

describe('convertValue', () => {
  class Row {
    @JsonProperty('id', { type: t.bigint }) key = 9007199254740993n;
    @JsonProperty(t.decimal) price = '5.10';
  }

  it('matches properties by wire name, and keeps every digit', () => {
    const type = t.object({ id: t.decimal, price: t.raw });
    expect(mapper.convertValue(new Row(), type)).toEqual({ id: '9007199254740993', price: '5.10' });
  });

  it('refuses what would be refused as text', () => {
    expect(issuesOf(() => mapper.convertValue(new Row(), t.object({ id: t.number, price: String })))).toEqual([
      'lost-digits /id',
      'wrong-type /price',
    ]);
  });
});
