/** Year, month (from 1), day, hour, minute, second and nanosecond, in the ISO calendar. */
export type Fields = [number, number, number, number, number, number, number];

/** The day of the week, from 0 for Sunday. */
export function weekdayOf([year, month, day]: Fields): number {
  // In a year that starts in March, the leap day comes last.
  const years = month < 3 ? year - 1 : year;
  const leapDays = Math.floor(years / 4) - Math.floor(years / 100) + Math.floor(years / 400);
  const daysBeforeMonth = Math.floor((153 * ((month + 9) % 12) + 2) / 5);
  return (((years + leapDays + daysBeforeMonth + day + 2) % 7) + 7) % 7;
}

/** The nanoseconds in the digits of a second's fraction. */
export function nanosecondsOf(fraction: string): number {
  return Number(fraction.slice(0, 9).padEnd(9, '0'));
}

/** `Z`, `+02`, `+0200` or `+02:00` in milliseconds, or `NaN`. */
export function parseOffset(text: string): number {
  if (/^z?$/i.test(text)) return 0;
  const [, sign, hours, minutes = 0, seconds = 0] =
    /^([+-])([01]\d|2[0-3])(?::?([0-5]\d)(?::([0-5]\d))?)?$/.exec(text) ?? [];
  return (sign === '-' ? -1000 : 1000) * (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds));
}
