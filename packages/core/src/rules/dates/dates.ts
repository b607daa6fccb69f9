import type { Planner, RuleFactory, Site } from '../../contract/planner.js';
import type { Wire } from '../../contract/rule.js';
import { isDate } from '../../model/built-ins.js';
import { misfit } from '../misfit.js';
import { conversionsAt } from '../scalars/conversions.js';
import { numberText } from '../scalars/number-text.js';
import { findZone, UTC } from './calendar.js';
import { compilePattern, type DatePattern } from './date-pattern.js';
import { parseIso } from './iso-date.js';

/** How dates are spelled at one site. */
interface Spelling extends DatePattern {
  readonly expected: string;
  /** The milliseconds that the number 1 stands for, if dates are numbers. */
  readonly unit?: number;
  readonly wire: Wire<never>;
}

function spellingAt(site: Site, planner: Planner): Spelling {
  const { shape, pattern, timeZone } = site.traits.format ?? {};
  const zone = timeZone === undefined ? UTC : findZone(timeZone);
  if (!zone) {
    planner.report(site, `there is no time zone "${timeZone}"; use an IANA name such as 'Europe/Berlin', or an offset`);
  }
  const compiled =
    (pattern || zone !== UTC) &&
    compilePattern(pattern ?? "yyyy-MM-dd'T'HH:mm:ss.SSSXXX", zone ?? UTC, timeZone ?? 'UTC');
  if (typeof compiled === 'string') planner.report(site, compiled);
  const zoned = typeof compiled === 'object' ? compiled : undefined;
  if (pattern && zoned) {
    return {
      ...zoned,
      expected: `a date in the form ${pattern}`,
      wire: { kind: 'string', format: 'date-pattern', pattern },
    };
  }

  const unit = ({ millis: 1, seconds: 1000 } as const)[(shape ?? planner.settings.dates) as 'millis'] as
    | number
    | undefined;
  return {
    unit,
    expected: `an ISO 8601 date${unit ? ` or epoch ${unit === 1 ? 'milli' : ''}seconds` : ''}`,
    wire: unit ? { kind: 'number', format: unit === 1 ? 'int' : undefined } : { kind: 'string', format: 'date-time' },
    parse: (text) => parseIso(text, zone ?? UTC),
    print(time) {
      // A year that needs a sign is written in UTC, as a Date spells it.
      const local = zoned?.print(time);
      return local && /^\d{4}-/.test(local) ? local : new Date(time).toISOString();
    },
  };
}

export const dates: RuleFactory = {
  reader(_type, site, planner) {
    const { input } = site.layout;
    const { parse, expected, unit, wire } = spellingAt(site, planner);
    const { stringToNumber } = conversionsAt(site, planner);
    const asText = { wire: { kind: 'string', format: 'date-time' }, read: () => undefined } as const;
    return {
      wire: unit ? { kind: 'union', options: [{ ...asText, wire }, asText] } : wire,
      empty: () => new Date(0),
      read(node, context) {
        const scalar = input.scalar(node);
        const isNumber = input.kind(node) === 'number';
        const epoch = unit && (isNumber ? scalar : numberText(scalar, context, context.textual || stringToNumber));
        let time: number;
        if (unit && epoch !== undefined) time = Math.round(Number(epoch) * unit);
        else if (typeof scalar === 'string') time = parse(context.textual ? scalar.trim() : scalar);
        else if (isDate(scalar)) {
          time = scalar.getTime();
        } else {
          return context.mismatch(
            expected,
            node,
            input,
            isNumber ? "dates: 'millis' or 'seconds' would say what a number means" : undefined,
          );
        }
        const date = new Date(time);
        const found =
          typeof scalar === 'string'
            ? 'other text, or a day or time that does not exist'
            : 'a time beyond the range of a Date';
        return Number.isNaN(date.getTime())
          ? context.fail(
              'invalid-value',
              `expected ${expected}, found ${found}`,
              node,
              typeof scalar === 'string' && !site.traits.format?.pattern && !/^\d{4}-/.test(scalar)
                ? '@JsonFormat({ pattern }) reads other forms'
                : undefined,
            )
          : date;
      },
    };
  },

  writer(_type, site, planner) {
    const output = planner.output(site.layout);
    const { print, unit, wire } = spellingAt(site, planner);
    return {
      wire,
      write(value, context) {
        if (!isDate(value)) return misfit(context, 'a Date', value);
        const time = value.getTime();
        if (Number.isNaN(time)) return context.fail('invalid-value', 'expected a valid Date, found an Invalid Date');
        return unit ? output.number(time / unit) : output.string(print(time), context);
      },
    };
  },
};
