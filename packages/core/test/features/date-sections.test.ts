import { ObjectMapper } from '@mapwright/core';
import { describe, expect, it } from 'vitest';
import { issuesOf } from '../../../../testing/failures.ts';

const mapper = new ObjectMapper();
const read = (datePattern, text, timeZone?) => mapper.fromPlain(text, Date, { datePattern, timeZone });
const write = (datePattern, instant) => mapper.toPlain(new Date(instant), { datePattern });

describe('optional sections', () => {
  const NESTED = "yyyy-MM-dd['T'HH:mm[:ss[.SSS]]][XXX]";

  it.each([
    [NESTED, '2024-03-05', '2024-03-05T00:00Z'],
    [NESTED, '2024-03-05T07:08', '2024-03-05T07:08Z'],
    [NESTED, '2024-03-05T07:08:09+01:00', '2024-03-05T06:08:09Z'],
    [NESTED, '2024-03-05T07:08:09.045Z', '2024-03-05T07:08:09.045Z'],
    ['[yyyy-MM-dd][dd.MM.yyyy]', '05.03.2024', '2024-03-05T00:00Z'],
    ["yyyy-MM-dd[ ]['T']h[:mm] a", '2024-03-05T7 PM', '2024-03-05T19:00Z'],
    ['yyyy[MM[dd', '202403', '2024-03-01T00:00Z'],
    ["'['yyyy']'[]", '[2024]', '2024-01-01T00:00Z'],
  ])('%s reads %s', (pattern, text, instant) => {
    expect(read(pattern, text)).toEqual(new Date(instant));
  });

  it.each([
    [NESTED, '2024-03-05T07'],
    [NESTED, '2024-03-05T07:08.045'],
    [NESTED, '2024-03-05T07:60'],
    ['[yyyy-MM-dd][dd.MM.yyyy]', ''],
    ['[yyyy-MM-dd][dd.MM.yyyy]', '2024-03-0506.03.2024'],
    ['MMM[ MM]', 'Jan 13'],
    ['ss[.SSS][.SSS]', '09.123.456'],
  ])('%s refuses %j', (pattern, text) => {
    expect(issuesOf(() => read(pattern, text))).toEqual(['invalid-value']);
  });

  it.each([
    [NESTED, '2024-03-05T19:08:09.145Z'],
    ['yyyy-MM-dd HH:mm:ss[.SSSSSS][.SSS][.S][xxx][X]', '2024-03-05 19:08:09.145000.145.1+00:00Z'],
  ])('are all written, and read back: %s', (pattern, text) => {
    expect(write(pattern, '2024-03-05T19:08:09.145Z')).toBe(text);
    expect(read(pattern, text)).toEqual(new Date('2024-03-05T19:08:09.145Z'));
  });

  it('leave text without an offset to the time zone', () => {
    expect(read(NESTED, '2024-07-01T12:00', 'Europe/Berlin')).toEqual(new Date('2024-07-01T10:00Z'));
  });
});

describe('a fraction', () => {
  it.each(['ss[.S]', 'ss[.SSS]', 'ss[.SSSSSSSSS][XXX]', 'ss[.SSSSSS][.SSS]'])('has any length in %s', (pattern) => {
    const times = ['01', '01.1', '01.123', '01.123987654', '01.999999999999'].map((text) => +read(pattern, text));
    expect(times).toEqual([1000, 1100, 1123, 1123, 1999]);
  });

  it('is written with as many digits as letters', () => {
    expect(['s.S', 's.SSS', 's.SSSSSSSSS'].map((pattern) => write(pattern, 1120))).toEqual([
      '1.1',
      '1.120',
      '1.120000000',
    ]);
  });

  it.each([
    ['HHmmssSSS', '000001045', '00000145'],
    ['.SSSss', '.04501', '.4501'],
    ['.SSS[ ]ss', '.04501', '.45 01'],
    ['ss XSSS', '01 +00045', '01 Z45'],
  ])('keeps its width beside other digits, in %s', (pattern, fitting, short) => {
    expect(+read(pattern, fitting)).toBe(1045);
    expect(issuesOf(() => read(pattern, short))).toEqual(['invalid-value']);
  });

  it('may be a million digits, whether the text fits or not', () => {
    const text = `01.${'1'.repeat(1e6)}`;
    expect(+read('ss[.SSS][.S][XXX]', text)).toBe(1111);
    for (const pattern of ['ss[.SSS][.S][XXX]', 'ss.[S][S][S]'])
      expect(issuesOf(() => read(pattern, `${text}!`))).toEqual(['invalid-value']);
  });
});
