import { MappingError, ObjectMapper } from '@mapwright/core';
import fc from 'fast-check';
import { Temporal } from 'temporal-polyfill';
import { describe, expect, it, vi } from 'vitest';
import { failureOf } from '../../../../testing/failures.ts';

const mapper = new ObjectMapper();
const read = (text, options?) => mapper.fromPlain(text, Date, options);

describe('a suffix on ISO text', () => {
  it.each([
    ['2024-07-01T12:00+02:00[Europe/Berlin]', '2024-07-01T10:00Z'],
    ['2024-07-01T12:00:00.123456789+02:00[!Europe/Berlin][u-ca=iso8601]', '2024-07-01T10:00:00.123Z'],
    ['2024-07-01T12:00[europe/berlin]', '2024-07-01T10:00Z'],
    ['2024-07-01[America/Argentina/Buenos_Aires]', '2024-07-01T03:00Z'],
    ['2024-10-27T02:30[Europe/Berlin]', '2024-10-27T00:30Z'],
    ['2024-10-27T02:30+01:00[!Europe/Berlin]', '2024-10-27T01:30Z'],
    ['2024-07-01T12:00Z[!Europe/Berlin]', '2024-07-01T12:00Z'],
    ['2024-07-01T12:00-00:00[!Europe/Berlin]', '2024-07-01T12:00Z'],
    ['2024-07-01T12:00+05:00[Europe/Berlin]', '2024-07-01T07:00Z'],
    ['2024-07-01T12:00Z[UTC]', '2024-07-01T12:00Z'],
    ['2024-07-01T12:00+02:00[!UT+02:00]', '2024-07-01T10:00Z'],
    ['2024-07-01T12:00[Etc/GMT+2]', '2024-07-01T14:00Z'],
    ['2024-07-01T12:00[+05:30]', '2024-07-01T06:30Z'],
    ['1960-01-01T00:00-00:44:30[Africa/Monrovia]', '1960-01-01T00:44:30Z'],
    ['1960-01-01T00:00-00:45[Africa/Monrovia]', '1960-01-01T00:44:30Z'],
    ['2024-07-01[u-ca=hebrew][note=a-b]', '2024-07-01T00:00Z'],
    ['2024-07-01T12:00Z[!u-ca=iso8601]', '2024-07-01T12:00Z'],
  ])('is read: %s', (text, instant) => {
    expect(read(text)).toEqual(new Date(instant));
  });

  it.each([
    ['2024-07-01T12:00+05:00[!Europe/Berlin]', /an offset that its critical/],
    ['2024-07-01T12:00+02:00[Mars/Olympus]', /a \[zone\] that is not known/],
    ['2024-07-01T12:00[Mars/Olympus]', /a \[zone\] that is not known/],
    ['2024-03-31T02:30[Europe/Berlin]', /does not exist/],
    ['2024-02-30T12:00Z[UTC]', /does not exist/],
    ['2024-07-01T12:00Z[!note=a]', /critical .* tag that is not known/],
    ['2024-07-01T12:00Z[!u-ca=hebrew]', /calendar/],
    ['2024-07-01T12:00Z[u-ca=hebrew][!u-ca=iso8601]', /calendar/],
    ['2024-07-01T12:00Z[u-ca=iso8601][UTC]', /a suffix that is not/],
    ['2024-07-01T12:00Z[]', /a suffix that is not/],
    ['2024-07-01T12:00Z[UTC', /a suffix that is not/],
    ['2024-07-01T12:00Z[UTC] ', /a suffix that is not/],
  ])('is refused: %s', (text, reason) => {
    expect(failureOf(MappingError, () => read(text)).message).toMatch(reason);
  });

  it("wins over the mapper's zone if it names one", () => {
    const options = { timeZone: 'Asia/Tokyo' };
    expect(read('2024-07-01T12:00[Europe/Berlin]', options)).toEqual(new Date('2024-07-01T10:00Z'));
    expect(read('2024-07-01T12:00[u-ca=iso8601]', options)).toEqual(new Date('2024-07-01T03:00Z'));
  });

  it('gives back the instant of whatever Temporal writes', () => {
    const dates = fc.date({ min: new Date('1900-01-01'), max: new Date('2100-01-01'), noInvalidDate: true });
    const zones = fc.constantFrom('Europe/Berlin', 'Australia/Lord_Howe', 'Africa/Monrovia', 'UTC', '-03:30');
    const marks = fc.constantFrom('auto', 'critical');
    const property = fc.property(dates, zones, marks, (date, zone, mark) => {
      const zoned = Temporal.Instant.fromEpochMilliseconds(+date).toZonedDateTimeISO(zone);
      expect(read(zoned.toString({ timeZoneName: mark, calendarName: mark }))).toEqual(date);
    });
    fc.assert(property, { seed: 9557, numRuns: 100 });
  });

  it('has its zone looked up once, however input spells it', ({ onTestFinished }) => {
    read('2024-07-01[Asia/Kathmandu]');
    const lookUp = vi.spyOn(Intl, 'DateTimeFormat');
    onTestFinished(() => lookUp.mockRestore());
    for (const name of ['asia/kathmandu', 'ASIA/KATHMANDU', 'aSiA/kAtHmAnDu', '+05:45'])
      expect(read(`2024-07-01[${name}]`)).toEqual(new Date('2024-06-30T18:15Z'));
    expect(lookUp).not.toHaveBeenCalled();
  });

  it('may have any number of tags', () => {
    expect(read(`1970-01-01${'[a=b]'.repeat(200_000)}`)).toEqual(new Date(0));
  });
});
