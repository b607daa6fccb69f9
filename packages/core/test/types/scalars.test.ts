import { t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import { describe, expect, it } from 'vitest';
import { issuesOf } from '../../../../testing/failures.ts';

const mapper = new ObjectMapper();
const read = (text, type, options) => mapper.readValue(text, type, options);
const write = (value, type, options) => mapper.writeValueAsString(value, { ...options, type });

describe('every scalar', () => {
  const SCALARS = [
    { name: 'string', builtIn: String, text: '"a"', value: 'a' },
    { name: 'boolean', builtIn: Boolean, text: 'false', value: false },
    { name: 'number', builtIn: Number, text: '-1.5', value: -1.5 },
    { name: 'int', text: '7', value: 7 },
    { name: 'float', text: '0.1', value: 0.1 },
    { name: 'bigint', builtIn: BigInt, text: '7', value: 7n },
    { name: 'decimal', text: '5.10', value: '5.10' },
    { name: 'date', builtIn: Date, text: '"1970-01-01T00:00:01.000Z"', value: new Date(1000) },
    { name: 'url', builtIn: URL, text: '"https://example.org/a?b#c"', value: new URL('https://example.org/a?b#c') },
    { name: 'bytes', builtIn: Uint8Array, text: '"AP8="', value: Uint8Array.of(0, 255) },
  ];

  it.each(SCALARS)('t.$name reads and writes its value', ({ name, builtIn = t[name], text, value }) => {
    for (const type of [t[name], builtIn, () => builtIn]) {
      expect(read(text, type)).toStrictEqual(value);
      expect(write(value, type)).toBe(text);
    }
  });

  it.each(SCALARS)('t.$name refuses null, lists and objects both ways', ({ name, text, value }) => {
    expect(issuesOf(() => read('null', t[name]))).toEqual(['unexpected-null']);
    expect(issuesOf(() => read(`[${text}]`, t[name]))).toEqual(['wrong-type']);
    expect(issuesOf(() => read('{}', t[name]))).toEqual(['wrong-type']);
    expect(issuesOf(() => write(null, t[name]))).toEqual(['unexpected-null']);
    expect(issuesOf(() => write([value], t[name]))).toEqual(['wrong-type']);
    expect(issuesOf(() => write({}, t[name]))).toEqual(['wrong-type']);
  });

  it.each([
    ['string', '5', 5],
    ['string', 'true', true],
    ['boolean', '"false"', 'false'],
    ['boolean', '0', 0],
    ['number', '"5"', '5'],
    ['number', 'true', true],
    ['int', '"5"', '5'],
    ['float', '"NaN"', 5n],
    ['bigint', '"5"', '5'],
    ['decimal', '"5.10"', 5.1],
    ['date', '0', 0],
    ['url', '5', 'https://example.org/'],
    ['bytes', '5', 'AP8='],
  ])('t.%s does not take %s for its own kind', (name, text, value) => {
    expect(issuesOf(() => read(text, t[name]))).toEqual(['wrong-type']);
    expect(issuesOf(() => write(value, t[name]))).toEqual(['wrong-type']);
  });
});

describe('t.string', () => {
  it.each(['', ' padded ', '"\\/', '\0\n\u001f', 'é😀', '\ud800', '\u2028'])('keeps every character of %j', (value) => {
    expect(write(value, t.string)).toBe(JSON.stringify(value));
    expect(read(JSON.stringify(value), t.string)).toBe(value);
  });
});

describe('t.url', () => {
  it.each(['', '/relative', 'example.org', 'https://'])('refuses %j', (text) => {
    expect(issuesOf(() => read(JSON.stringify(text), t.url))).toEqual(['invalid-value']);
  });
});

describe('t.bytes', () => {
  it('agrees with Buffer at every length', () => {
    for (let length = 0; length < 70; length++) {
      const bytes = Uint8Array.from({ length }, (_, index) => (index * 101 + length * 7) % 256);
      expect(write(bytes, t.bytes)).toBe(`"${Buffer.from(bytes).toString('base64')}"`);
      expect(read(`"${Buffer.from(bytes).toString('base64')}"`, t.bytes)).toStrictEqual(bytes);
      expect(read(`"${Buffer.from(bytes).toString('base64url')}"`, t.bytes)).toStrictEqual(bytes);
    }
  });

  it('writes only the part of a buffer that a view shows', () => {
    expect(write(Uint8Array.of(9, 1, 2, 9).subarray(1, 3), t.bytes)).toBe('"AQI="');
    expect(write(Buffer.from('hi'), t.bytes)).toBe('"aGk="');
  });

  it.each(['A', 'AAAAA', 'AA!A', 'A===', '====', 'AA==AA==', 'AAé='])('refuses %j', (text) => {
    expect(issuesOf(() => read(`"${text}"`, t.bytes))).toEqual(['invalid-value']);
  });
});
