import { JsonNulls, JsonProperty, t } from '@mapwright/annotations';
import { MappingError } from '@mapwright/core';
import { UrlEncodedMapper } from '@mapwright/urlencoded';
import { describe, expect, it } from 'vitest';
import { failureOf, issuesOf } from '../../../testing/failures.ts';

const mapper = new UrlEncodedMapper();
const read = (text, a, options?) => mapper.readValue(text, t.object({ a }), options).a;

describe('a field', () => {
  it.each([
    ['007', String, '007'],
    ['true', String, 'true'],
    ['007', t.int, 7],
    ['9007199254740993', t.bigint, 9007199254740993n],
    ['5.10', t.decimal, '5.10'],
    ['2024-02-29', Date, new Date('2024-02-29T00:00Z')],
    ['2024-02-29T10%3A30', Date, new Date('2024-02-29T10:30Z')],
    ['2', t.enum([1, 2]), 2],
    ['{"b":+1.10}', t.raw, '{"b": 1.10}'],
    ['[1]', t.embedded(t.array(t.int)), [1]],
  ])('%s is read by its type', (text, type, value) => {
    expect(read(`a=${text}`, type)).toEqual(value);
  });

  it.each(['abc', '0x10', 'NaN', '1,5'])('%s is no number', (text) => {
    expect(issuesOf(() => read(`a=${text}`, Number))).toEqual(['invalid-value /a']);
  });
});

describe('a checkbox', () => {
  class Settings {
    @JsonProperty(Boolean) a = false;
  }

  it.each([
    ['a=on', true],
    ['a=1', true],
    ['a=false', false],
    ['a=0', false],
    ['', false],
    ['a=0&a=1', true],
    ['a=false&b=1&a=on', true],
    ['a=&a=on', true],
  ])('reads %j as %s', (text, checked) => {
    expect(mapper.readValue(text, Settings).a).toBe(checked);
  });

  it('may have a hidden field when it is optional or nullable too', () => {
    expect(read('a=0&a=1', t.optional(Boolean))).toBe(true);
    expect(read({ a: ['0', '1'] }, t.nullable(Boolean))).toBe(true);
  });

  it.each(['a=1&a=0', 'a=1&a=1', 'a=0&a=0', 'a=0&a=0&a=1', 'a=maybe&a=1'])('is not what sends %s', (text) => {
    expect(issuesOf(() => mapper.readValue(text, Settings))).toEqual(['duplicate /a']);
  });

  it("may have no hidden field under duplicateKeys: 'fail'", () => {
    expect(issuesOf(() => read('a=0&a=1', Boolean, { duplicateKeys: 'fail' }))).toEqual(['duplicate /a']);
  });
});

describe.each(['a=', 'a'])('the empty field %s', (text) => {
  const Address = t.object({ city: String });

  it('is missing or null, for what is not text', () => {
    for (const type of [Number, Boolean, Date, URL, t.enum(['x']), Address]) {
      expect(mapper.readValue(text, t.object({ a: t.optional(type) }))).toStrictEqual({});
      expect(read(text, t.nullable(type))).toBeNull();
    }
    expect(read(text, t.nullable(t.array(String)))).toBeNull();
  });

  it('is the empty string', () => {
    expect([read(text, String), read(text, t.optional(String))]).toEqual(['', '']);
  });

  it('is never zero or false', () => {
    expect(issuesOf(() => read(text, Number))).toEqual(['invalid-value /a']);
    expect(issuesOf(() => read(text, Boolean))).toEqual(['invalid-value /a']);
  });

  it('leaves an initial value', () => {
    class Paging {
      @JsonProperty(t.optional(t.int)) a = 20;
    }
    class Skipping {
      @JsonProperty(t.nullable(t.int)) @JsonNulls('skip') a = 20;
    }
    expect([mapper.readValue(text, Paging).a, mapper.readValue(text, Skipping).a]).toEqual([20, 20]);
  });

  it('does not clear, in an update, an object that has closed properties', () => {
    const type = t.object({ a: t.nullable(t.object({ city: String, role: String })) });
    const target = { a: { city: 'x', role: 'admin' } };
    expect(issuesOf(() => mapper.updateValue(target, text, { type, except: ['a.role'] }))).toEqual([
      'unexpected-null /a',
    ]);
    expect(target.a).toEqual({ city: 'x', role: 'admin' });
  });

  it('is null for a string under emptyStringToNull', () => {
    expect(read(text, t.nullable(String), { coercion: { emptyStringToNull: true } })).toBeNull();
  });
});

describe('a list where one value is expected', () => {
  it.each(['a[]=5', 'a[0]=5', { a: ['5'] }, { a: [5] }])('is its only item: %j', (input) => {
    expect(read(input, t.int)).toBe(5);
  });

  it.each([{ a: [''] }, { a: [] }, 'a[0]='])('may be empty: %j', (input) => {
    expect([read(input, t.optional(t.int)), read(input, t.nullable(t.int))]).toEqual([undefined, null]);
  });

  it('is an issue at the second item', () => {
    expect(failureOf(MappingError, () => read('a=x&a=y&a=z', String)).message).toMatch(
      /column 7\): expected one value, found 3; t.array\(…\) would take them all, or duplicateKeys: 'last' the last$/,
    );
  });

  it("is its last item under duplicateKeys: 'last'", () => {
    expect(read('a=1&a=2', t.int, { duplicateKeys: 'last' })).toBe(2);
    expect(read('a=1&a=', t.nullable(t.int), { duplicateKeys: 'last' })).toBeNull();
  });

  it.each(['last', 'fail'])('stays a list where one is expected, under duplicateKeys: %j', (duplicateKeys) => {
    expect(read('a=1&a=2', t.array(t.int), { duplicateKeys })).toEqual([1, 2]);
  });

  it.each(['a[$ne]=1', 'a[0][b]=1', 'a[0][0]=1'])('is never made of the nested %s', (text) => {
    expect(issuesOf(() => read(text, String))).toEqual(['wrong-type /a']);
  });
});
