import type { Planner, Site } from '../../contract/planner.js';
import type { Wire } from '../../contract/rule.js';
import { fieldsOf, findZone, instantOf, timeOf, UTC, type Zone } from './calendar.js';
import { compileDatePattern, type DatePattern } from './date-pattern.js';
import { parseIso } from './iso-date.js';

/** How dates are spelled at one site. */
export interface DateFormat {
  /** The time that text means: `NaN` if it does not fit, or a description of its fault. */
  parse(text: string): number | string;
  print(time: number): string;
  /** Where the pattern comes from, if text has one rather than ISO 8601's form. */
  readonly patternFrom?: 'decorator' | 'option';
  /** The milliseconds that the number 1 stands for, if numbers are read. They are written unless there is a pattern. */
  readonly unit?: number;
  readonly expected: string;
  /** The wire of dates as text. */
  readonly wire: Wire<never>;
}

const UNITS: Readonly<Record<string, number>> = { millis: 1, seconds: 1000 };
const ISO_WITH_OFFSET = "yyyy-MM-dd'T'HH:mm:ss.SSSXXX";

const unknownZone = (name: string): string =>
  `no time zone "${name}"; use an IANA name such as 'Europe/Berlin', or an offset`;

/** What is wrong with the value of the option `datePattern` or `timeZone`. Any other option passes. */
export function dateOptionMistake(name: string, value: unknown): string | undefined {
  if (typeof value !== 'string') return undefined;
  if (name === 'timeZone' && !findZone(value)) return `The option "timeZone" is wrong: there is ${unknownZone(value)}`;
  if (name !== 'datePattern') return undefined;
  const compiled = value === '' ? 'is empty; null switches it off' : compileDatePattern(value);
  return typeof compiled === 'string' ? `The option "datePattern" ${compiled}` : undefined;
}

function inZone(pattern: DatePattern, zone: Zone): Pick<DateFormat, 'parse' | 'print'> {
  return {
    parse(text) {
      const parsed = pattern.parse(text);
      if (!parsed) return Number.NaN;
      const local = timeOf(parsed.fields);
      return parsed.offset === undefined ? instantOf(local, zone) : local - parsed.offset;
    },
    print(time) {
      const offset = zone(time);
      return pattern.print(fieldsOf(time + offset), offset);
    },
  };
}

function isoIn(zone: Zone): Pick<DateFormat, 'parse' | 'print'> {
  const zoned = zone === UTC ? undefined : inZone(compileDatePattern(ISO_WITH_OFFSET) as DatePattern, zone);
  return {
    parse: (text) => parseIso(text, zone),
    print(time) {
      // A year that needs a sign is written in UTC, as a Date spells it.
      const local = zoned?.print(time);
      return local && /^\d{4}-/.test(local) ? local : new Date(time).toISOString();
    },
  };
}

/** `@JsonFormat` decides the form, and the zone, where it gives one. The mapper's options decide the rest. */
export function dateFormatAt(site: Site, planner: Planner): DateFormat {
  const { settings } = planner;
  const own = site.traits.format ?? {};

  const zoneName = own.timeZone ?? settings.timeZone ?? 'UTC';
  const zone = findZone(zoneName);
  if (!zone && own.timeZone !== undefined) planner.report(site, `there is ${unknownZone(zoneName)}`);

  // The shape 'string' asks for text, and leaves its form to the mapper.
  const pattern = own.pattern || ((own.shape ?? 'string') === 'string' && settings.datePattern);
  const compiled = pattern ? compileDatePattern(pattern, zoneName) : undefined;
  if (typeof compiled === 'string' && own.pattern) planner.report(site, `its date pattern ${compiled}`);

  const unit = own.pattern ? undefined : UNITS[own.shape ?? settings.dates];
  const orNumber = unit ? ` or epoch ${unit === 1 ? 'milli' : ''}seconds` : '';
  if (pattern && typeof compiled === 'object') {
    return {
      ...inZone(compiled, zone ?? UTC),
      patternFrom: own.pattern ? 'decorator' : 'option',
      unit,
      expected: `a date in the form ${pattern}${orNumber}`,
      wire: { kind: 'string', format: 'date-pattern', pattern },
    };
  }
  return {
    ...isoIn(zone ?? UTC),
    unit,
    expected: `an ISO 8601 date${orNumber}`,
    wire: { kind: 'string', format: 'date-time' },
  };
}
