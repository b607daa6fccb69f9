import { annotate, JsonFormat, JsonProperty, t } from '@mapwright/annotations';
import { MappingError, ObjectMapper } from '@mapwright/core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { failureOf, issuesOf, mistakesOf } from '../../../../testing/failures.ts';

const mapper = new ObjectMapper();

function spelling(format, type = Date) {
  const Holder = annotate(class {}, { properties: { at: [JsonProperty(type), JsonFormat(format)] } });
  return {
    write: (at) => mapper.toPlain({ at: typeof at === 'string' ? new Date(at) : at }, { type: Holder }).at,
    read: (at) => mapper.fromPlain({ at }, Holder).at,
  };
}

describe('date patterns', () => {
  // The texts are those of java.time's DateTimeFormatter in Locale.US.
  it.each([
    ['yyyy-MM-dd', 'UTC', '2024-02-29T00:00Z', '2024-02-29'],
    ['d/M/yy', 'UTC', '2024-03-05T00:00Z', '5/3/24'],
    ['yyyyMMddHHmmssSSS', 'UTC', '2024-03-05T07:08:09.045Z', '20240305070809045'],
    ['EEEE, MMMM d, y', 'UTC', '2024-03-05T00:00Z', 'Tuesday, March 5, 2024'],
    ['EEE, dd MMM uuuu HH:mm:ss Z', 'America/New_York', '2024-03-05T07:08:09Z', 'Tue, 05 Mar 2024 02:08:09 -0500'],
    ['yyyy-MM-dd h:mm a', 'UTC', '2024-03-05T00:30Z', '2024-03-05 12:30 AM'],
    ['yyyy-MM-dd hh:mm a', 'UTC', '2024-03-05T12:30Z', '2024-03-05 12:30 PM'],
    ['yyyy-MM-dd KK:mm a', 'UTC', '2024-03-05T12:30Z', '2024-03-05 00:30 PM'],
    ['yyyy-MM-dd kk:mm', 'UTC', '2024-03-05T00:30Z', '2024-03-05 24:30'],
    ["yyyy-MM-dd 'at' H 'o''clock' ''", 'UTC', '2024-03-05T07:00Z', "2024-03-05 at 7 o'clock '"],
    ['yyyy-MM-dd HH:mm:ss.SSSSSS', 'UTC', '2024-03-05T07:08:09.045Z', '2024-03-05 07:08:09.045000'],
    ['yyyy-MM-dd HH:mmX', 'UTC', '2024-03-05T07:00Z', '2024-03-05 07:00Z'],
    ['yyyy-MM-dd HH:mmX', 'Europe/Berlin', '2024-07-05T07:00Z', '2024-07-05 09:00+02'],
    ['yyyy-MM-dd HH:mmX', 'Asia/Kolkata', '2024-03-05T07:00Z', '2024-03-05 12:30+0530'],
    ['yyyy-MM-dd HH:mmXXX', 'America/St_Johns', '2024-03-05T07:00Z', '2024-03-05 03:30-03:30'],
    ['yyyy-MM-dd HH:mmxxx', 'UTC', '2024-03-05T07:00Z', '2024-03-05 07:00+00:00'],
    ['yyyy-MM-dd HH:mm z', 'UTC', '2024-03-05T07:00Z', '2024-03-05 07:00 UTC'],
    ['dd.MM.yyyy HH:mm', '+05:45', '2024-12-31T20:00Z', '01.01.2025 01:45'],
    ['yyyy-MM-dd', 'UTC', '0033-04-03T00:00Z', '0033-04-03'],
  ])('%s in %s', (pattern, timeZone, instant, text) => {
    const { read, write } = spelling({ pattern, timeZone });
    expect(write(instant)).toBe(text);
    expect(read(text)).toEqual(new Date(instant));
  });

  it.each([
    ['yyyy-MM-dd', '2023-02-29'],
    ['yyyy-MM-dd', '2024-13-01'],
    ['yyyy-MM-dd', '2024-01-00'],
    ['yyyy-MM-dd', '2024-01-01 and more'],
    ['yyyy-MM-dd', '2024-01-01\n'],
    ['dd.MM.yyyy', '01x01x2024'],
    ['HH:mm', '24:00'],
    ['HH:mm', '10:60'],
    ['hh:mm a', '13:00 PM'],
    ['hh:mm a', '00:30 AM'],
    ['HH:mm a', '13:00 AM'],
    ['HH:mmXXX', '10:00+25:00'],
    ['EEE yyyy-MM-dd', 'Mon 2024-03-05'],
  ])('%s refuses %j', (pattern, text) => {
    expect(issuesOf(() => spelling({ pattern }).read(text))).toEqual(['invalid-value /at']);
  });

  it('name the pattern in an issue', () => {
    expect(failureOf(MappingError, () => spelling({ pattern: 'dd.MM.yyyy' }).read('x')).message).toContain(
      'dd.MM.yyyy',
    );
  });

  it("take an offset in the text over the property's zone", () => {
    const { read } = spelling({ pattern: 'yyyy-MM-dd HH:mm Z', timeZone: 'Asia/Tokyo' });
    expect(read('2024-03-05 07:00 -0100')).toEqual(new Date('2024-03-05T08:00Z'));
  });

  it("read the zone's own name, as Java writes it", () => {
    const { read } = spelling({ pattern: 'yyyy-MM-dd HH:mm z', timeZone: 'Europe/Berlin' });
    expect(read('2024-03-05 07:00 PST')).toEqual(new Date('2024-03-05T15:00Z'));
    expect(read('2024-03-05 07:00 CET')).toEqual(new Date('2024-03-05T06:00Z'));
  });

  it('reach the dates in lists and maps', () => {
    const { write } = spelling({ pattern: 'yyyy' }, t.record(t.array(t.nullable(Date))));
    expect(write({ a: [new Date(0), null] })).toEqual({ a: ['1970', null] });
  });

  it.each([
    [{ pattern: 'YYYY-MM-dd' }, /the letter Y/],
    [{ pattern: 'yyyy-MM-ddTHH' }, /the letter T.*'quotes'/],
    [{ pattern: "yyyy 'at" }, /never closed/],
    [{ pattern: 'yyyy-MM-dd HH:mm]' }, /a \] with no \[.*'quotes'/],
    [{ timeZone: 'Mars/Olympus' }, /no time zone "Mars\/Olympus"/],
  ])('%j is a mistake', (format, reason) => {
    expect(mistakesOf(() => spelling(format).write(new Date(0))).join()).toMatch(reason);
  });
});

describe('time zones', () => {
  const berlin = spelling({ pattern: 'yyyy-MM-dd HH:mm', timeZone: 'Europe/Berlin' });

  it('refuse a time that the clocks skipped', () => {
    expect(berlin.read('2024-03-31 01:59')).toEqual(new Date('2024-03-31T00:59Z'));
    expect(berlin.read('2024-03-31 03:00')).toEqual(new Date('2024-03-31T01:00Z'));
    expect(issuesOf(() => berlin.read('2024-03-31 02:30'))).toEqual(['invalid-value /at']);
  });

  it('take the earlier of a time that the clocks showed twice', () => {
    expect(['00:30Z', '01:30Z'].map((time) => berlin.write(`2024-10-27T${time}`))).toEqual([
      '2024-10-27 02:30',
      '2024-10-27 02:30',
    ]);
    expect(berlin.read('2024-10-27 02:30')).toEqual(new Date('2024-10-27T00:30Z'));
    expect(berlin.read('2024-10-27 03:00')).toEqual(new Date('2024-10-27T02:00Z'));
  });

  it('read a day whose midnight was skipped as its first moment', () => {
    const { read } = spelling({ pattern: 'yyyy-MM-dd', timeZone: 'America/Santiago' });
    expect(read('2022-09-11')).toEqual(new Date('2022-09-11T04:00Z'));
  });

  it('apply to ISO text without an offset, and show in what is written', () => {
    const { read, write } = spelling({ timeZone: 'Europe/Berlin' });
    expect(read('2024-07-01T12:00')).toEqual(new Date('2024-07-01T10:00Z'));
    expect(write('2024-07-01T10:00Z')).toBe('2024-07-01T12:00:00.000+02:00');
  });

  it.each(['Europe/Berlin', 'Australia/Lord_Howe', 'Pacific/Apia', 'Africa/Monrovia', '-03:30'])(
    'give every instant back from %s',
    (timeZone) => {
      const { read, write } = spelling({ timeZone });
      const dates = fc.date({ min: new Date('1800-01-01'), max: new Date('2100-01-01'), noInvalidDate: true });
      fc.assert(
        fc.property(dates, (date) => void expect(read(write(date))).toEqual(date)),
        { seed: 1, numRuns: 100 },
      );
    },
  );

  it.each(['+012024-01-01T00:00Z', '-000044-03-15T00:00Z'])('give the far date %s back', (instant) => {
    const { read, write } = spelling({ timeZone: '+01:00' });
    expect(read(write(instant))).toEqual(new Date(instant));
  });
});

describe('date shapes', () => {
  it.each([
    ['millis', 1500],
    ['seconds', 1.5],
    ['iso', '1970-01-01T00:00:01.500Z'],
  ])('%s', (shape, wire) => {
    const { read, write } = spelling({ shape });
    expect(write(new Date(1500))).toBe(wire);
    expect([read(wire), read('1970-01-01T00:00:01.5Z')]).toEqual([new Date(1500), new Date(1500)]);
  });

  it("go by the property, then the class, then the mapper's option", () => {
    @JsonFormat({ pattern: 'yyyy' })
    class Event {
      @JsonProperty(Date) year = new Date(0);
      @JsonProperty(Date) @JsonFormat({ shape: 'iso' }) exact = new Date(0);
    }
    expect(mapper.toPlain([new Event(), new Date(0)], { dates: 'millis' })).toEqual([
      { year: '1970', exact: '1970-01-01T00:00:00.000Z' },
      0,
    ]);
  });
});
