import type { Wire } from '@mapwright/core/extension';
import type { Shape } from '../iso-parts.js';
import { Refusal, type TimeKind } from '../time-kind.js';
import { DAY, formatted, matching, SUFFIX, TIME, YEAR_MONTH } from '../wires.js';
import type { ClassName, TemporalApi } from './api.js';
import { checkedParts, isIsoCalendar, temporalText, unknownValue } from './syntax.js';
import { attempt, valuesOf } from './values.js';

function plainKind(
  api: TemporalApi,
  className: ClassName & `Plain${string}`,
  shape: Shape,
  expected: string,
  wire: Wire<never>,
): TimeKind<object> {
  return {
    ...valuesOf(api, className),
    expected,
    shape,
    offset: 'never',
    wires: { read: wire, write: wire },
    fromText(text) {
      const parts = checkedParts(text, shape);
      if (parts instanceof Refusal) return parts;
      if (parts.offset || parts.zone) return new Refusal(`one with ${parts.offset ? 'an offset' : 'a time zone'}`);
      if (shape === 'time' && !isIsoCalendar(parts)) return new Refusal('one with a calendar');
      const value = attempt(() => api[className].from(temporalText(parts)), unknownValue(parts));
      const dropsDay =
        shape === 'yearMonth' &&
        parts.day &&
        !(value instanceof Refusal) &&
        !String(value).includes(`-${parts.month}-${parts.day}[`);
      return dropsDay ? new Refusal("a day that is not the first of its calendar's month") : value;
    },
  };
}

/** The kinds that have no offset and no zone. */
export const plainKinds = (api: TemporalApi) => ({
  plainDate: plainKind(api, 'PlainDate', 'date', 'a date such as 2024-12-31', formatted('date')),
  plainTime: plainKind(api, 'PlainTime', 'time', 'a time such as 23:59:00', matching(TIME)),
  plainDateTime: plainKind(
    api,
    'PlainDateTime',
    'dateTime',
    'a date and time such as 2024-12-31T23:59:00',
    matching(YEAR_MONTH, DAY, 'T', TIME, SUFFIX),
  ),
  plainYearMonth: plainKind(
    api,
    'PlainYearMonth',
    'yearMonth',
    'a year and month such as 2024-12',
    matching(YEAR_MONTH, `(${DAY}\\[u-ca=[a-z0-9-]+\\])?`),
  ),
});
