import { JsonFormat, JsonInclude, JsonProperty, t } from '@mapwright/annotations';
import { MappingError, ObjectMapper } from '@mapwright/core';
import { isoDate, isoDateTime, isoDuration, isoTime } from '@mapwright/time';
import { XmlAttribute, XmlMapper, XmlText } from '@mapwright/xml';
import { describe, expect, it } from 'vitest';
import { failureOf, issuesOf, mistakesOf } from '../../../testing/failures.ts';

const mapper = new ObjectMapper();
const TYPES = { isoDate, isoTime, isoDateTime, isoDuration };
const cases = (table) => Object.entries(table).flatMap(([name, texts]) => texts.split(' ').map((text) => [name, text]));

describe('the ISO types', () => {
  it.each(
    cases({
      isoDate: '2024-02-29 2000-02-29 0000-01-01 2024-03-05+01:00 2024-03-05Z 2024-03-05-14:00 -0044-03-15 12024-02-29',
      isoTime:
        '09:30:00 09:30:00.500 09:30:00.1234567891234z 24:00:00 24:00:00.0Z 23:59:60Z 15:59:60-08:00 00:29:60+00:30',
      isoDateTime:
        '2024-03-05T09:30:00 2024-03-05t09:30:00.10-00:00 2024-03-05T24:00:00+23:59 1998-12-31T15:59:60.1-08:00 2017-01-01T00:59:60+01:00',
      isoDuration: 'P1Y2M3DT4H5M6.70S -P1D P2W PT0S PT36H P1Y3D P99999999999999999999999Y',
    }),
  )('%s keeps %s as it is spelled', (name, text) => {
    expect(mapper.readValue(`"${text}"`, TYPES[name])).toBe(text);
    expect(mapper.writeValueAsString(text, { type: TYPES[name] })).toBe(`"${text}"`);
  });

  it.each(
    cases({
      isoDate:
        '2023-02-29 1900-02-29 2024-04-31 2024-13-01 2024-00-10 2024-3-5 20240305 02024-03-05 -0000-01-01 2024-03-05+14:01 2024-03-05T00:00:00 2024-03-05\n ٢٠٢٤-03-05',
      isoTime: '09:30 24:00:01 24:00:00.1 25:00:00 09:60:00 09:30:60 23:59:60+01:00 23:59:61 09:30:00. 09:30:00+24:00',
      isoDateTime: '2024-03-05 2024-03-05T23:59:60Z 2016-12-31T00:59:60+01:00 2024-03-05T09:30:00Z[UTC]',
      isoDuration: 'P PT P1DT P1H P1D1Y P1Y2W P1.5D PT1.5H P-1D 1D',
    }),
  )('%s refuses %j in both directions', (name, text) => {
    expect(issuesOf(() => mapper.fromPlain(text, TYPES[name]))).toEqual(['invalid-value']);
    expect(issuesOf(() => mapper.toPlain(text, { type: TYPES[name] }))).toEqual(['invalid-value']);
  });

  it('refuse what is not a string', () => {
    expect(issuesOf(() => mapper.readValue('20240305', isoDate))).toEqual(['wrong-type']);
    expect(issuesOf(() => mapper.readValue('null', isoDate))).toEqual(['unexpected-null']);
    expect(issuesOf(() => mapper.toPlain(new Date(0), { type: isoDateTime }))).toEqual(['wrong-type']);
  });

  it('get through very long text', () => {
    const digits = '1'.repeat(1_000_000);
    expect(mapper.fromPlain(`09:30:00.${digits}`, isoTime)).toHaveLength(1_000_009);
    for (const text of [digits, `P${digits}`, `PT${digits}.${digits}`, `09:30:00.${digits}x`]) {
      for (const type of [...Object.values(TYPES), Date]) {
        expect(issuesOf(() => mapper.fromPlain(text, type))).toEqual(['invalid-value']);
      }
    }
  });

  it('collapse white space in XML, but not in JSON', () => {
    class Event {
      @JsonProperty(isoDate) @XmlAttribute() on;
      @JsonProperty(isoDuration) @XmlText() lasts;
    }
    const xml = new XmlMapper();
    const event = xml.readValue('<Event on=" 2024-03-05+01:00 ">\n\tPT1H\n</Event>', Event);
    expect(xml.writeValueAsString(event)).toBe('<Event on="2024-03-05+01:00">PT1H</Event>');
    expect(issuesOf(() => mapper.readValue('" 2024-03-05"', isoDate))).toEqual(['invalid-value']);
  });

  it('are checked as keys, and left out when they have their initial value', () => {
    class Diary {
      @JsonProperty(isoTime) @JsonInclude('non-default') opens = '09:00:00';
      @JsonProperty(t.map(isoDate, t.int)) days;
    }
    const text = '{"days":{"2024-03-05":1}}';
    expect(mapper.writeValueAsString(mapper.readValue(text, Diary))).toBe(text);
    expect(issuesOf(() => mapper.readValue('{"days":{"2024-02-30":1}}', Diary))).toEqual([
      'invalid-value /days/2024-02-30',
    ]);
  });

  it('are ISO text behind a pattern, which must hold them whole', () => {
    class Row {
      @JsonProperty(isoDate) @JsonFormat({ pattern: 'dd.MM.yyyy' }) day;
      @JsonProperty(isoDateTime) @JsonFormat({ pattern: 'd MMM yyyy HH:mm Z' }) at;
    }
    const plain = { day: '05.03.2024', at: '5 Mar 2024 09:30 +0530' };
    const row = mapper.fromPlain(plain, Row);
    expect({ ...row }).toEqual({ day: '2024-03-05', at: '2024-03-05T09:30:00+05:30' });
    expect(mapper.toPlain(row)).toEqual(plain);
    Object.assign(row, { day: '2024-03-05+01:00', at: '2024-03-05T09:30:00' });
    expect(issuesOf(() => mapper.toPlain(row))).toEqual(['invalid-value /day', 'invalid-value /at']);
  });

  it('cannot be numbers', () => {
    class Row {
      @JsonProperty(isoDateTime) @JsonFormat({ shape: 'millis' }) at;
    }
    expect(mistakesOf(() => mapper.fromPlain({}, Row))).toEqual([expect.stringContaining('cannot hold isoDateTime')]);
  });
});

describe('a Date', () => {
  const hintFor = (text) => failureOf(MappingError, () => mapper.fromPlain(text, Date)).message;

  it.each(cases({ isoDate: '2024-03-05+01:00 2024-03-05Z', isoTime: '09:30:00.5Z', isoDuration: 'PT1H -P2W' }))(
    'points to %s for %s',
    (name, text) => {
      expect(hintFor(text)).toContain(`${name} of @mapwright/time`);
      expect(mapper.fromPlain(text, TYPES[name])).toBe(text);
    },
  );

  it.each(['2023-02-30+01:00', '25:00:00', 'Paris'])('does not point there for %s', (text) => {
    expect(hintFor(text)).not.toContain('@mapwright/time');
  });
});
