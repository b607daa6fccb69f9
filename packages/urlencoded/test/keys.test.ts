import { JsonPath, JsonProperty, t } from '@mapwright/annotations';
import { MappingError } from '@mapwright/core';
import { dotCase } from '@mapwright/naming';
import { UrlEncodedMapper } from '@mapwright/urlencoded';
import { describe, expect, it } from 'vitest';
import { failureOf, issuesOf, mistakesOf } from '../../../testing/failures.ts';

const mapper = new UrlEncodedMapper();
const dots = mapper.with({ nesting: 'dots' });

describe('fields', () => {
  it.each([
    ['', {}],
    ['?', {}],
    ['?a=1', { a: '1' }],
    ['??a=1', { '?a': '1' }],
    ['&&a=1&&b=2&', { a: '1', b: '2' }],
    ['a==1=', { a: '=1=' }],
    ['a=1;b=2#c', { a: '1;b=2#c' }],
    ['=1', { '': '1' }],
    ['a&b=', { a: null, b: '' }],
  ])('splits %j', (text, tree) => {
    expect(mapper.readTree(text)).toEqual(tree);
  });
});

describe('brackets', () => {
  it('nest, whether or not they are escaped', () => {
    expect(mapper.readTree('a[b][c]=1&x=2&a%5Bb%5D%5bd%5d=3')).toEqual({ a: { b: { c: '1', d: '3' } }, x: '2' });
  });

  it('leave dots to the name', () => {
    const tree = { 'hub.mode': 'subscribe', a: { 'b.c': '1' } };
    expect(mapper.readTree('hub.mode=subscribe&a[b.c]=1')).toEqual(tree);
    expect(mapper.writeValueAsString(tree)).toBe('hub.mode=subscribe&a[b.c]=1');
  });

  it.each(['a[b', 'a]b', 'a[b]c', 'a[[b]]', 'a[b].c', '['])('that form no path, as in %s, are one name', (key) => {
    expect(mapper.readTree(`${key}=1`)).toEqual({ [key]: '1' });
  });

  it('are escaped on request', () => {
    const value = { a: { b: [{ c: 1 }], d: [] } };
    expect(mapper.writeValueAsString(value, { encodeBrackets: true })).toBe('a%5Bb%5D%5B0%5D%5Bc%5D=1&a%5Bd%5D%5B%5D=');
  });
});

describe('dots', () => {
  it.each(['a.b[0].c=1', 'a.b.0.c=1', 'a[b][0][c]=1', 'a.b[].c=1', 'a%2Eb[0].c=1'])('read %s', (text) => {
    expect(dots.readTree(text)).toEqual({ a: { b: [{ c: '1' }] } });
  });

  it('are written with indexes in brackets', () => {
    expect(dots.writeValueAsString({ a: { b: [{ c: 1 }], d: [1, 2] } })).toBe('a.b[0].c=1&a.d=1&a.d=2');
  });

  it('in a name put it in brackets', () => {
    const tree = { 'a.b': { 'c.d': { e: '1' } }, '.': '2' };
    expect(dots.writeValueAsString(tree)).toBe('[a.b][c.d].e=1&[.]=2');
    expect(dots.readTree('[a.b][c.d].e=1&[.]=2')).toEqual(tree);
  });

  it('from a naming strategy are part of the name', () => {
    const type = t.object({ firstName: String });
    expect(mapper.readValue('first.name=a', type, { naming: dotCase })).toEqual({ firstName: 'a' });
  });

  it.each(['a.', '.a', 'a..b', 'a.[b]'])('that form no path, as in %s, are one name', (key) => {
    expect(dots.readTree(`${key}=1`)).toEqual({ [key]: '1' });
  });
});

describe('a key that is used in two ways', () => {
  it.each(['a=1&a[b]=2', 'a[b]=2&a=1', 'a[]=1&a[0]=2', 'a[b]=1&a[]=2'])('is an issue for any type: %s', (text) => {
    for (const a of [String, t.array(String), t.record(String), t.object({ b: String }), t.any])
      expect(issuesOf(() => mapper.readValue(text, t.object({ a })))).toEqual(['wrong-type /a']);
  });

  it('says which two', () => {
    expect(failureOf(MappingError, () => mapper.readTree('x=0&a=1&a[b]=2')).message).toBe(
      'At /a (line 1, column 5): the key is used both for a value and for an object',
    );
  });

  it('does no harm where nothing reads it', () => {
    expect(mapper.readValue('a=1&a[b]=2&x=3', t.object({ x: t.int }))).toEqual({ x: 3 });
  });
});

describe('the names of a prototype', () => {
  it.each([
    ['__proto__[admin]=1', '{"__proto__":{"admin":"1"}}'],
    ['__proto__.admin=1', '{"__proto__":{"admin":"1"}}'],
    ['constructor[prototype][admin]=1', '{"constructor":{"prototype":{"admin":"1"}}}'],
    ['a[][__proto__][admin]=1', '{"a":[{"__proto__":{"admin":"1"}}]}'],
    ['a[__proto__]=b&a[length]=100000000', '{"a":{"__proto__":"b","length":"100000000"}}'],
    ['toString=1&hasOwnProperty=2', '{"toString":"1","hasOwnProperty":"2"}'],
  ])('are keys like any other in %s', (text, json) => {
    const params = new URLSearchParams(text);
    for (const input of [text, params, Object.fromEntries(params)]) {
      const tree = dots.readTree(input);
      expect(JSON.stringify(tree)).toBe(json);
      expect(Object.getPrototypeOf(tree)).toBe(Object.prototype);
    }
    expect({}).not.toHaveProperty('admin');
  });

  it('are missing when the input lacks them', () => {
    expect(issuesOf(() => mapper.readValue({}, t.object({ valueOf: t.record(String) })))).toHaveLength(1);
  });
});

describe('a name that no key can hold', () => {
  it.each(['a][admin', 'a[b]', '[', '', '\ud800'])('is an issue on writing: %j', (name) => {
    for (const each of [mapper, dots]) {
      expect(issuesOf(() => each.writeValueAsString({ [name]: 1 }))).toEqual([`invalid-value /${name}`]);
      expect(issuesOf(() => each.writeValueAsString({ m: new Map([[name, 1]]) }))).toEqual([
        `invalid-value /m/${name}`,
      ]);
    }
  });

  it('can go inside JSON', () => {
    const type = t.object({ m: t.embedded(t.record(t.int)) });
    const value = { m: { 'a[b]': 1, '': 2 } };
    expect(mapper.readValue(mapper.writeValueAsString(value, { type }), type)).toEqual(value);
  });

  it('is a definition mistake in a class, whose fix works', () => {
    class Wrong {
      @JsonProperty('filter[name]', { type: String }) name = '';
    }
    class Right {
      @JsonProperty(String) @JsonPath('filter', 'name') name = '';
    }
    expect(mistakesOf(() => mapper.readerFor(Wrong))).toEqual([
      expect.stringMatching(/Wrong.name.*bracket.*@JsonPath/),
    ]);
    expect(mapper.readValue('filter[name]=a', Right).name).toBe('a');
  });
});
