import type { Literal, Type } from '@mapwright/annotations';
import type { RuleFactory } from '../../contract/planner.js';
import type { Shortcut } from '../../contract/rule.js';
import { foldCase } from '../../plan/claims.js';
import { misfit } from '../misfit.js';
import { parseBoolean } from './booleans.js';
import { conversionsAt } from './conversions.js';
import { integerText, numberText } from './number-text.js';

const detailOf = (type: Type): { values: readonly Literal[]; fallback?: Literal } => type.detail as never;

function expectation(values: readonly Literal[]): string {
  const shown = values.slice(0, 20).map((value) => JSON.stringify(value));
  return values.length === 1 ? `${shown}` : `one of ${shown.join(', ')}${values.length > shown.length ? ', …' : ''}`;
}

const shortcutOf = (values: readonly Literal[]): Shortcut<never> => ({
  kind: 'words',
  words: new Set(values.filter((value) => typeof value === 'string')),
});

/** `t.enum` and `t.literal`. */
export const enums: RuleFactory = {
  reader(type, site, planner) {
    const { input } = site.layout;
    const { values, fallback } = detailOf(type);
    const { stringToNumber, stringToBoolean, scalarToString } = conversionsAt(site, planner);
    const anyCase = planner.settings.caseInsensitiveEnums && type.kind === 'enum';
    const known = new Set<unknown>(values);
    const folded = new Map(
      values
        .filter((value) => typeof value === 'string')
        .reverse()
        .map((value) => [foldCase(value), value]),
    );
    const kinds = new Set<string>(values.map((value) => typeof value));
    const expected = expectation(values);
    return {
      wire: { kind: 'enum', values, open: fallback !== undefined },
      shortcut: shortcutOf(values),
      read(node, context) {
        const scalar = input.isNull(node) ? null : input.scalar(node);
        if (known.has(scalar)) return scalar;
        const { textual } = context;
        const text = typeof scalar === 'string' ? (textual ? scalar.trim() : scalar) : undefined;
        const digits =
          kinds.has('number') || scalarToString ? numberText(scalar, context, textual || stringToNumber) : undefined;
        const number = Number(digits);
        const spellings = [
          text,
          digits !== undefined &&
          (Number.isSafeInteger(number) ? integerText(digits, context) : !Number.isInteger(number))
            ? number
            : undefined,
          text !== undefined && anyCase ? folded.get(foldCase(text)) : undefined,
          text !== undefined && (textual || stringToBoolean) ? parseBoolean(text, textual) : undefined,
          scalarToString && typeof scalar === 'boolean' ? String(scalar) : scalarToString ? digits : undefined,
        ];
        const found = spellings.find((spelling) => known.has(spelling));
        if (found !== undefined) return found;

        const kind = input.kind(node);
        if (!kinds.has(kind) && !(textual && text !== undefined) && digits === undefined) {
          return context.mismatch(expected, node, input);
        }
        if (fallback !== undefined && scalar !== undefined) return fallback;
        const hint =
          text !== undefined && folded.has(foldCase(text))
            ? 'caseInsensitiveEnums would allow it'
            : 't.enum(E, { fallback }) would allow it';
        return context.fail(
          'invalid-value',
          `expected ${expected}, found another ${kind}`,
          node,
          type.kind === 'enum' ? hint : undefined,
        );
      },
    };
  },

  writer(type, site, planner) {
    const output = planner.output(site.layout);
    const { values, fallback } = detailOf(type);
    const known = new Set<unknown>(values);
    const expected = expectation(values);
    return {
      wire: { kind: 'enum', values },
      shortcut: shortcutOf(values),
      write(value, context) {
        if (!known.has(value) && value !== fallback) {
          const sameKind = value !== null && values.some((each) => typeof each === typeof value);
          return sameKind
            ? context.fail('invalid-value', `expected ${expected}, found another ${typeof value}`)
            : misfit(context, expected, value);
        }
        if (typeof value === 'string') return output.string(value, context);
        return value === null
          ? output.null()
          : typeof value === 'number'
            ? output.number(value)
            : output.boolean(value as boolean);
      },
    };
  },
};
