import type { IsoParts } from '../iso-parts.js';
import { Refusal, type TimeKind } from '../time-kind.js';
import { DAY, formatted, matching, OFFSET, SUFFIX, TIME, YEAR_MONTH } from '../wires.js';
import type { Instant, TemporalApi, ZonedDateTime } from './api.js';
import { checkedParts, isIsoCalendar, temporalText, unknownValue } from './syntax.js';
import { attempt, valuesOf } from './values.js';

// The kinds that are a point in time: instant and zonedDateTime.

const NO_OFFSET = 'one with no offset';

/** In RFC 9557, `Z` and `-00:00` give the instant and say nothing of the local offset. */
const saysUtc = (offset: string): boolean => /^(z|-[0:]+)$/i.test(offset);

/** Temporal's own text rounds an offset that has seconds, as old local mean times do, to minutes. */
const withExactOffset = (value: ZonedDateTime): string =>
  String(value.toPlainDateTime()).replace(/(?=\[)|$/, value.offset);

function findZone(api: TemporalApi, name: string): string | undefined {
  const id = attempt(() => api.Instant.fromEpochNanoseconds(0n).toZonedDateTimeISO(name).timeZoneId, '');
  return id instanceof Refusal ? undefined : id;
}

function whyNotInZone(api: TemporalApi, parts: IsoParts, zone: string): Refusal {
  const local = temporalText({ ...parts, offset: undefined, zone: undefined });
  const plain = attempt(() => api.PlainDateTime.from(local), unknownValue(parts));
  if (plain instanceof Refusal) return plain;
  if (!findZone(api, zone)) return new Refusal('a time zone or an offset that is not known');
  return new Refusal(
    parts.offset
      ? 'an offset that its time zone did not have at that time'
      : 'a local time that its time zone skips or has twice, with no offset to settle it',
  );
}

function inZone(api: TemporalApi, parts: IsoParts, zone: string): ZonedDateTime | Refusal {
  const offset = parts.offset && saysUtc(parts.offset) ? 'Z' : parts.offset;
  const text = temporalText({ ...parts, offset, zone });
  const value = attempt(() => api.ZonedDateTime.from(text, { disambiguation: 'reject' }), '');
  return value instanceof Refusal ? whyNotInZone(api, parts, zone) : value;
}

export function instantKind(api: TemporalApi): TimeKind<Instant> {
  const values = valuesOf(api, 'Instant');
  const wire = formatted('date-time');
  const fromNanoseconds = (nanoseconds: bigint): Instant | Refusal =>
    attempt(() => api.Instant.fromEpochNanoseconds(nanoseconds), 'a time beyond the range of an Instant');
  const toPatternText = (value: Instant, zone?: string): string =>
    zone ? withExactOffset(value.toZonedDateTimeISO(zone)) : String(value);
  return {
    ...values,
    expected: 'an instant such as 2024-12-31T23:59:00Z',
    shape: 'dateTime',
    offset: 'always',
    wires: { read: wire, write: wire },
    numeric: { sinceEpoch: true, fromNanoseconds, toNanoseconds: (value) => value.epochNanoseconds },
    findZone: (name) => findZone(api, name),
    fromText(text, zone) {
      const parts = checkedParts(text, 'dateTime');
      if (parts instanceof Refusal) return parts;
      if (parts.zone || !isIsoCalendar(parts))
        return new Refusal(`one with a ${parts.zone ? 'time zone' : 'calendar'}`);
      if (parts.offset) return attempt(() => api.Instant.from(temporalText(parts)), unknownValue(parts));
      const zoned = zone ? inZone(api, parts, zone) : new Refusal(NO_OFFSET);
      return zoned instanceof Refusal ? zoned : zoned.toInstant();
    },
    // A database driver gives a Date for a timestamp.
    fromObject(value) {
      if (!(value instanceof Date)) return values.fromObject(value);
      const time = value.getTime();
      return Number.isNaN(time) ? new Refusal('an Invalid Date') : fromNanoseconds(BigInt(time) * 1_000_000n);
    },
    toPatternText,
    toText(value, zone) {
      const text = toPatternText(value, zone);
      // RFC 3339 has no offset with seconds.
      return /[+-]\d\d:\d\d:\d\d$/.test(text) ? String(value) : text.replace(/\+00:00$/, 'Z');
    },
  };
}

export function zonedKind(api: TemporalApi): TimeKind<ZonedDateTime> {
  const wire = matching(YEAR_MONTH, DAY, 'T', TIME, OFFSET, SUFFIX);
  return {
    ...valuesOf(api, 'ZonedDateTime'),
    expected: 'a date and time with an offset or a zone, such as 2024-12-31T23:59:00+01:00[Europe/Paris]',
    shape: 'dateTime',
    offset: 'always',
    wires: { read: wire, write: wire },
    findZone: (name) => findZone(api, name),
    fromText(text, fallback) {
      const parts = checkedParts(text, 'dateTime');
      if (parts instanceof Refusal) return parts;
      const { offset, zone = offset ? (saysUtc(offset) ? 'UTC' : offset) : fallback } = parts;
      return zone ? inZone(api, parts, zone) : new Refusal(NO_OFFSET);
    },
    toPatternText: withExactOffset,
    // A zone that is only an offset needs no suffix, and without one the text is RFC 3339's, as it came.
    toText(value) {
      if (!/^(UTC$|[+-])/.test(value.timeZoneId)) return String(value);
      const text = value.toString({ timeZoneName: 'never' });
      return value.timeZoneId === 'UTC' ? text.replace('+00:00', 'Z') : text;
    },
  };
}
