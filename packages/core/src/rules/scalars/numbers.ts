import type { Context } from '../../contract/context.js';
import type { RuleFactory, Site } from '../../contract/planner.js';
import { FAILED, type Wire } from '../../contract/rule.js';
import { ExactNumber, isIntegerText, toJsonNumber } from '../../formats/tree/exact-number.js';
import { misfit } from '../misfit.js';
import { coercionHint, conversionsAt } from './conversions.js';
import { integerText, numberText, shortNumber, sourceText } from './number-text.js';

type Kind = 'number' | 'float' | 'int' | 'bigint' | 'decimal';

interface Numeric {
  readonly expected: string;
  readonly empty: unknown;
  /** The value of a double that a parser gave, where its text cannot matter; else `undefined`. */
  quick(value: number): unknown;
  fromText(text: string, node: unknown, context: Context): unknown;
  /** A value as what the output takes: `undefined` for the wrong kind of value, `FAILED` for a wrong value. */
  toWire(value: unknown, context: Context): number | bigint | string | typeof FAILED | undefined;
}

const USE_BIGINT = 't.bigint would keep them';
const isSafe = (value: number): boolean => Math.abs(value) <= Number.MAX_SAFE_INTEGER;

function finite(value: number, node: unknown, context: Context): number | typeof FAILED {
  const found = Number.isNaN(value) ? 'NaN' : 'one beyond the range of a double';
  return Number.isFinite(value)
    ? value
    : context.fail('invalid-value', `expected a finite number, found ${found}`, node);
}

function whole(text: string, node: unknown, context: Context): string | typeof FAILED {
  if (!/\d/.test(text)) return context.fail('invalid-value', 'expected an integer, found NaN or Infinity', node);
  return (
    integerText(text, context) ??
    context.fail(
      'invalid-value',
      'expected an integer, found a number that is not whole',
      node,
      't.number would allow it',
    )
  );
}

const writeDouble: Numeric['toWire'] = (value, context) =>
  typeof value === 'number' ? finite(value, undefined, context) : undefined;

const NUMERICS: Readonly<Record<Kind, Numeric>> = {
  number: {
    expected: 'a number',
    empty: 0,
    quick: (value) => (isSafe(value) ? value : undefined),
    fromText: (text, node, context) =>
      !isSafe(Number(text)) && isIntegerText(text) && String(Number(text)) !== text
        ? context.fail(
            'lost-digits',
            'expected a number, found an integer with more digits than a number holds',
            node,
            `${USE_BIGINT}, or t.float would round`,
          )
        : finite(Number(text), node, context),
    toWire: writeDouble,
  },
  float: {
    expected: 'a number',
    empty: 0,
    quick: (value) => (Number.isFinite(value) ? value : undefined),
    fromText: (text, node, context) => finite(Number(text), node, context),
    toWire: writeDouble,
  },
  int: {
    expected: 'an integer',
    empty: 0,
    quick: (value) => (Number.isSafeInteger(value) ? value : undefined),
    fromText(text, node, context) {
      const digits = whole(text, node, context);
      if (digits === FAILED) return FAILED;
      return isSafe(Number(digits))
        ? Number(text)
        : context.fail('lost-digits', 'expected a safe integer, found one with more digits', node, USE_BIGINT);
    },
    toWire(value, context) {
      if (typeof value !== 'number') return undefined;
      // Adding zero turns -0 into 0.
      return Number.isSafeInteger(value)
        ? value + 0
        : context.fail(
            'invalid-value',
            'expected a safe integer, found another number',
            undefined,
            't.number would allow it',
          );
    },
  },
  bigint: {
    expected: 'an integer',
    empty: 0n,
    quick: (value) => (Number.isSafeInteger(value) ? BigInt(value) : undefined),
    fromText(text, node, context) {
      const digits = whole(text, node, context);
      if (digits === FAILED) return FAILED;
      const rounded = typeof node === 'number' && !isSafe(node) && sourceText(node, context) === undefined;
      return rounded
        ? context.fail(
            'lost-digits',
            'expected an integer, found a number that may be rounded already',
            node,
            'pass a bigint',
          )
        : BigInt(digits);
    },
    toWire: (value) =>
      typeof value === 'bigint' ? value : Number.isSafeInteger(value) ? BigInt(value as number) : undefined,
  },
  decimal: {
    expected: 'a number',
    empty: '0',
    quick: () => undefined,
    fromText(text, node, context) {
      if (!(node instanceof ExactNumber && node.doubtful)) {
        return toJsonNumber(text) ? text : finite(Number(text), node, context);
      }
      return context.fail(
        'lost-digits',
        'user code has moved one of two numbers that differ only in digits that a double lacks',
        node,
      );
    },
    toWire(value, context) {
      if (typeof value !== 'string') return undefined;
      return (
        toJsonNumber(value) ?? context.fail('invalid-value', 'expected the text of a decimal number, found other text')
      );
    },
  },
};

const isQuoted = (site: Site): boolean => site.traits.format?.shape === 'string';

function wireOf(kind: Kind, site: Site): Wire<never> {
  if (isQuoted(site)) return { kind: 'string', format: kind === 'int' || kind === 'bigint' ? 'integer' : 'number' };
  return { kind: 'number', format: kind === 'number' || kind === 'float' ? undefined : kind };
}

function shortcutOf(kind: Kind): { kind: Exclude<Kind, 'decimal'> } | undefined {
  return kind === 'decimal' ? undefined : { kind };
}

export const numbers: RuleFactory = {
  reader(type, site, planner) {
    const kind = type.kind as Kind;
    const { expected, empty, quick, fromText } = NUMERICS[kind];
    const { input } = site.layout;
    const coerces = conversionsAt(site, planner).stringToNumber || isQuoted(site);
    return {
      wire: wireOf(kind, site),
      shortcut: shortcutOf(kind),
      empty: () => empty,
      read(node, context) {
        const scalar = input.scalar(node);
        const double = context.textual && typeof scalar === 'string' ? shortNumber(scalar) : scalar;
        const value = typeof double === 'number' ? quick(double) : undefined;
        if (value !== undefined) return value;
        if (typeof scalar === 'bigint' && kind === 'bigint') return scalar;
        // Plain values have no other way to hold a decimal than as a string.
        const fromString = coerces || context.textual || (kind === 'decimal' && !context.source);
        const text = numberText(scalar, context, fromString);
        if (text !== undefined) return fromText(text, node, context);
        if (typeof scalar !== 'string') return context.mismatch(expected, node, input);
        return fromString
          ? context.fail('invalid-value', `expected ${expected}, found other text`, node)
          : context.mismatch(expected, node, input, toJsonNumber(scalar.trim()) && coercionHint('stringToNumber'));
      },
    };
  },

  writer(type, site, planner) {
    const kind = type.kind as Kind;
    const { toWire } = NUMERICS[kind];
    const expected =
      { bigint: 'a bigint', decimal: 'a decimal as a string' }[kind as 'bigint'] ?? NUMERICS[kind].expected;
    const output = planner.output(site.layout);
    const quoted = isQuoted(site);
    return {
      wire: wireOf(kind, site),
      shortcut: quoted ? undefined : shortcutOf(kind),
      write(value, context) {
        const number = toWire(value, context);
        if (number === undefined) return misfit(context, expected, value);
        if (number === FAILED) return FAILED;
        if (quoted) return output.string(String(number), context);
        return typeof number === 'string' ? output.decimal(number) : output.number(number);
      },
    };
  },
};
