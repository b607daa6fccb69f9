import type { Context } from '../../context/context.js';
import { FAILED } from '../../contract/rule.js';
import { isIntegerText } from '../../formats/tree/number-nodes.js';
import { ExactNumber, toJsonNumber } from '../../model/exact-number.js';
import { USE_DOUBLE } from './non-finite.js';
import { integerText, sourceText } from './number-text.js';

export type Kind = 'number' | 'float' | 'double' | 'int' | 'bigint' | 'decimal';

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
const USE_DECIMAL = 't.decimal would keep it';
const USE_NUMBER = 't.number would allow it';
const isSafe = (value: number): boolean => Math.abs(value) <= Number.MAX_SAFE_INTEGER;

/** Whether a number's text is not `NaN` or `Infinity`. */
const hasDigits = (text: string): boolean => /\d/.test(text);

const significantDigits = (text: string): string => text.replace(/e.*|\D/gi, '').replace(/^0+|(?<!0)0+$/g, '');

/** Whether a number came as a double, so that any digits beyond those are lost already. */
const isRounded = (node: unknown, context: Context): boolean =>
  typeof node === 'number' && !isSafe(node) && sourceText(node, context) === undefined;

function nonFinite(value: number, node: unknown, context: Context): typeof FAILED {
  const found = Number.isNaN(value) ? 'NaN' : 'an infinity';
  return context.fail('invalid-value', `expected a finite number, found ${found}`, node, USE_DOUBLE);
}

function finite(text: string, node: unknown, context: Context): number | typeof FAILED {
  const value = Number(text);
  if (Number.isFinite(value)) return value;
  return hasDigits(text)
    ? context.fail(
        'invalid-value',
        'expected a finite number, found one beyond the range of a double',
        node,
        USE_DECIMAL,
      )
    : nonFinite(value, node, context);
}

function whole(text: string, node: unknown, context: Context): string | typeof FAILED {
  if (!hasDigits(text)) {
    return context.fail('invalid-value', 'expected an integer, found NaN or Infinity', node, USE_DOUBLE);
  }
  const digits = integerText(text, context);
  if (digits !== undefined) return digits;
  const hint = significantDigits(text) === significantDigits(String(Number(text))) ? USE_NUMBER : USE_DECIMAL;
  return context.fail('invalid-value', 'expected an integer, found a number that is not whole', node, hint);
}

const writeDouble: Numeric['toWire'] = (value, context) =>
  typeof value !== 'number' ? undefined : Number.isFinite(value) ? value : nonFinite(value, undefined, context);

/** What each kind of number takes and refuses. */
export const NUMERICS: Readonly<Record<Kind, Numeric>> = {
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
            Number.isFinite(Number(text)) ? `${USE_BIGINT}, or t.float would round` : USE_BIGINT,
          )
        : finite(text, node, context),
    toWire: writeDouble,
  },
  float: {
    expected: 'a number',
    empty: 0,
    quick: (value) => (Number.isFinite(value) ? value : undefined),
    fromText: finite,
    toWire: writeDouble,
  },
  double: {
    expected: 'a number',
    empty: 0,
    quick: (value) => (Number.isFinite(value) ? value : undefined),
    // 1e400 is no infinity.
    fromText: (text, node, context) => (hasDigits(text) ? finite(text, node, context) : Number(text)),
    toWire: (value) => (typeof value === 'number' ? value : undefined),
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
        : context.fail(
            'lost-digits',
            'expected a safe integer, found one with more digits',
            node,
            isRounded(node, context) ? USE_NUMBER : USE_BIGINT,
          );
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
            Number.isFinite(value) ? USE_NUMBER : USE_DOUBLE,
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
      return isRounded(node, context)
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
        return toJsonNumber(text) ? text : finite(text, node, context);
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
