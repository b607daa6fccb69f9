import { compareDecimals, type Decimal, parseDecimal } from '../values/decimal.js';
import { itemCount, propertyCount, uniqueItems } from './collections.js';
import { bound, multipleOf } from './numbers.js';
import { format, length, pattern } from './strings.js';
import type { Keyword, Test } from './test.js';

export const KEYWORDS: Readonly<Record<string, Keyword>> = {
  minimum: /* @__PURE__ */ bound('minimum'),
  maximum: /* @__PURE__ */ bound('maximum'),
  exclusiveMinimum: /* @__PURE__ */ bound('exclusiveMinimum'),
  exclusiveMaximum: /* @__PURE__ */ bound('exclusiveMaximum'),
  multipleOf,
  minLength: /* @__PURE__ */ length('minLength'),
  maxLength: /* @__PURE__ */ length('maxLength'),
  pattern,
  format,
  minItems: /* @__PURE__ */ itemCount('minItems'),
  maxItems: /* @__PURE__ */ itemCount('maxItems'),
  uniqueItems,
  minProperties: /* @__PURE__ */ propertyCount('minProperties'),
  maxProperties: /* @__PURE__ */ propertyCount('maxProperties'),
};

/** The mistakes of lower bounds that lie above upper ones, which no value could meet. */
export function contradictions(tests: readonly Test[]): string[] {
  const decimalOf = ({ limit }: Test): Decimal => parseDecimal(String(limit)) as Decimal;
  return tests
    .filter(({ keyword }) => /min/i.test(keyword))
    .flatMap((low) =>
      tests
        .filter((high) => /max/i.test(high.keyword) && high.family === low.family)
        .filter((high) => compareDecimals(decimalOf(low), decimalOf(high)) > 0)
        .map((high) => `${low.keyword} is above ${high.keyword}, so no value can fit; swap them`),
    );
}
