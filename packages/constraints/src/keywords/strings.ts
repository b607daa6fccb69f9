import { nearestName } from '@mapwright/annotations';
import { count } from './count.js';
import { FORMATS, type FormatName } from './formats.js';
import type { Keyword, Test } from './test.js';

function codePoints(text: string): number {
  let points = 0;
  for (let index = 0; index < text.length; points++) index += (text.codePointAt(index) as number) > 0xffff ? 2 : 1;
  return points;
}

// A code point takes one or two code units, so the string's own length settles most cases.
const atLeast = (limit: number) => (text: string) =>
  text.length >= 2 * limit || (text.length >= limit && codePoints(text) >= limit);
const atMost = (limit: number) => (text: string) =>
  text.length <= limit || (text.length <= 2 * limit && codePoints(text) <= limit);

export const length = (keyword: string): Keyword =>
  count(
    keyword,
    'string',
    ['character', 'characters'],
    (limit, isLower) => (isLower ? atLeast(limit) : atMost(limit)) as Test['holds'],
  );

function compile(source: string, flags: string): RegExp | undefined {
  try {
    return new RegExp(source, flags);
  } catch {
    return undefined;
  }
}

export const pattern: Keyword = {
  family: 'string',
  make(limit) {
    if (limit instanceof RegExp && limit.flags.replace('u', '') !== '') {
      return 'can have no flag but u, since JSON Schema has none; spell it without, or use refine';
    }
    const source = limit instanceof RegExp ? limit.source : limit;
    // Schemas in the wild have escapes such as \_, which the u flag forbids.
    const expression = typeof source === 'string' && (compile(source, 'u') ?? compile(source, ''));
    if (!expression) return 'must be a valid regular expression';
    return {
      limit: source,
      reason: `expected a match for the pattern ${source}`,
      schema: { pattern: source },
      holds: (text) => expression.test(text as string),
    };
  },
};

export const format: Keyword = {
  family: 'string',
  make(limit) {
    if (typeof limit !== 'string' || !Object.hasOwn(FORMATS, limit)) {
      const names = Object.keys(FORMATS);
      const nearest = nearestName(String(limit), names);
      const advice = nearest ? `did you mean "${nearest}"?` : `use one of ${names.join(', ')}, a pattern or refine`;
      return `"${String(limit)}" is unknown; ${advice}`;
    }
    const [noun, holds] = FORMATS[limit as FormatName];
    return { limit, reason: `expected ${noun}`, schema: { format: limit }, holds: holds as Test['holds'] };
  },
};
