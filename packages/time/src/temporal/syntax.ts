import { type IsoParts, isFinerThanNanoseconds, isoParts, isoText, type Shape, shapeOf } from '../iso-parts.js';
import { Refusal } from '../time-kind.js';

// Temporal's `from` drops what its class has no room for, and turns :60 into :59. So text is checked before it gets there.

const SHAPE_NAMES: Readonly<Record<Shape, string>> = {
  yearMonth: 'a year and month with no day',
  date: 'a date with no time',
  time: 'a time with no date',
  dateTime: 'a date and a time',
};

export const isIsoCalendar = ({ calendar = 'iso8601' }: IsoParts): boolean => calendar.toLowerCase() === 'iso8601';

/** The parts of text that has exactly the fields of `shape`, with a time that Temporal keeps as it is. */
export function checkedParts(text: string, shape: Shape): IsoParts | Refusal {
  const parts = isoParts(text);
  const found = parts && shapeOf(parts);
  if (!parts || !found) return new Refusal('other text');
  // A month of another calendar is spelled as its first day.
  const expected = shape === 'yearMonth' && !isIsoCalendar(parts) ? 'date' : shape;
  if (found !== expected) return new Refusal(SHAPE_NAMES[found]);
  if (parts.second === '60') return new Refusal('the second 60, which Temporal does not have');
  if (parts.hour === '24') return new Refusal('the hour 24, which Temporal does not have');
  return isFinerThanNanoseconds(parts.fraction) ? new Refusal('a fraction finer than nanoseconds') : parts;
}

/** Parts as Temporal reads them: XML Schema and Java spell a long or negative year with fewer digits. */
export function temporalText(parts: IsoParts): string {
  const { year, fraction, zone, calendar } = parts;
  const long =
    year && year.length > 4 && (year.startsWith('-') ? '-' : '+') + year.replace(/^[+-]/, '').padStart(6, '0');
  const suffix = (zone ? `[${zone}]` : '') + (calendar ? `[u-ca=${calendar}]` : '');
  return isoText({ ...parts, year: long || year, fraction: fraction?.slice(0, 9) }) + suffix;
}

/** What may be wrong with parts that Temporal has refused. */
export function unknownValue({ calendar, hour, year }: IsoParts): string {
  const what = year && hour ? 'a day or time' : hour ? 'a time' : 'a date';
  return `${what} that does not exist${calendar ? ', or a calendar that the Temporal in use does not have' : ''}`;
}
