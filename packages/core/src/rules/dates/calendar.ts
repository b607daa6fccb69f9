/** Year, month (from 1), day, hour, minute, second and millisecond. */
export type Fields = [number, number, number, number, number, number, number];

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
    date.getUTCMilliseconds(),
  ];
}

/** The fields as a time in UTC, or `NaN` if there is no such day or time. */
export function timeOf([year, month, day, hour, minute, second, milli]: Fields): number {
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  const exists = date.getUTCMonth() === month - 1 && hour < 24 && minute < 60 && second < 60;
  return exists ? date.setUTCHours(hour, minute, second, milli) : Number.NaN;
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

/** `Z`, `+02`, `+0200` or `+02:00` in milliseconds, or `NaN`. */
export function parseOffset(text: string): number {
  if (/^z?$/i.test(text)) return 0;
  const [, sign, hours, minutes = 0, seconds = 0] =
    /^([+-])([01]\d|2[0-3])(?::?([0-5]\d)(?::([0-5]\d))?)?$/.exec(text) ?? [];
  return (sign === '-' ? -1000 : 1000) * (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds));
}

/** An IANA zone or a fixed offset, or `undefined` if there is none of that name. */
export function findZone(name: string): Zone | undefined {
  const fixed = parseOffset(name.replace(/^(GMT|UTC)/, ''));
  if (!Number.isNaN(fixed)) return fixed === 0 ? UTC : () => fixed;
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
