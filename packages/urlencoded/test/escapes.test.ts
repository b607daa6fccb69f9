import { t } from '@mapwright/annotations';
import { ParseError } from '@mapwright/core';
import { UrlEncodedMapper } from '@mapwright/urlencoded';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { failureOf, issuesOf } from '../../../testing/failures.ts';

const mapper = new UrlEncodedMapper();
const Strings = t.record(String);

describe('reading escapes', () => {
  it.each([
    ['a+b%20c%2B', 'a b c+'],
    ['%c3%A9%E2%82%AC%F0%9F%98%80', 'é€😀'],
    ['é😀', 'é😀'],
    ['%2541', '%41'],
    ['%26%3D%00%0D%0A', '&=\0\r\n'],
    ['%EF%BB%BF%EF%BF%BD', '\ufeff\ufffd'],
    ['+007+', ' 007 '],
  ])('decodes %s in keys and values', (escaped, text) => {
    expect(mapper.readValue(`${escaped}=${escaped}`, Strings)).toEqual({ [text]: text });
  });

  it.each([
    ['a=100%', 6, /two hex digits/],
    ['a=%4', 3, /two hex digits/],
    ['?a=%41%zz', 7, /two hex digits/],
    ['a=1&%u00e9=2', 5, /two hex digits/],
    ['a=caf%E9', 6, /not valid UTF-8/],
    ['a=%C3%A9%A9', 9, /not valid UTF-8/],
    ['a=%E2%82&b=1', 3, /not valid UTF-8/],
    ['a=%C0%AF', 3, /not valid UTF-8/],
    ['a=%ED%A0%80', 3, /not valid UTF-8/],
    ['a=%F4%90%80%80', 3, /not valid UTF-8/],
  ])('refuses %s at column %i, even in a field that nothing reads', (text, column, message) => {
    const error = failureOf(ParseError, () => mapper.readValue(text, t.object({})));
    expect(error).toMatchObject({ line: 1, column, message: expect.stringMatching(message) });
  });

  it('counts lines', () => {
    expect(failureOf(ParseError, () => mapper.readTree('a=x\r\ny\nz%'))).toMatchObject({ line: 3, column: 2 });
  });

  it('refuses bytes that are not UTF-8', () => {
    expect(failureOf(ParseError, () => mapper.readTree(Uint8Array.of(97, 61, 0xe9, 33))).column).toBe(3);
  });
});

describe('writing escapes', () => {
  it('agrees with URLSearchParams, both ways', () => {
    const texts = fc.oneof(fc.string({ unit: 'binary' }), fc.string());
    const names = texts.filter((name) => /^[^[\]]+$/.test(name));
    const property = fc.property(names, texts, (name, value) => {
      const expected = new URLSearchParams([[name, value]]).toString();
      expect(mapper.writeValueAsString({ [name]: value })).toBe(expected);
      expect(mapper.readValue(expected, Strings)).toEqual({ [name]: value });
    });
    fc.assert(property, { seed: 5, numRuns: 300 });
  });

  it('keeps the plus signs in numbers, dates and bytes', () => {
    const type = t.object({ n: Number, d: t.decimal, at: Date, bytes: t.bytes, zero: Number });
    const value = { n: 1e21, d: '5.10E+3', at: new Date(3e14), bytes: Uint8Array.of(251), zero: -0 };
    const text = 'n=1e%2B21&d=5.10E%2B3&at=%2B011476-08-15T05%3A20%3A00.000Z&bytes=%2Bw%3D%3D&zero=-0';
    expect(mapper.writeValueAsString(value, { type })).toBe(text);
    expect(mapper.readValue(text, type)).toEqual(value);
  });

  it('refuses a lone surrogate', () => {
    expect(issuesOf(() => mapper.writeValueAsString({ a: '😀', b: ['x\ud83d', '\ude00'] }))).toEqual([
      'invalid-value /b/0',
      'invalid-value /b/1',
    ]);
  });
});
