import type { Literal } from '@mapwright/annotations';
import type { Context } from '../../context/context.js';
import type { RuleFactory } from '../../contract/planner.js';
import type { Shortcut } from '../../contract/rule.js';
import { foldCase } from '../../plan/name-table.js';
import { misfit } from '../misfit.js';
import { parseBoolean } from './booleans.js';
import { conversionsAt } from './conversions.js';
import { aliasWireValues, enumDetail, firstWins, wireValues } from './enum-wire-values.js';
import { integerText, numberText } from './number-text.js';

function expectation(values: readonly Literal[]): string {
  const shown = values.slice(0, 20).map((value) => JSON.stringify(value));
  return values.length === 1 ? `${shown}` : `one of ${shown.join(', ')}${values.length > shown.length ? ', …' : ''}`;
}

/** The strings that are the same in memory and on the wire. */
const shortcutOf = (table: ReadonlyMap<unknown, unknown>): Shortcut<never> => ({
  kind: 'words',
  words: new Set([...table].flatMap(([from, to]) => (typeof from === 'string' && from === to ? [from] : []))),
});

const FOR_FLAGS = 't.int would keep it, as flags need';

/** An unknown number may be a sum of flags, which a fallback would lose. */
function numberHint(digits: string, values: readonly Literal[], context: Context): string {
  const isInteger = Number.isSafeInteger(Number(digits)) && integerText(digits, context) !== undefined;
  const wider = isInteger ? 't.int' : 't.decimal';
  if (!values.every(Number.isSafeInteger)) return `t.union(t.enum(E), ${wider}) would keep it`;
  return isInteger ? FOR_FLAGS : 't.decimal would keep it';
}

/** `t.enum` and `t.literal`. */
export const enums: RuleFactory = {
  reader(type, site, planner) {
    const { input } = site.layout;
    const detail = enumDetail(type);
    const { fallback, open = fallback !== undefined } = detail;
    const { stringToNumber, stringToBoolean, scalarToString } = conversionsAt(site, planner);
    const anyCase = planner.settings.caseInsensitiveEnums && type.kind === 'enum';
    const own = wireValues(detail);
    const known = firstWins<unknown, Literal>([...own, ...aliasWireValues(detail)]);
    const values = [...known.keys()] as Literal[];
    const folded = firstWins(values.flatMap((value) => (typeof value === 'string' ? [[foldCase(value), value]] : [])));
    const kinds = new Set<string>(values.filter((value) => value !== null).map((value) => typeof value));
    const expected = expectation(own.map(([spelling]) => spelling));
    const hintFor = (text: string | undefined, digits: string | undefined, context: Context): string => {
      if (text !== undefined && folded.has(foldCase(text))) return 'caseInsensitiveEnums would allow it';
      return digits !== undefined && /\d/.test(digits) && own.some(([spelling]) => typeof spelling === 'number')
        ? numberHint(digits, detail.values, context)
        : 't.enum(E, { fallback }) would allow it';
    };
    return {
      wire: { kind: 'enum', values, open },
      shortcut: shortcutOf(known),
      read(node, context) {
        const scalar = input.isNull(node) ? null : input.scalar(node);
        const exact = known.get(scalar);
        if (exact !== undefined) return exact;
        const { textual } = context.modes;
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
        if (found !== undefined) return known.get(found);

        const kind = input.kind(node);
        if (!kinds.has(kind) && !(textual && text !== undefined) && digits === undefined) {
          return context.mismatch(expected, node, input);
        }
        if (open && scalar !== undefined) return fallback;
        return context.fail(
          'invalid-value',
          `expected ${expected}, found another ${kind}`,
          node,
          type.kind === 'enum' ? hintFor(text, digits, context) : undefined,
        );
      },
    };
  },

  writer(type, site, planner) {
    const output = planner.output(site.layout);
    const detail = enumDetail(type);
    const { values, fallback } = detail;
    const spellings = firstWins<unknown, Literal>(wireValues(detail).map(([spelling, value]) => [value, spelling]));
    const expected = expectation([...spellings.keys()] as Literal[]);
    return {
      wire: { kind: 'enum', values: [...spellings.values()] },
      shortcut: shortcutOf(spellings),
      write(value, context) {
        const spelling = spellings.has(value) ? spellings.get(value) : value === fallback ? fallback : undefined;
        if (spelling === undefined) {
          const sameKind = value !== null && values.some((each) => typeof each === typeof value);
          const isFlags = type.kind === 'enum' && !detail.names && [value, ...values].every(Number.isSafeInteger);
          return sameKind
            ? context.fail(
                'invalid-value',
                `expected ${expected}, found another ${typeof value}`,
                undefined,
                isFlags ? FOR_FLAGS : undefined,
              )
            : misfit(context, expected, value);
        }
        if (typeof spelling === 'string') return output.string(spelling, context);
        if (spelling === null) return output.null();
        return typeof spelling === 'number' ? output.number(spelling) : output.boolean(spelling);
      },
    };
  },
};
