import { t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import { describe, expect, it } from 'vitest';
import { issuesOf } from '../../../../testing/failures.ts';

const mapper = new ObjectMapper();
const write = (value, type) => mapper.writeValueAsString(value, { type });

/** Numbers take different routes through the parser by what stands around them, so each is read in several places. */
const PLACES = [
  (text, type) => mapper.readValue(text, type),
  (text, type) => mapper.readValue(`{"n": ${text}}`, t.object({ n: type })).n,
  (text, type) => mapper.readValue(`[1.50,${text}]`, t.tuple(t.decimal, type))[1],
  (text, type) => mapper.readValue(`{"n":[${text}]}`, t.record(t.array(t.nullable(type)))).n[0],
];

describe('reading', () => {
  it.each([
    ['number', '9007199254740991', 2 ** 53 - 1],
    ['number', '9007199254740992', 2 ** 53],
    ['number', '100000000000000000000', 1e20],
    ['number', '1e300', 1e300],
    ['number', '0.1000000000000000055511151231257827', 0.1],
    ['number', '5e-324', Number.MIN_VALUE],
    ['int', '-9007199254740991', Number.MIN_SAFE_INTEGER],
    ['int', '1.0', 1],
    ['int', '1.5e3', 1500],
    ['int', '1200e-2', 12],
    ['float', '9007199254740993', 2 ** 53],
    ['bigint', '0', 0n],
    ['bigint', '9007199254740993', 9007199254740993n],
    ['bigint', '-123456789012345678901234567890', -123456789012345678901234567890n],
    ['bigint', '1e30', 10n ** 30n],
    ['bigint', '9007199254740993.0', 9007199254740993n],
    ['decimal', '5.10', '5.10'],
    ['decimal', '-0.0', '-0.0'],
    ['decimal', '-0', '-0'],
    ['decimal', '1E+2', '1E+2'],
    ['decimal', '1e400', '1e400'],
    ['decimal', '0.1000000000000000000000001', '0.1000000000000000000000001'],
    ['any', '9007199254740991', 2 ** 53 - 1],
    ['any', '9007199254740992', 2n ** 53n],
    ['any', '-9007199254740993', -9007199254740993n],
    ['any', '1.50', 1.5],
    ['any', '1e21', 1e21],
  ])('t.%s takes %s', (name, text, value) => {
    for (const read of PLACES) expect(read(text, t[name])).toBe(value);
  });

  it.each([
    ['number', '9007199254740993', 'lost-digits'],
    ['number', '-12345678901234567890', 'lost-digits'],
    ['number', '1e400', 'invalid-value'],
    ['float', '-1e400', 'invalid-value'],
    ['int', '1.5', 'invalid-value'],
    ['int', '1.0000000000000000001', 'invalid-value'],
    ['int', '9007199254740990.5', 'invalid-value'],
    ['int', '1e-400', 'invalid-value'],
    ['int', '100e-5', 'invalid-value'],
    ['int', '9007199254740992', 'lost-digits'],
    ['int', '1e16', 'lost-digits'],
    ['bigint', '0.5', 'invalid-value'],
    ['bigint', '1.0000000000000000001', 'invalid-value'],
    ['bigint', '9007199254740993.5', 'invalid-value'],
    ['any', '1e400', 'lost-digits'],
  ])('t.%s refuses %s', (name, text, code) => {
    for (const read of PLACES) expect(issuesOf(() => read(text, t[name]))[0].split(' ')[0]).toBe(code);
  });

  it('does not take a number that is rounded already for a bigint', () => {
    expect(issuesOf(() => mapper.fromPlain(2 ** 60, t.bigint))).toEqual(['lost-digits']);
  });

  it.each(['number', 'float', 'int', 'bigint', 'decimal'])('t.%s refuses NaN and Infinity in plain values', (name) => {
    for (const value of [Number.NaN, Number.POSITIVE_INFINITY])
      expect(issuesOf(() => mapper.fromPlain(value, t[name]))).toEqual(['invalid-value']);
  });
});

describe('writing', () => {
  it('keeps every digit', () => {
    expect(write(2n ** 64n + 1n, t.bigint)).toBe('18446744073709551617');
    expect(write(['5.10', '-1e-400'], t.array(t.decimal))).toBe('[5.10,-1e-400]');
    expect(write(0.1 + 0.2, t.number)).toBe('0.30000000000000004');
  });

  it("spells a decimal in JSON's syntax", () => {
    expect(write(['+1', '007', '.5', '5.'], t.array(t.decimal))).toBe('[1,7,0.5,5]');
  });

  it.each(['', '.', '-', 'NaN', '1,5', '0x10', '1 ', '1\n', '1,"admin":true'])('refuses %j as a decimal', (value) => {
    expect(issuesOf(() => write(value, t.decimal))).toEqual(['invalid-value']);
  });

  it.each(['number', 'float', 'int', 'any'])('t.%s refuses NaN and Infinity', (name) => {
    expect(issuesOf(() => write([Number.NaN, 1, Number.NEGATIVE_INFINITY], t.array(t[name])))).toEqual([
      'invalid-value /0',
      'invalid-value /2',
    ]);
  });

  it('refuses as an integer what would not be read back as one', () => {
    expect(issuesOf(() => write([1.5, 2 ** 53], t.array(t.int)))).toEqual(['invalid-value /0', 'invalid-value /1']);
    expect(issuesOf(() => write([1.5, 2 ** 60], t.array(t.bigint)))).toEqual(['wrong-type /0', 'wrong-type /1']);
  });
});
