import { type Fields, parseOffset } from './fields.js';

/** A zone's offset from UTC at an instant, in milliseconds. */
export type Zone = (time: number) => number;

export const UTC: Zone = () => 0;

const DAY = 86_400_000;

export function fieldsOf(time: number): Fields {
  const date = new Date(time);
  return [
    date.getUTCFullYear(),
    date.getUTCMonth() + 1,
    date.getUTCDate(),
    date.getUTCHours(),
    date.getUTCMinutes(),
    date.getUTCSeconds(),
    date.getUTCMilliseconds() * 1e6,
  ];
}

/** The fields as a time in UTC, cut to milliseconds, or `NaN` if there is no such day or time. */
export function timeOf([year, month, day, hour, minute, second, nanosecond]: Fields): number {
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  const exists = date.getUTCMonth() === month - 1 && hour < 24 && minute < 60 && second < 60;
  return exists ? date.setUTCHours(hour, minute, second, Math.floor(nanosecond / 1e6)) : Number.NaN;
}

/**
 * When a zone's clocks showed `local`: the earlier time if they did twice, and `NaN` if they skipped it. A day whose
 * midnight was skipped starts when it can.
 */
export function instantOf(local: number, zone: Zone): number {
  if (zone === UTC || Number.isNaN(local)) return local;
  const times = [local - zone(local - DAY), local - zone(local + DAY)];
  return times.find((time) => time + zone(time) === local) ?? (local % DAY === 0 ? (times[0] as number) : Number.NaN);
}

function lookUp(name: string): Zone | undefined {
  try {
    const format = new Intl.DateTimeFormat('en-US', { timeZone: name, timeZoneName: 'longOffset' });
    const inRange = (time: number): number => Math.max(-1e8 * DAY, Math.min(1e8 * DAY, time));
    return (time) =>
      parseOffset(
        format
          .format(inRange(time))
          .replace(/^.*GMT/, '')
          .replace('\u2212', '-'),
      );
  } catch {
    return undefined;
  }
}

/** A look-up is slow, and input may name a zone in every date. There are about 600 names, which all fit. */
const knownZones = new Map<string, Zone>();
const MAX_KNOWN_ZONES = 1000;

/** An IANA zone or a fixed offset, or `undefined` if there is none of that name. */
export function findZone(name: string): Zone | undefined {
  const fixed = parseOffset(name.replace(/^(GMT|UTC?)/, ''));
  if (!Number.isNaN(fixed)) return fixed === 0 ? UTC : () => fixed;
  const key = name.toLowerCase();
  const known = knownZones.get(key);
  if (known) return known;
  const zone = lookUp(name);
  // The key is copied, because a slice of the input would keep the whole document in memory.
  if (zone && knownZones.size < MAX_KNOWN_ZONES) knownZones.set([...key].join(''), zone);
  return zone;
}
