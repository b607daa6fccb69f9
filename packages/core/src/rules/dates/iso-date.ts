import { instantOf, parseOffset, timeOf, type Zone } from './calendar.js';

const ISO = /^(\d{4}|[+-]\d{6})-(\d\d)-(\d\d)(?:[T ](\d\d):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?(Z|[+-][\d:]{2,8})?)?$/i;

/** The milliseconds in a second's fraction. A `Date` holds nothing finer. */
export function millisOf(fraction: string): number {
  return Number(fraction.slice(0, 3).padEnd(3, '0'));
}

/** ISO 8601 text as a time, or `NaN`. Text without an offset is in `zone`. */
export function parseIso(text: string, zone: Zone): number {
  const match = ISO.exec(text);
  if (!match) return Number.NaN;
  const field = (index: number): number => Number(match[index] ?? 0);
  const local = timeOf([field(1), field(2), field(3), field(4), field(5), field(6), millisOf(match[7] ?? '')]);
  return match[8] ? local - parseOffset(match[8]) : instantOf(local, zone);
}
