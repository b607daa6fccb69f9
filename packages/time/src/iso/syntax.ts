import { offsetSeconds, wholeText } from '../iso-parts.js';

// The forms of RFC 3339 and of XML Schema 1.1. Each check gives what is wrong with the text, or `undefined`. Every run of
// digits is ended by another character, so matching takes linear time.

const DATE = /(?!-0000)(?<year>-?(?:0\d{3}|[1-9]\d{3}\d*))-(?<month>\d\d)-(?<day>\d\d)/;
const TIME = /(?<hour>\d\d):(?<minute>\d\d):(?<second>\d\d)(?<fraction>\.\d+)?/;
const OFFSET = /(?<offset>[Zz]|[+-](?:[01]\d|2[0-3]):[0-5]\d)?/;
/** Only XML Schema gives a day an offset, and its offsets end at 14 hours. */
const DAY_OFFSET = /(?:Z|[+-](?:(?:0\d|1[0-3]):[0-5]\d|14:00))?/;

const DATE_ALONE = /* @__PURE__ */ wholeText(DATE, DAY_OFFSET);
const TIME_ALONE = /* @__PURE__ */ wholeText(TIME, OFFSET);
const DATE_TIME = /* @__PURE__ */ wholeText(DATE, '[Tt ]', TIME, OFFSET);
const DURATION = /^-?P(?!$)(?:\d+W|(?:\d+Y)?(?:\d+M)?(?:\d+D)?(?:T(?!$)(?:\d+H)?(?:\d+M)?(?:\d+(?:\.\d+)?S)?)?)$/;

type Groups = Readonly<Record<string, string | undefined>>;

const OTHER_TEXT = 'other text';
const MINUTES_IN_DAY = 1440;

function daysInMonth({ year = '', month }: Groups): number {
  if (month !== '02') return ['04', '06', '09', '11'].includes(month as string) ? 30 : 31;
  // Leap years repeat every 400 years, so the last four digits decide for a year of any length.
  const last = Number(year.slice(-4));
  return last % 4 === 0 && (last % 100 !== 0 || last % 400 === 0) ? 29 : 28;
}

function dayExists(groups: Groups): boolean {
  const [month, day] = [Number(groups.month), Number(groups.day)];
  return month >= 1 && month <= 12 && day >= 1 && day <= daysInMonth(groups);
}

/** A leap second follows 23:59:59 in UTC, on the last day of a month. */
function mayLeap(groups: Groups): boolean {
  const { day, hour, minute, offset = 'Z' } = groups;
  const minuteInUtc = Number(hour) * 60 + Number(minute) - offsetSeconds(offset) / 60;
  if (minuteInUtc === -1) return !day || day === '01';
  return minuteInUtc === MINUTES_IN_DAY - 1 && (!day || Number(day) === daysInMonth(groups));
}

function timeExists(groups: Groups): boolean {
  const [hour, minute, second] = [Number(groups.hour), Number(groups.minute), Number(groups.second)];
  if (hour === 24) return minute === 0 && second === 0 && !/[1-9]/.test(groups.fraction ?? '');
  return hour < 24 && minute < 60 && (second < 60 || (second === 60 && mayLeap(groups)));
}

function check(form: RegExp, text: string): string | undefined {
  const groups = form.exec(text)?.groups;
  if (!groups) return OTHER_TEXT;
  if (groups.day && !dayExists(groups)) return 'a day that does not exist';
  return groups.hour && !timeExists(groups) ? 'a time that does not exist' : undefined;
}

export const checkDate = (text: string): string | undefined => check(DATE_ALONE, text);
export const checkTime = (text: string): string | undefined => check(TIME_ALONE, text);
export const checkDateTime = (text: string): string | undefined => check(DATE_TIME, text);
export const checkDuration = (text: string): string | undefined => (DURATION.test(text) ? undefined : OTHER_TEXT);
