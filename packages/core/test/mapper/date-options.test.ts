import { JsonFormat, JsonProperty, t } from '@mapwright/annotations';
import { jackson2Defaults, MappingError, ObjectMapper } from '@mapwright/core';
import { toJsonSchema } from '@mapwright/schema';
import { UrlEncodedMapper } from '@mapwright/urlencoded';
import { XmlMapper } from '@mapwright/xml';
import { describe, expect, it } from 'vitest';
import { failureOf, issuesOf, mistakesOf } from '../../../../testing/failures.ts';

const options = { datePattern: 'dd.MM.yyyy HH:mm', timeZone: 'Europe/Berlin' };
const mapper = new ObjectMapper(options);
const at = new Date('2024-07-01T10:00Z');
const TEXT = '01.07.2024 12:00';

describe("a mapper's date pattern and time zone", () => {
  it('hold for declared dates and for those of no declared type', () => {
    expect(mapper.readValue(`"${TEXT}"`, Date)).toEqual(at);
    expect(mapper.writeValueAsString({ a: [at] })).toBe(`{"a":["${TEXT}"]}`);
    expect(mapper.toPlain({ a: at }, { type: t.object({ a: t.any }) })).toEqual({ a: TEXT });
  });

  it("hold for a map's keys", () => {
    const [type, map] = [t.map(Date, t.int), new Map([[at, 1]])];
    expect([mapper.toPlain(map), mapper.toPlain(map, { type })]).toEqual([{ [TEXT]: 1 }, { [TEXT]: 1 }]);
    expect(mapper.readValue(`{"${TEXT}":1}`, type)).toEqual(map);
    expect(mapper.fromPlain(map, type)).toEqual(map);
    expect(issuesOf(() => mapper.toPlain(map.set(new Date(+at + 1), 2)))).toEqual(['duplicate']);
  });

  it.each([
    ['XML', new XmlMapper(options), `<at>${TEXT}</at>`],
    ['a query string', new UrlEncodedMapper(options), 'at=01.07.2024+12'],
  ])('hold in %s', (_name, other, part) => {
    const type = t.object({ at: Date });
    const text = other.writeValueAsString({ at }, { type });
    expect(text).toContain(part);
    expect(other.readValue(text, type)).toEqual({ at });
  });

  it.each([
    [{ datePattern: 'yyyy-MM-dd' }, 'date'],
    [{ datePattern: "yyyy-MM-dd['T'HH:mm]" }, undefined],
    [{ timeZone: 'Europe/Berlin' }, 'date-time'],
  ])('give schemas a format only where it is true: %j', (given, format) => {
    const schema = toJsonSchema(t.map(Date, Date), { mapper: new ObjectMapper(given) });
    expect(schema.additionalProperties).toEqual({ type: 'string', format });
    expect(schema.propertyNames?.format).toBe(format);
  });

  it('each work alone, and are switched off by null', () => {
    expect(mapper.toPlain(at, { datePattern: null })).toBe('2024-07-01T12:00:00.000+02:00');
    expect(mapper.fromPlain('2024-07-01T12:00', Date, { datePattern: null })).toEqual(at);
    expect(mapper.toPlain(at, { timeZone: null })).toBe('01.07.2024 10:00');
  });

  it('give way to @JsonFormat, part by part', () => {
    @JsonFormat({ timeZone: 'Asia/Tokyo' })
    class Abroad {
      @JsonProperty(Date) at = at;
    }
    class Event {
      @JsonProperty(Date) @JsonFormat({ pattern: 'yyyy/MM/dd HH' }) pattern = at;
      @JsonProperty(Date) @JsonFormat({ timeZone: 'UTC' }) zone = at;
      @JsonProperty(Date) @JsonFormat({ shape: 'iso' }) iso = at;
      @JsonProperty(Date) @JsonFormat({ shape: 'seconds' }) seconds = at;
      @JsonProperty(Date) @JsonFormat({ shape: 'string' }) text = at;
      @JsonProperty(Abroad) abroad = new Abroad();
    }
    const plain = {
      pattern: '2024/07/01 12',
      zone: '01.07.2024 10:00',
      iso: '2024-07-01T12:00:00.000+02:00',
      seconds: 1719828000,
      text: TEXT,
      abroad: { at: '01.07.2024 19:00' },
    };
    expect(mapper.toPlain(new Event())).toEqual(plain);
    expect(mapper.fromPlain(plain, Event)).toEqual(new Event());
  });

  it('refuse ISO text, and say how a property can have it', () => {
    expect(failureOf(MappingError, () => mapper.fromPlain(at.toISOString(), Date)).message).toMatch(
      /dd\.MM\.yyyy HH:mm.*datePattern.*shape: 'iso'/,
    );
  });

  it.each([
    [{ datePattern: 'YYYY' }, /"datePattern" has the letter Y/],
    [{ datePattern: '' }, /"datePattern" is empty/],
    [{ timeZone: 'Mars/Olympus' }, /"timeZone".*no time zone "Mars\/Olympus"/],
  ])('are a mistake that names the option: %j', (given, reason) => {
    expect(mistakesOf(() => new ObjectMapper(given).writeValueAsString({ at }))).toEqual([
      expect.stringMatching(reason),
    ]);
    expect(mistakesOf(() => mapper.readValue('""', Date, given))).toEqual([expect.stringMatching(reason)]);
  });
});

describe('a date pattern with epoch dates', () => {
  const both = new ObjectMapper({ ...jackson2Defaults, datePattern: 'yyyyMMdd' });

  it('is what is written, while a number is still read', () => {
    expect(both.writeValueAsString(at)).toBe('"20240701"');
    expect(both.readValue('["20240701",1000]', t.array(Date))).toEqual([new Date('2024-07-01'), new Date(1000)]);
  });

  it('takes no text for a number', () => {
    expect(issuesOf(() => both.readValue('"20241301"', Date))).toEqual(['invalid-value']);
  });
});

describe('the hint for a number', () => {
  it("names the decorator where the mapper's option would not help", () => {
    class Event {
      @JsonProperty(Date) @JsonFormat({ pattern: 'yyyy' }) at = at;
    }
    expect(failureOf(MappingError, () => mapper.fromPlain({ at: 1 }, Event)).message).toContain("shape: 'millis'");
  });
});
