import { JsonFormat, JsonProperty, t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import { temporal } from '@mapwright/time';
import { XmlMapper } from '@mapwright/xml';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { issuesOf, mistakesOf } from '../../../testing/failures.ts';
import { IMPLEMENTATIONS } from './implementations.ts';

const mapper = new ObjectMapper();
const BERLIN = { pattern: 'dd.MM.yyyy HH:mm', timeZone: 'Europe/Berlin' };

describe.each(IMPLEMENTATIONS)('@JsonFormat with %s', (_name, Temporal) => {
  const types = temporal(Temporal);
  const { plainDate, plainDateTime, instant, duration } = types;

  function formatted(name, format, using = mapper) {
    class Row {
      @JsonProperty(types[name]) @JsonFormat(typeof format === 'string' ? { pattern: format } : format) at;
    }
    const rowOf = (text) => Object.assign(new Row(), { at: mapper.fromPlain(text, types[name]) });
    return {
      read: (json) => mapper.toPlain(using.readValue(`{"at":${json}}`, Row).at, { type: types[name] }),
      write: (text) => using.writeValueAsString(rowOf(text)).slice('{"at":'.length, -1),
    };
  }

  it.each([
    ['plainDate', 'EEE, d MMMM yyyy', '"Tue, 5 March 2024"', '2024-03-05'],
    ['plainYearMonth', 'MM/yy', '"03/24"', '2024-03'],
    ['plainTime', 'h:mm a', '"9:30 PM"', '21:30:00'],
    ['plainDateTime', 'yyyyMMddHHmmssSSSSSSSSS', '"20240305093000123456789"', '2024-03-05T09:30:00.123456789'],
    ['instant', BERLIN, '"01.07.2024 14:30"', '2024-07-01T12:30:00Z'],
    ['instant', 'yyyy-MM-dd HH:mm z', '"2024-07-01 12:30 UTC"', '2024-07-01T12:30:00Z'],
    ['instant', { timeZone: 'Asia/Tokyo' }, '"2024-07-01T09:00:00+09:00"', '2024-07-01T00:00:00Z'],
    ['instant', { timeZone: 'Africa/Monrovia' }, '"1960-01-01T00:00:00Z"', '1960-01-01T00:00:00Z'],
    ['zonedDateTime', BERLIN, '"01.07.2024 14:30"', '2024-07-01T14:30:00+02:00[Europe/Berlin]'],
    ['zonedDateTime', 'yyyy-MM-dd HH:mmZ', '"2024-07-01 14:30-0330"', '2024-07-01T14:30:00-03:30'],
    ['instant', { shape: 'seconds' }, '1709631000.123456789', '2024-03-05T09:30:00.123456789Z'],
    ['instant', { shape: 'millis' }, '1709631000123', '2024-03-05T09:30:00.123Z'],
    ['instant', { shape: 'millis' }, '-0.000001', '1969-12-31T23:59:59.999999999Z'],
    ['duration', { shape: 'seconds' }, '-5400.000000001', '-PT1H30M0.000000001S'],
    ['duration', { shape: 'millis' }, '0', 'PT0S'],
  ])('spells %s under %j as %s', (name, format, json, text) => {
    const { read, write } = formatted(name, format);
    expect(read(json)).toBe(text);
    expect(write(text)).toBe(json);
  });

  it.each([
    ['plainDate', 'dd.MM.yy', '1950-03-05', /whose year/],
    ['plainDate', 'dd.MM.yyyy', '2024-03-05[u-ca=hebrew]', /whose calendar/],
    ['plainTime', 'HH:mm', '09:30:01', /whose second/],
    ['plainTime', 'hh:mm', '21:30', /whose hour/],
    ['plainTime', 'HH:mm:ss.SSS', '09:30:00.0001', /whose fraction/],
    ['instant', BERLIN, '2024-10-27T01:30:00Z', /whose offset/],
    ['zonedDateTime', BERLIN, '2024-07-01T14:30:00+09:00[Asia/Tokyo]', /whose offset/],
    ['duration', { shape: 'seconds' }, 'P1M', /length varies/],
  ])('does not write %s under %j if it is %s', (name, format, text, message) => {
    expect(() => formatted(name, format).write(text)).toThrow(message);
  });

  it.each([
    ['plainDate', 'dd.MM.yyyy', '"30.02.2024"'],
    ['plainDate', 'dd.MM.yyyy', '"2024-03-05"'],
    ['plainDate', 'dd.MM.[yyyy]', '"05.03."'],
    ['plainTime', 'HH:mm:ss.S', '"09:30:00.1234567891"'],
    ['plainTime', 'HH:mm:ss', '"23:59:60"'],
    ['instant', 'yyyy-MM-dd HH:mm[X]', '"2024-03-05 09:30"'],
    ['instant', BERLIN, '"31.03.2024 02:30"'],
    ['instant', { shape: 'seconds' }, '1.0000000001'],
    ['instant', { shape: 'seconds' }, '1e20'],
    ['duration', { shape: 'seconds' }, '1e999999999'],
  ])('does not read %s under %j from %s', (name, format, json) => {
    expect(issuesOf(() => formatted(name, format).read(json))).toEqual(['invalid-value /at']);
  });

  it.each([
    ['plainDate', 'dd.MM.yyyy HH:mm', 'has the hour'],
    ['plainDate', 'MM.yyyy', 'lacks the day'],
    ['plainDate', 'YYYY', 'has the letter Y'],
    ['plainDateTime', 'yyyy-MM-dd HH:mmX', 'has the offset'],
    ['plainDate', { timeZone: 'UTC' }, 'timeZone does not apply'],
    ['plainDate', { shape: 'millis' }, 'cannot hold plainDate'],
    ['zonedDateTime', { shape: 'seconds' }, 'cannot hold zonedDateTime'],
    ['instant', 'yyyy-MM-dd HH:mm', 'give a timeZone'],
    ['instant', { timeZone: 'Mars/Olympus' }, 'no time zone'],
    ['duration', 'HH:mm', 'does not apply to duration'],
  ])('refuses to define %s with %j', (name, format, mistake) => {
    expect(mistakesOf(() => formatted(name, format).read('""'))).toEqual([expect.stringContaining(mistake)]);
  });

  it("applies a class's pattern only to the members that it suits", () => {
    @JsonFormat(BERLIN)
    class Row {
      @JsonProperty(plainDate) day;
      @JsonProperty(duration) lasts;
      @JsonProperty(t.array(plainDateTime)) local;
      @JsonProperty(instant) at;
    }
    const plain = { day: '2024-03-05', lasts: 'PT1H', local: ['05.03.2024 09:30'], at: '05.03.2024 09:30' };
    const row = mapper.fromPlain(plain, Row);
    expect([row.local[0], row.at].map(String)).toEqual(['2024-03-05T09:30:00', '2024-03-05T08:30:00Z']);
    expect(mapper.toPlain(row)).toEqual(plain);
  });

  it("takes the mapper's dates for instants, its timeZone for patterns, and its datePattern for nothing", () => {
    const using = new ObjectMapper({ dates: 'millis', datePattern: 'dd.MM.yyyy HH:mm', timeZone: 'Asia/Tokyo' });
    const Row = t.object({ day: plainDate, local: plainDateTime, lasts: duration, at: t.map(instant, instant) });
    const plain = { day: '2024-03-05', local: '2024-03-05T09:30:01', lasts: 'PT1H', at: { 5: 1.5 } };
    expect(using.toPlain(using.fromPlain(plain, Row), { type: Row })).toEqual(plain);
    expect(formatted('instant', 'yyyy-MM-dd HH:mm', using).read('"2024-03-05 09:00"')).toBe('2024-03-05T00:00:00Z');
  });

  it('reads a number only where its unit is stated', () => {
    expect(() => mapper.readValue('5', instant)).toThrow(/shape: 'millis'/);
    expect(issuesOf(() => formatted('instant', { shape: 'seconds' }).read('"5"'))).toEqual(['wrong-type /at']);
    expect(formatted('instant', { shape: 'seconds' }).read('1.5e1')).toBe('1970-01-01T00:00:15Z');
  });

  it.each(['millis', 'seconds'])('keeps every nanosecond in %s', (dates) => {
    const Row = t.object({ at: instant });
    const [json, xml] = [new ObjectMapper({ dates }), new XmlMapper({ dates })];
    const limit = 864n * 10n ** 19n;
    const survives = (nanoseconds) => {
      const row = { at: Temporal.Instant.fromEpochNanoseconds(nanoseconds) };
      const copies = [
        json.readValue(json.writeValueAsString(row, { type: Row }), Row),
        json.fromPlain(json.toPlain(row, { type: Row }), Row),
        xml.readValue(xml.writeValueAsString(row, { type: Row, rootName: 'row' }), Row),
      ];
      for (const copy of copies) expect(copy.at.epochNanoseconds).toBe(nanoseconds);
    };
    fc.assert(fc.property(fc.bigInt({ min: -limit, max: limit }), survives), { seed: 1, numRuns: 50 });
  });
});
