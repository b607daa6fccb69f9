import { t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import { describe, expect, it, vi } from 'vitest';
import { issuesOf } from '../../../../testing/failures.ts';

const mapper = new ObjectMapper();
const read = (json, options) => mapper.readValue(JSON.stringify(json), t.date, options).toISOString();

describe('ISO 8601 text', () => {
  it.each([
    ['2024-02-29T12:30:45.678Z', '2024-02-29T12:30:45.678Z'],
    ['2024-02-29T12:30:45', '2024-02-29T12:30:45.000Z'],
    ['2024-02-29T12:30', '2024-02-29T12:30:00.000Z'],
    ['2024-02-29', '2024-02-29T00:00:00.000Z'],
    ['2024-03-01T00:30:00+05:30', '2024-02-29T19:00:00.000Z'],
    ['2024-02-29T23:00:00-0100', '2024-03-01T00:00:00.000Z'],
    ['2024-02-29T12:00:00+02', '2024-02-29T10:00:00.000Z'],
    ['2024-02-29T12:00:00-00:30', '2024-02-29T12:30:00.000Z'],
    ['2024-02-29T12:00:00.5Z', '2024-02-29T12:00:00.500Z'],
    ['2024-02-29T12:00:00.123000000Z', '2024-02-29T12:00:00.123Z'],
    ['2000-02-29', '2000-02-29T00:00:00.000Z'],
    ['0001-01-01T00:00:00Z', '0001-01-01T00:00:00.000Z'],
    ['0099-12-31', '0099-12-31T00:00:00.000Z'],
    ['+275760-09-13T00:00:00.000Z', '+275760-09-13T00:00:00.000Z'],
    ['-000001-01-01T00:00:00.000Z', '-000001-01-01T00:00:00.000Z'],
  ])('reads %s', (text, instant) => {
    expect(read(text)).toBe(instant);
  });

  it.each([
    '2024-02-30',
    '2023-02-29',
    '1900-02-29',
    '2024-04-31',
    '2024-13-01',
    '2024-00-10',
    '2024-01-00',
    '2024-01-01T25:00:00Z',
    '2024-01-01T12:60:00Z',
    '2024-01-01T12:00:61Z',
    '2024-01-01T12:00:00+25:00',
    '2024-01-01T12:00:00+01:60',
    '2024-01-01T12:00:00+1:::',
    '2024-01-01T12:00:00Z and more',
    '+275760-09-13T00:00:00.001Z',
    '1 March 2024',
    '03/01/2024',
    '1700000000',
    '',
  ])('refuses %j', (text) => {
    expect(issuesOf(() => read(text))).toEqual(['invalid-value']);
  });

  it('is in UTC without a zone, wherever the machine stands', ({ onTestFinished }) => {
    vi.stubEnv('TZ', 'Asia/Tokyo');
    onTestFinished(vi.unstubAllEnvs);
    expect(read('2024-06-01T12:00:00')).toBe('2024-06-01T12:00:00.000Z');
  });
});

describe('the dates option', () => {
  const date = new Date('2023-11-14T22:13:20.500Z');

  it.each([
    ['iso', '"2023-11-14T22:13:20.500Z"'],
    ['millis', '1700000000500'],
    ['seconds', '1700000000.5'],
  ])('writes and reads %s, and reads ISO text all the same', (dates, text) => {
    expect(mapper.writeValueAsString(date, { dates })).toBe(text);
    expect(mapper.writeValueAsString({ at: [date] }, { dates })).toBe(`{"at":[${text}]}`);
    expect(mapper.readValue(text, Date, { dates })).toEqual(date);
    expect(read(date, { dates })).toBe(date.toISOString());
  });

  it('reads zero and times before 1970', () => {
    expect(read(0, { dates: 'seconds' })).toBe('1970-01-01T00:00:00.000Z');
    expect(read(-1.001, { dates: 'seconds' })).toBe('1969-12-31T23:59:58.999Z');
  });

  it('refuses a number beyond the range of a Date', () => {
    expect(issuesOf(() => read(9e15, { dates: 'millis' }))).toEqual(['invalid-value']);
    expect(issuesOf(() => mapper.readValue('1e400', Date, { dates: 'seconds' }))).toEqual(['invalid-value']);
  });
});

describe('an Invalid Date', () => {
  it('is neither written nor taken from plain values', () => {
    const invalid = new Date(Number.NaN);
    expect(issuesOf(() => mapper.writeValueAsString({ at: invalid }))).toEqual(['invalid-value /at']);
    expect(issuesOf(() => mapper.toPlain(invalid, { type: Date, dates: 'millis' }))).toEqual(['invalid-value']);
    expect(issuesOf(() => mapper.fromPlain(invalid, Date))).toEqual(['invalid-value']);
  });
});
