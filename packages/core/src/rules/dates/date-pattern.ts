import { type Fields, fieldsOf, instantOf, parseOffset, timeOf, type Zone } from './calendar.js';
import { millisOf } from './iso-date.js';

/** What the letters of a pattern have read so far. */
interface Parsed {
  readonly fields: Fields;
  afternoon?: boolean;
  weekday?: number;
  offset?: number;
}

/** One run of a letter, or some literal text. */
interface Token {
  /** A regular expression without groups. */
  readonly shape: string;
  print(fields: Fields, offset: number): string;
  read?(text: string, parsed: Parsed): void;
}

export interface DatePattern {
  /** The time, or `NaN`. */
  parse(text: string): number;
  print(time: number): string;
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

const pad = (value: number, width: number): string =>
  (value < 0 ? '-' : '') + String(Math.abs(value)).padStart(width, '0');
const weekdayOf = (fields: Fields): number => new Date(timeOf(fields)).getUTCDay();

function numeric(index: number, count: number, shown: (value: number) => number = Number, meant = shown): Token {
  return {
    shape: count > 1 ? `\\d{${count}}` : index === 0 ? '\\d{1,6}' : '\\d{1,2}',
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
    print: (fields) => names[indexOf(fields)] as string,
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
    print(_fields, offset) {
      if (offset === 0 && zero) return zero;
      const [, , , hours, minutes, seconds] = fieldsOf(Math.abs(offset));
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

const LETTERS: Readonly<Record<string, (count: number, zoneName: string) => Token>> = {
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
    print: (fields) => pad(fields[6], 3).padEnd(count, '0').slice(0, count),
    read(text, { fields }) {
      fields[6] = millisOf(text);
    },
  }),
  X: (count) => offsetToken('Z', count > 2 ? ':' : '', '', count === 1),
  x: (count) => offsetToken(undefined, count > 2 ? ':' : '', '', count === 1),
  Z: (count) => (count > 4 ? offsetToken('Z', ':') : offsetToken(undefined, '')),
  z: (_count, zoneName) => offsetToken(zoneName === 'UTC' ? 'UTC' : 'GMT', ':', 'GMT'),
};

function literal(text: string): Token {
  return { shape: text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'), print: () => text };
}

/** Compiles a pattern in Java's letters, with English names. Returns the mistake if it has one. */
export function compilePattern(pattern: string, zone: Zone, zoneName: string): DatePattern | string {
  const tokens: Token[] = [];
  for (const [run, letter, quoted] of pattern.matchAll(/([A-Za-z])\1*|''|'((?:[^']|'')+)'|./gs)) {
    if (run === "'") return 'its date pattern has a quote that is never closed';
    if (run === '[' || run === ']') {
      return "its date pattern has an optional [section], which is not supported; put a bracket that is text in 'quotes'";
    }
    const token = letter ? LETTERS[letter]?.(run.length, zoneName) : literal((quoted ?? run).replaceAll("''", "'"));
    if (!token) {
      return `its date pattern has the letter ${letter}; use ${Object.keys(LETTERS).join(' ')}, and put other text in 'quotes'`;
    }
    tokens.push(token);
  }
  const shape = new RegExp(`^${tokens.map((token) => `(${token.shape})`).join('')}$`, 'i');
  return {
    parse(text) {
      const match = shape.exec(text);
      if (!match) return Number.NaN;
      const parsed: Parsed = { fields: fieldsOf(0) };
      for (const [index, token] of tokens.entries()) token.read?.(match[index + 1] as string, parsed);
      const { fields, afternoon, weekday, offset } = parsed;
      if (afternoon === false && fields[3] >= 12) return Number.NaN;
      if (afternoon && fields[3] < 12) fields[3] += 12;
      if (weekday !== undefined && weekday !== weekdayOf(fields)) return Number.NaN;
      return offset === undefined ? instantOf(timeOf(fields), zone) : timeOf(fields) - offset;
    },
    print(time) {
      const offset = zone(time);
      const fields = fieldsOf(time + offset);
      return tokens.map((token) => token.print(fields, offset)).join('');
    },
  };
}
