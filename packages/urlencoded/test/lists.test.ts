import { JsonDeserialize, JsonFormat, JsonProperty, t } from '@mapwright/annotations';
import { MappingError } from '@mapwright/core';
import { UrlEncodedMapper } from '@mapwright/urlencoded';
import { describe, expect, it } from 'vitest';
import { failureOf, issuesOf } from '../../../testing/failures.ts';

const mapper = new UrlEncodedMapper();
const read = (text, a, options?) => mapper.readValue(text, t.object({ a }), options).a;
const Ints = t.array(t.int);
const Rows = t.array(t.object({ x: t.int, y: t.optional(t.int) }));

describe('reading a list', () => {
  it.each([
    ['a=1', [1]],
    ['a=1&b=0&a=2', [1, 2]],
    ['a[]=1', [1]],
    ['a[]=1&a=2&a%5B%5D=3', [1, 2, 3]],
    ['a[0]=1&a[1]=2', [1, 2]],
    ['a[1]=2&a[0]=1', [1, 2]],
    ['a[10]=3&a[9]=2&a[1]=1', [1, 2, 3]],
    ['a[1000]=1', [1]],
    ['a=', []],
    ['a[]=', []],
    ['a[]', []],
  ])('takes %s', (text, list) => {
    expect(read(text, Ints)).toEqual(list);
    expect(read(text, t.set(t.int))).toEqual(new Set(list));
  });

  it('leaves commas alone, and keeps empty items among others', () => {
    expect(read('a=x,y', t.array(String))).toEqual(['x,y']);
    expect(read('a=&a=x', t.array(String))).toEqual(['', 'x']);
  });

  it.each(['a[-1]=1', 'a[01]=1', 'a[1e3]=1', 'a[0]=1&a[x]=2'])('refuses what is no index: %s', (text) => {
    expect(issuesOf(() => read(text, Ints))).toEqual(['wrong-type /a']);
  });

  it.each(['1001', '4294967296', '9'.repeat(400)])('refuses an index past the bound', (index) => {
    expect(failureOf(MappingError, () => read(`a[${index}]=1`, Ints)).message).toMatch(/above 1000.*maxIndex/);
  });

  it('takes the bound from maxIndex, which a list without gaps may pass', () => {
    expect(read('a[1700000000001]=2&a[1700000000000]=1', Ints, { maxIndex: Infinity })).toEqual([1, 2]);
    expect(read('a[0]=1&a[1]=2', Ints, { maxIndex: 0 })).toEqual([1, 2]);
    expect(issuesOf(() => read('a[1]=2', Ints, { maxIndex: 0 }))).toEqual(['invalid-value /a']);
  });

  it('closes no gap where positions have a meaning', () => {
    @JsonFormat({ shape: 'array' })
    class Point {
      @JsonProperty(t.int) x = 0;
      @JsonProperty(t.int) y = 0;
    }
    expect(read('a=1&a=2', Point)).toEqual({ x: 1, y: 2 });
    expect(issuesOf(() => read('a[1]=2', Point))).toEqual(['invalid-value /a']);
    expect(issuesOf(() => read('a[0]=1&a[2]=2', t.tuple(t.int, t.int)))).toEqual(['invalid-value /a']);
  });

  it('takes lists of objects by index', () => {
    expect(read('a[5][x]=3&a[2][x]=1&a[2][y]=2', Rows)).toEqual([{ x: 1, y: 2 }, { x: 3 }]);
  });

  it('starts the next object under [] when a name comes again', () => {
    expect(read('a[][x]=1&a[][y]=2&a[][x]=3', Rows)).toEqual([{ x: 1, y: 2 }, { x: 3 }]);
    expect(read('a[][p][q]=1&a[][p][r]=2&a[][s][]=3&a[][s][]=4&a[][p][q]=5', t.any)).toEqual([
      { p: { q: '1', r: '2' }, s: ['3', '4'] },
      { p: { q: '5' } },
    ]);
  });

  it('takes lists of lists', () => {
    expect(read('a[0]=1&a[0]=2&a[1]=3', t.array(Ints))).toEqual([[1, 2], [3]]);
    expect(read('a[][]=1&a[][]=2', t.array(Ints))).toEqual([[1], [2]]);
  });

  it('takes a lone object only under singleValueAsArray', () => {
    expect(issuesOf(() => read('a[x]=1', Rows))).toEqual(['wrong-type /a']);
    expect(read('a[x]=1', Rows, { singleValueAsArray: true })).toEqual([{ x: 1 }]);
  });

  it('does not take one field for lists without end', () => {
    const Tree = t.array(() => Tree);
    expect(issuesOf(() => read('a=1', Tree))).toEqual(['wrong-type /a/0']);
  });

  it('takes one field for a list when a deserializer delegates', () => {
    class Query {
      @JsonProperty(Ints) @JsonDeserialize({ using: (_input, context) => context.read(Ints) }) a = [];
    }
    expect(mapper.readValue('a=1', Query).a).toEqual([1]);
  });

  it('takes one field for an auto-detected list', () => {
    class Query {
      tags = [];
      page = 1;
    }
    expect(mapper.readValue('tags=x&page=2', Query)).toEqual({ tags: ['x'], page: 2 });
  });
});

describe('a map with numbers for keys', () => {
  it('keeps them, in their order and of any size', () => {
    expect([...read('a[1]=x&a[0]=y', t.map(t.int, String))]).toEqual([
      [1, 'x'],
      [0, 'y'],
    ]);
    expect(read('a[9007199254740993]=x', t.map(t.bigint, String))).toEqual(new Map([[9007199254740993n, 'x']]));
    expect(read('a[0]=x', t.record(String))).toEqual({ 0: 'x' });
  });

  it('is what indexes with gaps are, where no type says otherwise', () => {
    expect(mapper.readTree('a[0]=x&b[7]=y')).toEqual({ a: ['x'], b: { 7: 'y' } });
  });

  it('is not read from a repeated key', () => {
    expect(issuesOf(() => read('a=x&a=y', t.record(String)))).toEqual(['wrong-type /a']);
  });
});

describe('writing a list', () => {
  it.each([
    ['repeat', 'a=1&a=2&b[0][x]=3'],
    ['brackets', 'a[]=1&a[]=2&b[0][x]=3'],
    ['indexes', 'a[0]=1&a[1]=2&b[0][x]=3'],
  ] as const)('in the style %s', (lists, text) => {
    expect(mapper.writeValueAsString({ a: [1, 2], b: [{ x: 3 }] }, { lists })).toBe(text);
  });

  it('repeats the key by default, even for one item', () => {
    expect(mapper.writeValueAsString({ a: [1, 2], b: ['x'] })).toBe('a=1&a=2&b=x');
  });

  it.each([
    ['brackets', '0[x]=1&1[x]=2'],
    ['dots', '[0].x=1&[1].x=2'],
  ] as const)('at the root, with %s', (nesting, text) => {
    expect(mapper.writeValueAsString([{ x: 1 }, { x: 2 }], { nesting })).toBe(text);
    expect(mapper.readValue(text, Rows, { nesting })).toEqual([{ x: 1 }, { x: 2 }]);
  });
});
