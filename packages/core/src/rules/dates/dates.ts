import type { RuleFactory } from '../../contract/planner.js';
import type { Reader, Wire } from '../../contract/rule.js';
import { isDate } from '../../model/built-ins.js';
import { misfit } from '../misfit.js';
import { conversionsAt } from '../scalars/conversions.js';
import { numberText } from '../scalars/number-text.js';
import { UTC } from './calendar.js';
import { type DateFormat, dateFormatAt } from './date-format.js';
import { parseIso } from './iso-date.js';
import { hintForOtherType } from './time-hints.js';

const epochWire = (unit: number): Wire<never> => ({ kind: 'number', format: unit === 1 ? 'int' : undefined });
const described = (wire: Wire<never>): Reader => ({ wire, read: () => undefined });

/** The time of text that is exactly what `toISOString` writes, or `NaN`. */
function timeOfIsoString(text: string): number {
  const date = new Date(Number(parseIso(text, UTC)));
  return date.toJSON() === text ? date.getTime() : Number.NaN;
}

function hintForText(text: string, { patternFrom }: DateFormat): string | undefined {
  if (!patternFrom) {
    const otherForms = /^\d{4}-/.test(text) ? undefined : '@JsonFormat({ pattern }) or datePattern reads other forms';
    return hintForOtherType(text.trim()) ?? otherForms;
  }
  return patternFrom === 'option' && Number.isFinite(parseIso(text, UTC))
    ? "the form is that of the option datePattern, and @JsonFormat({ shape: 'iso' }) reads ISO 8601 in spite of it"
    : undefined;
}

export const dates: RuleFactory = {
  reader(_type, site, planner) {
    const { input } = site.layout;
    const dateFormat = dateFormatAt(site, planner);
    const { parse, patternFrom, expected, unit, wire } = dateFormat;
    const { stringToNumber } = conversionsAt(site, planner);
    const hintForNumber =
      site.traits.format?.shape || patternFrom === 'decorator'
        ? "@JsonFormat({ shape: 'millis' }) or 'seconds', with no pattern, would say what a number means"
        : "dates: 'millis' or 'seconds' would say what a number means";
    return {
      wire: unit ? { kind: 'union', options: [described(epochWire(unit)), described(wire)] } : wire,
      empty: () => new Date(0),
      read(node, context) {
        const scalar = input.scalar(node);
        const isNumber = input.kind(node) === 'number';
        // Under a pattern, text is never an epoch number: a mistyped 20241301 would pass for a time in 1970.
        const epoch =
          unit &&
          (isNumber
            ? scalar
            : patternFrom
              ? undefined
              : numberText(scalar, context, context.modes.textual || stringToNumber));
        let time: number | string;
        if (unit && epoch !== undefined) time = Math.round(Number(epoch) * unit);
        else if (typeof scalar === 'string') {
          time = parse(context.modes.textual ? scalar.trim() : scalar);
          // A map's key, which is text even among plain values: a Date that keys a Map arrives as its ISO string.
          if (patternFrom && Number.isNaN(time) && context.modes.textual && !input.textual)
            time = timeOfIsoString(scalar);
        } else if (isDate(scalar)) time = scalar.getTime();
        else return context.mismatch(expected, node, input, isNumber ? hintForNumber : undefined);

        if (typeof time === 'string') return context.fail('invalid-value', `expected ${expected}, found ${time}`, node);
        const date = new Date(time);
        if (!Number.isNaN(date.getTime())) return date;
        const isText = typeof scalar === 'string';
        const found = isText ? 'other text, or a day or time that does not exist' : 'a time beyond the range of a Date';
        const hint = isText ? hintForText(scalar, dateFormat) : undefined;
        return context.fail('invalid-value', `expected ${expected}, found ${found}`, node, hint);
      },
    };
  },

  writer(_type, site, planner) {
    const output = planner.output(site.layout);
    const dateFormat = dateFormatAt(site, planner);
    const { print } = dateFormat;
    const unit = dateFormat.patternFrom ? undefined : dateFormat.unit;
    return {
      wire: unit ? epochWire(unit) : dateFormat.wire,
      write(value, context) {
        if (!isDate(value)) return misfit(context, 'a Date', value);
        const time = value.getTime();
        if (Number.isNaN(time)) return context.fail('invalid-value', 'expected a valid Date, found an Invalid Date');
        return unit ? output.number(time / unit) : output.string(print(time), context);
      },
    };
  },
};
