/** Which of a day's and a clock's fields a value has. */
export type Shape = 'yearMonth' | 'date' | 'time' | 'dateTime';

/** The pieces of a date or a time in ISO 8601's extended form, as they are spelled. No range has been checked. */
export type IsoParts = {
  readonly [Name in 'year' | 'month' | 'day' | 'hour' | 'minute' | 'second' | 'fraction' | 'offset']?: string;
} & {
  /** From the suffix of RFC 9557. */
  readonly zone?: string;
  readonly calendar?: string;
};

/** Matches text that is these pieces and no more. Calls are marked as pure, so that a bundler can drop unused ones. */
export const wholeText = (...pieces: (RegExp | string)[]): RegExp =>
  new RegExp(`^${pieces.map((piece) => (typeof piece === 'string' ? piece : piece.source)).join('')}$`);

// Only the fraction has no bound on its length, so matching takes linear time.
const DATE = /(?<year>-?\d{4}|[+-]?[1-9]\d{4,5}|[+-]\d{6})-(?<month>\d\d)(?:-(?<day>\d\d))?/;
const TIME = /(?<hour>\d\d):(?<minute>\d\d)(?::(?<second>\d\d)(?:[.,](?<fraction>\d+))?)?/;
const OFFSET = /(?<offset>[Zz]|[+-]\d\d(?:\d\d|:\d\d(?::[0-5]\d)?)?)/;
const SUFFIX = /(?:\[!?(?<zone>[\w./+:-]{1,100})\])?(?:\[!?u-ca=(?<calendar>[A-Za-z\d-]{1,40})\])?/;
const ISO = /* @__PURE__ */ wholeText('(?=[+-]?\\d)(?:', DATE, ')?(?:(?:^|[Tt ])', TIME, ')?', OFFSET, '?', SUFFIX);

export const isoParts = (text: string): IsoParts | undefined => ISO.exec(text)?.groups;

export function shapeOf({ year, day, hour }: IsoParts): Shape | undefined {
  if (!year) return hour ? 'time' : undefined;
  if (!day) return hour ? undefined : 'yearMonth';
  return hour ? 'dateTime' : 'date';
}

export const isFinerThanNanoseconds = (fraction = ''): boolean => /[1-9]/.test(fraction.slice(9));

/** The text of parts, without their suffix. */
export function isoText({ year, month, day, hour, minute, second = '00', fraction, offset = '' }: IsoParts): string {
  const date = year && `${year}-${month}${day ? `-${day}` : ''}`;
  const time = hour && `${hour}:${minute}:${second}${fraction ? `.${fraction}` : ''}`;
  return (date && time ? `${date}T${time}` : date || time) + offset;
}

export const pad = (value: number | bigint, width: number): string => String(value).padStart(width, '0');

/** The digits after a decimal point, for `value` parts in ten to the power of `width`. */
export const fractionText = (value: number | bigint, width = 9): string => pad(value, width).replace(/0+$/, '');

/** `Z`, or an offset with colons, in seconds. */
export function offsetSeconds(offset: string): number {
  const [hours = 0, minutes = 0, seconds = 0] = offset.slice(1).split(':').map(Number);
  return (offset.startsWith('-') ? -1 : 1) * (hours * 3600 + minutes * 60 + seconds);
}
