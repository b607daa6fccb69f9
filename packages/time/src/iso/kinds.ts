import { Refusal, type TimeKind } from '../time-kind.js';
import { DAY, DURATION, formatted, matching, OFFSET, TIME, YEAR_MONTH } from '../wires.js';
import { checkDate, checkDateTime, checkDuration, checkTime } from './syntax.js';

type Description = Pick<TimeKind, 'name' | 'expected' | 'shape' | 'wires'>;

function checkedString(check: (text: string) => string | undefined, description: Description): TimeKind<string> {
  const fromText = (text: string): string | Refusal => {
    const fault = check(text);
    return fault ? new Refusal(fault) : text;
  };
  return {
    ...description,
    expectedValue: `${description.expected}, as a string`,
    offset: description.shape ? 'optional' : 'never',
    fromText,
    toText: (text) => text,
    fromValue: (value) => (typeof value === 'string' ? fromText(value) : undefined),
  };
}

export const isoKinds = () => ({
  isoDate: checkedString(checkDate, {
    name: 'isoDate',
    expected: 'a date such as 2024-12-31',
    shape: 'date',
    wires: { read: formatted('date'), write: matching(YEAR_MONTH, DAY, OFFSET, '?') },
  }),
  isoTime: checkedString(checkTime, {
    name: 'isoTime',
    expected: 'a time such as 23:59:00',
    shape: 'time',
    // The format 'time' would tell clients that they must send an offset.
    wires: { read: matching(TIME, OFFSET, '?'), write: matching(TIME, OFFSET, '?') },
  }),
  isoDateTime: checkedString(checkDateTime, {
    name: 'isoDateTime',
    expected: 'a date and time such as 2024-12-31T23:59:00Z',
    shape: 'dateTime',
    wires: { read: formatted('date-time'), write: matching(YEAR_MONTH, DAY, '[Tt ]', TIME, OFFSET, '?') },
  }),
  isoDuration: checkedString(checkDuration, {
    name: 'isoDuration',
    expected: 'a duration such as P1DT12H',
    wires: { read: formatted('duration'), write: matching(DURATION) },
  }),
});
