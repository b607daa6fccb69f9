import type { Reader } from '@mapwright/core/extension';
import type { CellReader } from './number-cells.js';

/** The pattern of a time of day that follows a date, with what stands before it. */
function timePattern(text: string): string {
  const time = /^(,? +)\d\d?:\d\d(:\d\d)?(\.\d+)?( [AP]M)?( ?)(Z|[+-]\d\d:\d\d)?$/.exec(text);
  if (!time) return text === '' ? '' : '…';
  const [, before, seconds, fraction = '', half, space, offset] = time;
  const after = `${seconds ? ':ss' : ''}${fraction.replace(/\d/g, 'S')}${half ? ' a' : ''}${space}${offset ? 'XXX' : ''}`;
  return `${before}${half ? 'h' : 'H'}:mm${after}`;
}

/** The patterns that would read a date which is not in ISO 8601's form: two if it may be either. */
function patternsOf(text: string): string[] {
  const [, yearMark, afterDay] = /^\d{4}([/.])\d\d?\1\d\d?(.*)/.exec(text) ?? [];
  if (yearMark) return [['yyyy', 'M', 'd'].join(yearMark) + timePattern(afterDay ?? '')];
  const [, first, mark, second = '', year = '', rest = ''] =
    /^(\d\d?)([/. -])(\d\d?|[a-z]+)\2(\d{4}|\d\d)\b(.*)/i.exec(text) ?? [];
  if (!mark) return /^[a-z]{3} \d\d?, \d{4}$/i.test(text) ? ['MMM d, yyyy'] : [];
  const named = /[a-z]/i.test(second) && (second.length > 3 ? 'MMMM' : 'MMM');
  const orders = [
    ...(named || Number(second) <= 12 ? [['d', named || 'M']] : []),
    ...(!named && Number(first) <= 12 ? [['M', 'd']] : []),
  ];
  return orders.map((parts) => [...parts, 'y'.repeat(year.length)].join(mark) + timePattern(rest));
}

/** `inner`, which reads ISO 8601, with the cause and the fix for dates as spreadsheets spell them. */
export function dateReader(inner: Reader): CellReader {
  const option = inner.type?.kind === 'date' ? 'the option datePattern or @JsonFormat' : '@JsonFormat';
  return (node, given, context) => {
    if (given[4] === '-' && given[7] === '-') return inner.read(node, context);
    const text = given.trim();
    if (/^\d{5}([.,]\d+)?$/.test(text)) {
      const cause = "expected an ISO 8601 date, found a spreadsheet's count of days";
      return context.fail('invalid-value', cause, node, 'have it save the column as dates');
    }
    const patterns = patternsOf(text).map((pattern) => `'${pattern}'`);
    if (patterns.length === 0) return inner.read(node, context);
    const found = patterns.length > 1 ? 'one that does not state its order of day and month' : 'one in a local form';
    const hint = `${option} with a pattern such as ${patterns.join(' or ')} would read it`;
    return context.fail('invalid-value', `expected an ISO 8601 date, found ${found}`, node, hint);
  };
}
