import { compareDecimals, type Decimal, isMultiple, parseDecimal } from '../values/decimal.js';
import type { Keyword } from './test.js';

type Limit = number | bigint | string;

interface Side {
  readonly words: string;
  /** The keyword that also takes the limit itself. */
  readonly inclusive: string;
  against(limit: number): (value: number) => boolean;
}

const SIDES = {
  minimum: { words: 'at least', inclusive: 'minimum', against: (limit) => (value) => value >= limit },
  maximum: { words: 'at most', inclusive: 'maximum', against: (limit) => (value) => value <= limit },
  exclusiveMinimum: { words: 'more than', inclusive: 'minimum', against: (limit) => (value) => value > limit },
  exclusiveMaximum: { words: 'less than', inclusive: 'maximum', against: (limit) => (value) => value < limit },
} satisfies Record<string, Side>;

const NUMBER = "a bigint or the text of a decimal, such as '0.10'";

const limitOf = (limit: unknown): Decimal | undefined =>
  ['number', 'bigint', 'string'].includes(typeof limit) ? parseDecimal(String(limit)) : undefined;

/** Whether a limit is what some double prints as. A double always counts as its shortest text. */
function fitsDouble(limit: unknown, exact: Decimal): boolean {
  const rounded = parseDecimal(String(Number(limit)));
  return rounded !== undefined && compareDecimals(rounded, exact) === 0;
}

export function bound(keyword: keyof typeof SIDES): Keyword {
  const { words, inclusive, against }: Side = SIDES[keyword];
  return {
    family: 'number',
    make(limit) {
      const exact = limitOf(limit);
      if (!exact) return `must be a finite number, ${NUMBER}`;
      const [double, fits] = [Number(limit), fitsDouble(limit, exact)];
      const [holdsForDouble, holdsForOrder] = [against(double), against(0)];
      const exactly = (value: unknown): boolean => {
        const decimal = parseDecimal(String(value));
        // What is left is NaN, which is within no bound, or an infinity.
        return holdsForOrder(decimal ? compareDecimals(decimal, exact) : Number(value));
      };
      return {
        limit: limit as Limit,
        reason: `expected ${words} ${limit}`,
        // A schema holds doubles. Where the limit is rounded, a valid value may round to the same.
        schema: Number.isFinite(double) ? { [fits ? keyword : inclusive]: double } : {},
        holds: fits ? (value) => (typeof value === 'number' ? holdsForDouble(value) : exactly(value)) : exactly,
      };
    },
  };
}

export const multipleOf: Keyword = {
  family: 'number',
  make(limit) {
    const exact = limitOf(limit);
    if (exact?.sign !== 1) return `must be above zero, as a number, ${NUMBER}`;
    const [double, fits] = [Number(limit), fitsDouble(limit, exact)];
    const isWhole = fits && Number.isSafeInteger(double);
    return {
      limit: limit as Limit,
      reason: `expected a multiple of ${limit}`,
      schema: fits ? { multipleOf: double } : {},
      holds(value) {
        if (isWhole && Number.isSafeInteger(value)) return (value as number) % double === 0;
        const decimal = parseDecimal(String(value));
        return decimal !== undefined && isMultiple(decimal, exact);
      },
    };
  },
};
