import type { Context } from '../../context/context.js';
import type { RuleFactory, Site } from '../../contract/planner.js';
import { FAILED, type Reader, type Wire, type Writer } from '../../contract/rule.js';
import { LimitError } from '../../errors/errors.js';
import { misfit } from '../misfit.js';
import { coercionHintAt, conversionsAt } from './conversions.js';
import { nonFiniteWords, parseNonFinite, USE_DOUBLE, withWords } from './non-finite.js';
import { type Kind, NUMERICS } from './number-kinds.js';
import { numberText, shortNumber } from './number-text.js';

const isQuoted = (site: Site): boolean => site.traits.format?.shape === 'string';

function wireOf(kind: Kind, site: Site): Wire<never> {
  if (isQuoted(site)) return { kind: 'string', format: kind === 'int' || kind === 'bigint' ? 'integer' : 'number' };
  return { kind: 'number', format: kind === 'number' || kind === 'float' || kind === 'double' ? undefined : kind };
}

function shortcutOf(kind: Kind): { kind: Exclude<Kind, 'decimal' | 'double'> } | undefined {
  return kind === 'decimal' ? undefined : { kind: kind === 'double' ? 'float' : kind };
}

/** Whether coercion is all that a string lacks to be read as a number of this kind. */
function wouldConvert(text: string, kind: Kind, context: Context): boolean {
  try {
    const digits = numberText(text, context, true);
    return (
      digits !== undefined && context.attempt(1, () => NUMERICS[kind].fromText(digits, text, context)).value !== FAILED
    );
  } catch (error) {
    if (error instanceof LimitError) return false;
    throw error;
  }
}

export const numbers: RuleFactory = {
  reader(type, site, planner) {
    const kind = type.kind as Kind;
    const { expected, empty, quick, fromText } = NUMERICS[kind];
    const { input } = site.layout;
    const coerces = conversionsAt(site, planner).stringToNumber || isQuoted(site);
    const reader: Reader = {
      wire: wireOf(kind, site),
      shortcut: shortcutOf(kind),
      empty: () => empty,
      read(node, context) {
        const scalar = input.scalar(node);
        const double = context.modes.textual && typeof scalar === 'string' ? shortNumber(scalar) : scalar;
        const value = typeof double === 'number' ? quick(double) : undefined;
        if (value !== undefined) return value;
        if (typeof scalar === 'bigint' && kind === 'bigint') return scalar;
        // Plain values have no other way to hold a decimal than as a string.
        const fromString = coerces || context.modes.textual || (kind === 'decimal' && !context.modes.source);
        const text = numberText(scalar, context, fromString);
        if (text !== undefined) return fromText(text, node, context);
        if (typeof scalar !== 'string') return context.mismatch(expected, node, input);
        const named = parseNonFinite(scalar, context);
        if (named !== undefined && kind === 'double') return named;
        const hint = named === undefined ? undefined : USE_DOUBLE;
        if (fromString) return context.fail('invalid-value', `expected ${expected}, found other text`, node, hint);
        const converts = wouldConvert(scalar, kind, context);
        return context.mismatch(expected, node, input, converts ? coercionHintAt(site, 'stringToNumber') : hint);
      },
    };
    return kind === 'double' ? withWords(reader, nonFiniteWords(input.textual)) : reader;
  },

  writer(type, site, planner) {
    const kind = type.kind as Kind;
    const { toWire } = NUMERICS[kind];
    const expected =
      { bigint: 'a bigint', decimal: 'a decimal as a string' }[kind as 'bigint'] ?? NUMERICS[kind].expected;
    const output = planner.output(site.layout);
    const quoted = isQuoted(site);
    const writer: Writer = {
      wire: wireOf(kind, site),
      shortcut: quoted ? undefined : shortcutOf(kind),
      write(value, context) {
        const number = toWire(value, context);
        if (number === undefined) return misfit(context, expected, value);
        if (number === FAILED) return FAILED;
        if (quoted || (kind === 'double' && !Number.isFinite(number))) return output.string(String(number), context);
        return typeof number === 'string' ? output.decimal(number) : output.number(number);
      },
    };
    return kind === 'double' ? withWords(writer, nonFiniteWords(false)) : writer;
  },
};
