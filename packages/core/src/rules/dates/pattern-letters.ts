import { type Fields, nanosecondsOf, parseOffset, weekdayOf } from './fields.js';

/** What the letters of a pattern have read so far. */
export interface Parsed {
  readonly fields: Fields;
  afternoon?: boolean;
  weekday?: number;
  offset?: number;
  cut?: boolean;
}

/** One run of a letter, or some literal text. */
export interface Token {
  /** A regular expression without groups. */
  readonly shape: string;
  /** A shape of any length, for where no digit can stand next to the token. */
  readonly looseShape?: string;
  /** Where a token may start or end with a digit, only widths part it from a neighbour's digits. */
  readonly startsWithDigit?: boolean;
  readonly endsWithDigit?: boolean;
  print(fields: Fields, offset: number): string;
  read?(text: string, parsed: Parsed): void;
  /** Whether text agrees with the fields, where it need not mean all that `print` would write for them. */
  agrees?(text: string, fields: Fields): boolean;
}

const MONTHS = 'January February March April May June July August September October November December'.split(' ');
const WEEKDAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');
/** The hours behind UTC of the zone names that are read: RFC 822's, and others that mean one offset only. */
const NAMED_OFFSETS: Readonly<Record<string, number>> = {
  EDT: 4,
  EST: 5,
  CDT: 5,
  CST: 6,
  MDT: 6,
  MST: 7,
  PDT: 7,
  PST: 8,
  WET: 0,
  WEST: -1,
  CET: -1,
  CEST: -2,
  EET: -2,
  EEST: -3,
  JST: -9,
  AEST: -10,
  AEDT: -11,
  NZST: -12,
  NZDT: -13,
};

const DIGITS = { startsWithDigit: true, endsWithDigit: true };

const pad = (value: number, width: number): string =>
  (value < 0 ? '-' : '') + String(Math.abs(value)).padStart(width, '0');

function numeric(index: number, count: number, shown: (value: number) => number = Number, meant = shown): Token {
  return {
    shape: count > 1 ? `\\d{${count}}` : index === 0 ? '\\d{1,6}' : '\\d{1,2}',
    ...DIGITS,
    print: (fields) => pad(shown(fields[index] as number), count),
    read(text, { fields }) {
      const value = meant(Number(text));
      fields[index] = shown(value) === Number(text) ? value : Number.NaN;
    },
  };
}

function named(
  all: readonly string[],
  count: number,
  indexOf: (fields: Fields) => number,
  keep: (index: number, parsed: Parsed) => unknown,
): Token {
  const names = all.map((name) => (count < 4 ? name.slice(0, 3) : name));
  return {
    shape: names.join('|'),
    print: (fields) => names[indexOf(fields)] ?? '',
    read: (text, parsed) =>
      void keep(
        names.findIndex((name) => name.toLowerCase() === text.toLowerCase()),
        parsed,
      ),
  };
}

function offsetToken(zero: string | undefined, separator: string, prefix = '', hoursAlone = false): Token {
  return {
    shape: `(?:GMT|UTC)?[+-]\\d\\d(?::?\\d\\d(?::\\d\\d)?)?|GMT|UTC?|Z|${Object.keys(NAMED_OFFSETS).join('|')}`,
    endsWithDigit: true,
    print(_fields, offset) {
      if (offset === 0 && zero) return zero;
      const total = Math.abs(offset) / 1000;
      const [hours, minutes, seconds] = [Math.floor(total / 3600), Math.floor(total / 60) % 60, total % 60];
      const rest =
        (hoursAlone && !minutes && !seconds ? '' : separator + pad(minutes, 2)) +
        (seconds ? `:${pad(seconds, 2)}` : '');
      return `${prefix}${offset < 0 ? '-' : '+'}${pad(hours, 2)}${rest}`;
    },
    read(text, parsed) {
      const hours = NAMED_OFFSETS[text.toUpperCase()];
      parsed.offset = hours !== undefined ? hours * -3_600_000 : parseOffset(text.replace(/^(GMT|UTC?)/i, ''));
    },
  };
}

const year = (count: number): Token =>
  count === 2
    ? numeric(
        0,
        2,
        (full) => full % 100,
        (short) => short + (short < 69 ? 2000 : 1900),
      )
    : numeric(0, count);
const month = (count: number): Token =>
  count < 3
    ? numeric(1, count)
    : named(
        MONTHS,
        count,
        (fields) => fields[1] - 1,
        (index, { fields }) => (fields[1] = index + 1),
      );

/** The token for a run of each of Java's letters. */
export const LETTERS: Readonly<Record<string, (count: number, zoneName: string) => Token>> = {
  y: year,
  u: year,
  M: month,
  L: month,
  d: (count) => numeric(2, count),
  E: (count) => named(WEEKDAYS, count, weekdayOf, (index, parsed) => (parsed.weekday = index)),
  a: () =>
    named(
      ['AM', 'PM'],
      1,
      (fields) => Number(fields[3] >= 12),
      (index, parsed) => (parsed.afternoon = index === 1),
    ),
  H: (count) => numeric(3, count),
  k: (count) =>
    numeric(
      3,
      count,
      (hour) => hour || 24,
      (hour) => hour % 24,
    ),
  K: (count) => numeric(3, count, (hour) => hour % 12),
  h: (count) =>
    numeric(
      3,
      count,
      (hour) => hour % 12 || 12,
      (hour) => hour % 12,
    ),
  m: (count) => numeric(4, count),
  s: (count) => numeric(5, count),
  S: (count) => ({
    shape: `\\d{${count}}`,
    looseShape: '\\d+',
    ...DIGITS,
    print: (fields) => pad(fields[6], 9).padEnd(count, '0').slice(0, count),
    read(text, parsed) {
      // Of two fractions that agree, the greater has more of the digits.
      parsed.fields[6] = Math.max(parsed.fields[6], nanosecondsOf(text));
      if (text.length > 9 && /[1-9]/.test(text.slice(9))) parsed.cut = true;
    },
    agrees: (text, fields) => pad(fields[6], 9).startsWith(text.slice(0, 9)),
  }),
  X: (count) => offsetToken('Z', count > 2 ? ':' : '', '', count === 1),
  x: (count) => offsetToken(undefined, count > 2 ? ':' : '', '', count === 1),
  Z: (count) => (count > 4 ? offsetToken('Z', ':') : offsetToken(undefined, '')),
  z: (_count, zoneName) => offsetToken(zoneName === 'UTC' ? 'UTC' : 'GMT', ':', 'GMT'),
};

/** The letters that stand for each field. A weekday counts as the day, and the half of a day as the hour. */
export const LETTERS_OF_FIELDS = {
  year: 'yu',
  month: 'ML',
  day: 'dE',
  hour: 'HkKha',
  minute: 'm',
  second: 's',
  fraction: 'S',
  offset: 'XxZz',
} as const;

export function literal(text: string): Token {
  return {
    shape: text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'),
    startsWithDigit: /^\d/.test(text),
    endsWithDigit: /\d$/.test(text),
    print: () => text,
  };
}
