import { JsonProperty, t } from '@mapwright/annotations';
import { MappingError, ObjectMapper } from '@mapwright/core';
import { temporal } from '@mapwright/time';
import { UrlEncodedMapper } from '@mapwright/urlencoded';
import { XmlAttribute, XmlMapper, XmlText } from '@mapwright/xml';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { failureOf, issuesOf, mistakesOf } from '../../../testing/failures.ts';
import { IMPLEMENTATIONS } from './implementations.ts';

const mapper = new ObjectMapper();

describe.each(IMPLEMENTATIONS)('with %s', (_name, Temporal) => {
  const types = temporal(Temporal);
  const { plainDate, plainTime, plainDateTime, instant, zonedDateTime, duration } = types;
  const classOf = (name) => Temporal[name[0].toUpperCase() + name.slice(1)];

  it.each([
    ['plainDate', '2024-02-29'],
    ['plainDate', '2024-03-05[u-ca=hebrew]'],
    ['plainDate', '-0044-03-15', '-000044-03-15'],
    ['plainDate', '12024-03-05', '+012024-03-05'],
    ['plainTime', '09:30:00.123456789'],
    ['plainTime', '09:30', '09:30:00'],
    ['plainTime', '09:30:00.500000000000', '09:30:00.5'],
    ['plainDateTime', '2024-03-05 09:30:00.000000001', '2024-03-05T09:30:00.000000001'],
    ['plainYearMonth', '2024-03'],
    ['plainYearMonth', '2024-03-11[u-ca=hebrew]'],
    ['instant', '2024-03-05T09:30:00.123456789Z'],
    ['instant', '2024-03-05T09:30:00+0100', '2024-03-05T08:30:00Z'],
    ['zonedDateTime', '2024-10-27T02:30:00.000000001+01:00[Europe/Berlin]'],
    ['zonedDateTime', '2024-03-05T09:30:00+05:30'],
    ['zonedDateTime', '2024-03-05T09:30:00+00:00'],
    ['zonedDateTime', '2024-03-05T09:30:00Z'],
    ['zonedDateTime', '2024-03-05T09:30:00+09:00[Asia/Tokyo][u-ca=japanese]'],
    ['zonedDateTime', '2024-07-01T12:00[Europe/Berlin]', '2024-07-01T12:00:00+02:00[Europe/Berlin]'],
    ['duration', '-P1Y2M3W4DT5H6M7.000000008S'],
    ['duration', 'PT90M'],
    ['duration', 'PT1.5H', 'PT1H30M'],
    ['duration', 'PT-1H-0.5S', '-PT1H0.5S'],
  ])('%s reads and writes %s', (name, text, written = text) => {
    const value = mapper.fromPlain(text, types[name]);
    expect(value).toBeInstanceOf(classOf(name));
    expect(mapper.toPlain(value, { type: types[name] })).toBe(written);
    expect(String(mapper.fromPlain(written, types[name]))).toBe(String(value));
  });

  it.each([
    ['plainDate', '2024-03-05T09:30:00', /a date and a time.*plainDateTime would/s],
    ['plainDate', '2024-03-05+01:00', /an offset.*isoDate would/s],
    ['plainDate', '2024-03-05[Europe/Berlin]', /a time zone/],
    ['plainDate', '2024-03-05[foo=bar]', /other text/],
    ['plainDate', '2024-03-05[u-ca=klingon]', /calendar/],
    ['plainDate', '20240305', /other text/],
    ['plainDate', '2023-02-29', /does not exist/],
    ['plainTime', '23:59:60', /second 60.*isoTime would/s],
    ['plainTime', '24:00:00', /hour 24.*isoTime would/s],
    ['plainTime', '09:30:00.1234567891', /finer than nanoseconds/],
    ['plainTime', '09:30:00+01:00', /an offset/],
    ['plainDateTime', '2024-03-05', /no time/],
    ['plainDateTime', '2024-03-05T09:30:00+01:00', /an offset.*zonedDateTime would/s],
    ['plainYearMonth', '2024-03-05', /plainDate would/],
    ['plainYearMonth', '2024-03-12[u-ca=hebrew]', /not the first/],
    ['instant', '2024-03-05T09:30:00', /no offset/],
    ['instant', '2016-12-31T23:59:60Z', /isoDateTime would/],
    ['instant', '2024-03-05T09:30:00+01:00[Europe/Berlin]', /zonedDateTime would/],
    ['zonedDateTime', '2024-03-05T09:30:00', /no offset/],
    ['zonedDateTime', '2024-03-31T02:30:00[Europe/Berlin]', /skips or has twice/],
    ['zonedDateTime', '2024-10-27T02:30:00[Europe/Berlin]', /skips or has twice/],
    ['zonedDateTime', '2024-03-05T09:30:00+05:00[Europe/Berlin]', /did not have/],
    ['zonedDateTime', '2024-03-05T09:30:00Z[Mars/Olympus]', /not known/],
    ['duration', 'PT0.0000000001S', /nine digits.*isoDuration would/s],
    ['duration', 'P99999999999Y', /beyond the range/],
    ['duration', 'PT1H-30M', /other text/],
  ])('%s refuses %s', (name, text, message) => {
    const error = failureOf(MappingError, () => mapper.fromPlain(text, types[name]));
    expect(error.message).toMatch(message);
    expect(error.message).not.toContain(text);
  });

  it.each(IMPLEMENTATIONS)('takes the values of %s', (_other, Other) => {
    const text = '2024-03-05T09:30:00.000000001+01:00[Europe/Berlin]';
    const at = Other.ZonedDateTime.from(text);
    const Row = t.object({ at: t.union(plainDate, zonedDateTime) });
    expect(mapper.toPlain({ at }, { type: Row })).toEqual({ at: text });
    expect(mapper.fromPlain({ at }, Row).at).toBeInstanceOf(Temporal.ZonedDateTime);
    expect(issuesOf(() => mapper.fromPlain(at, plainDate))).toEqual(['wrong-type']);
    expect(issuesOf(() => mapper.toPlain(at, { type: instant }))).toEqual(['wrong-type']);
  });

  it('reads a Date among plain values as an instant, but never as a day', () => {
    expect(String(mapper.fromPlain(new Date(1), instant))).toBe('1970-01-01T00:00:00.001Z');
    expect(issuesOf(() => mapper.fromPlain(new Date(1), plainDate))).toEqual(['wrong-type']);
  });

  it('keys maps, in which equal keys are duplicates', () => {
    const Slots = t.map(plainTime, t.int);
    const slots = mapper.readValue('{"09:00":1,"10:00":2}', Slots);
    expect(mapper.toPlain(slots, { type: Slots })).toEqual({ '09:00:00': 1, '10:00:00': 2 });
    expect([...mapper.fromPlain(slots, Slots).keys()].map(String)).toEqual(['09:00:00', '10:00:00']);
    expect(issuesOf(() => mapper.readValue('{"09:00":1,"09:00:00.0":2}', Slots))).toEqual(['duplicate /09:00:00.0']);
    slots.set(Temporal.PlainTime.from('09:00'), 3);
    expect(issuesOf(() => mapper.toPlain(slots, { type: Slots }))).toEqual(['duplicate']);
  });

  it('picks the type of a union that loses nothing', () => {
    const When = t.array(t.union(plainDate, plainDateTime, zonedDateTime, duration));
    const texts = ['PT1H', '2024-03-05T09:30:00+01:00', '2024-03-05T09:30:00', '2024-03-05'];
    expect(mapper.toPlain(mapper.fromPlain(texts, When), { type: When })).toEqual(texts);
  });

  class Shift {
    @JsonProperty(t.optional(plainDate)) @XmlAttribute() day;
    @JsonProperty(duration) @XmlText() lasts;
  }

  it('binds XML and query strings', () => {
    const [xml, query] = [new XmlMapper(), new UrlEncodedMapper()];
    const shift = xml.readValue('<Shift day=" 2024-03-05"> PT8H </Shift>', Shift);
    expect(xml.writeValueAsString(shift)).toBe('<Shift day="2024-03-05">PT8H</Shift>');
    expect(query.writeValueAsString(shift)).toBe('day=2024-03-05&lasts=PT8H');
    expect(mapper.toPlain(query.readValue('day=&lasts=PT1H', Shift))).toEqual({ lasts: 'PT1H' });
  });

  it('replaces values in updates and patches', () => {
    const shift = mapper.fromPlain({ day: '2024-03-05', lasts: 'PT8H' }, Shift);
    mapper.updateValue(shift, '{"lasts":"PT4H"}');
    expect(issuesOf(() => mapper.mergePatch(shift, '{"lasts":"PT1H","day":{"day":6}}'))).toEqual(['wrong-type /day']);
    expect(mapper.toPlain(shift)).toEqual({ day: '2024-03-05', lasts: 'PT4H' });
    mapper.mergePatch(shift, '{"day":null}');
    expect(mapper.toPlain(shift)).toEqual({ lasts: 'PT4H' });
  });

  it.each(Object.keys(types))('names %s to those who declare its class', (name) => {
    expect(mistakesOf(() => mapper.fromPlain('', classOf(name)))).toEqual([
      expect.stringContaining(`temporal(Temporal).${name}, from @mapwright/time`),
    ]);
  });
});

describe('temporal()', () => {
  afterEach(() => vi.unstubAllGlobals());

  it('takes the global by default', () => {
    const [[, Temporal]] = IMPLEMENTATIONS;
    vi.stubGlobal('Temporal', Temporal);
    expect(temporal()).toBe(temporal(Temporal));
  });

  it('says what to do without one', () => {
    vi.stubGlobal('Temporal', undefined);
    expect(mistakesOf(() => temporal())).toEqual([expect.stringMatching(/no global Temporal.*temporal-polyfill/)]);
    expect(mistakesOf(() => temporal({}))).toEqual([expect.stringContaining('no class PlainDate')]);
  });
});
