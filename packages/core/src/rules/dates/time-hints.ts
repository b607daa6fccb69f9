import type { Class } from '@mapwright/annotations';
import { UTC } from './calendar.js';
import { parseIso } from './iso-date.js';

// Messages that point to @mapwright/time, for what a Date cannot be.

const DAY_WITH_OFFSET = /^(\d{4}-\d\d-\d\d)(?:Z|[+-](?:(?:0\d|1[0-3]):[0-5]\d|14:00))$/;
const TIME = /^(?:[01]\d|2[0-3]):[0-5]\d(:[0-5]\d(?:\.\d+)?(?:Z|[+-](?:[01]\d|2[0-3]):[0-5]\d)?)?$/;
const DURATION = /^-?P(?!$)(?:\d+W|(?:\d+Y)?(?:\d+M)?(?:\d+D)?(?:T(?!$)(?:\d+H)?(?:\d+M)?(?:\d+(?:\.\d+)?S)?)?)$/;

/** The type that reads text which is no instant. */
export function hintForOtherType(text: string): string | undefined {
  const day = DAY_WITH_OFFSET.exec(text)?.[1];
  if (day && Number.isFinite(parseIso(day, UTC))) return 'isoDate of @mapwright/time keeps a day with its offset';
  const time = TIME.exec(text);
  if (time) return `${time[1] ? 'isoTime' : 'temporal().plainTime'} of @mapwright/time reads a time with no day`;
  return DURATION.test(text) ? 'isoDuration of @mapwright/time reads a duration' : undefined;
}

/** How to declare one of Temporal's classes, from any implementation. */
export function fixForTemporal(type: Class): string | undefined {
  const tag = String(Object.getOwnPropertyDescriptor(type.prototype, Symbol.toStringTag)?.value);
  const name = /^Temporal\.(?!PlainMonthDay)(\w+)$/.exec(tag)?.[1];
  return (
    name &&
    `declare it as temporal(Temporal).${name[0]?.toLowerCase()}${name.slice(1)}, from @mapwright/time, or bind it by t.codec`
  );
}
