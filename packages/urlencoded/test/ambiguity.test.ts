import { t } from '@mapwright/annotations';
import { UrlEncodedMapper } from '@mapwright/urlencoded';
import { describe, expect, it } from 'vitest';
import { issuesOf } from '../../../testing/failures.ts';

const mapper = new UrlEncodedMapper();
const read = (input, a) => mapper.readValue(input, t.object({ a })).a;
const write = (value, a, options?) => mapper.writeValueAsString({ a: value }, { type: t.object({ a }), ...options });

const Strings = t.array(String);
const Loose = t.object({ b: t.optional(String) });

describe('null and what is empty', () => {
  const spellings = [
    ['a', null, t.nullable(t.int)],
    ['a', null, t.nullable(Strings)],
    ['a', null, t.nullable(Loose)],
    ['a=', '', t.nullable(String)],
    ['a[]=', [], t.nullable(Strings)],
    ['a[0]=', [''], Strings],
    ['a=&a=', ['', ''], Strings],
    ['a[0]&a[1]=1', [null, 1], t.array(t.nullable(t.int))],
    ['a[0][]=', [[]], t.array(Strings)],
    ['a[]', {}, t.nullable(Loose)],
    ['a[]', new Map(), t.map(t.int, String)],
    ['a[0][]', [{}], t.array(Loose)],
  ];

  it.each(spellings)('writes %s for %o, which reads back even through URLSearchParams', (text, value, type) => {
    expect(write(value, type)).toBe(text);
    expect(read(text, type)).toEqual(value);
    expect(read(new URLSearchParams(text), type)).toEqual(value);
  });

  it('tells a null string from an empty one, in text and in a URL', () => {
    expect(write(null, t.nullable(String))).toBe('a');
    expect(read('a', t.nullable(String))).toBeNull();
    expect(read(new URL('https://example.org/?a'), t.nullable(String))).toBeNull();
  });

  it('leaves them out on request', () => {
    expect(mapper.writeValueAsString({ a: null, b: [], c: {}, d: 0 }, { include: 'non-empty' })).toBe('d=0');
  });

  it('writes an empty root as no text', () => {
    expect([mapper.writeValueAsString({}), mapper.writeValueAsString([])]).toEqual(['', '']);
    expect([mapper.readValue('', t.optional(Loose)), mapper.readValue('', Strings)]).toEqual([{}, []]);
  });

  it.each([null, 5, 'a=1'])('has no place for %j at the root, save under wrapRoot', (value) => {
    expect(issuesOf(() => mapper.writeValueAsString(value))).toEqual(['wrong-type']);
    expect(mapper.writeValueAsString(value, { wrapRoot: 'v' })).toMatch(/^v(=5|=a%3D1)?$/);
  });
});

describe('where the type allows several shapes', () => {
  const options = [String, Strings, t.record(String)];
  const types = [t.any, t.optional(t.nullable(t.any)), t.union(...options), t.union(...options.toReversed())];

  it.each([
    ['a=x', 'x'],
    ['a=', ''],
    ['a[]=x', ['x']],
    ['a[0]=', ['']],
    ['a=x&a=y', ['x', 'y']],
    ['a[]=', []],
    ['a[]', {}],
    ['a[7]=x', { 7: 'x' }],
  ])('%s is %j', (text, value) => {
    for (const type of types) {
      expect(write(value, type)).toBe(text);
      expect(read(text, type)).toEqual(value);
    }
  });

  it('refuses to write an object that would read as a list', () => {
    for (const type of types) expect(issuesOf(() => write({ 0: 'x' }, type))).toEqual(['invalid-value /a']);
    expect(write({ 0: 'x' }, t.record(String))).toBe('a[0]=x');
  });

  it('does not lose a list to an object that asks for nothing', () => {
    expect(read('a[0][b]=x', t.union(Loose, t.array(Loose)))).toEqual([{ b: 'x' }]);
  });

  it('takes one field for a list if it fits nothing else', () => {
    const type = t.union(Strings, t.int);
    expect([read('a=1', type), read('a=x', type)]).toEqual([1, ['x']]);
  });

  it('gives text to the first scalar that it fits', () => {
    expect([read('a=1', t.union(t.int, String)), read('a=1', t.union(String, t.int))]).toEqual([1, '1']);
  });

  it('reads a union that holds itself', () => {
    const Nested = t.union(
      t.array(() => Nested),
      t.int,
    );
    expect(read(write([1, [2], [[]]], Nested), Nested)).toEqual([1, [2], [[]]]);
    expect(issuesOf(() => read('a=x', Nested))).toHaveLength(1);
  });
});
