import { type Fields, weekdayOf } from './fields.js';
import { LETTERS, LETTERS_OF_FIELDS, literal, type Parsed, type Token } from './pattern-letters.js';

/** A pattern between text and calendar fields. It knows neither `Date` nor time zones. Offsets are in milliseconds. */
export interface DatePattern {
  /** Whether the pattern has a letter for a field. */
  has(field: 'year' | 'month' | 'day' | 'hour' | 'minute' | 'second' | 'fraction' | 'offset'): boolean;
  /**
   * `undefined` if the text does not fit. Fields that it lacks are those of `defaults`, or else of 1970-01-01 00:00, and
   * whether such a day and time exist is for the caller to check. `cut` says that a fraction was finer than nanoseconds.
   */
  parse(
    text: string,
    defaults?: Readonly<Fields>,
  ): { readonly fields: Fields; readonly offset?: number; readonly cut?: boolean } | undefined;
  /** Optional sections are always written, as java.time does for a value that has every field. */
  print(fields: Fields, offset: number): string;
}

/** A token, or a bracket of an optional section. */
type Part = Token | '[' | ']';

const isToken = (part: Part): part is Token => typeof part !== 'string';
const nothingParsed = (): Parsed => ({ fields: [1970, 1, 1, 0, 0, 0, 0] });

/** A run of one letter, a quote, quoted text, or any other character. */
const RUNS = /([A-Za-z])\1*|''|'((?:[^']|'')+)'|./gs;

/** The parts of a pattern, with its brackets paired, or its mistake. */
function partsOf(pattern: string, zoneName: string): Part[] | string {
  const parts: Part[] = [];
  let depth = 0;
  for (const [run, letter, quoted] of pattern.matchAll(RUNS)) {
    if (run === "'") return 'has a quote that is never closed';
    if (run === '[' || run === ']') {
      depth += run === '[' ? 1 : -1;
      if (depth < 0) return "has a ] with no [ before it; put a bracket that is text in 'quotes'";
      parts.push(run);
      continue;
    }
    const token = letter ? LETTERS[letter]?.(run.length, zoneName) : literal((quoted ?? run).replaceAll("''", "'"));
    if (!token) {
      return `has the letter ${letter}; use ${Object.keys(LETTERS).join(' ')}, and put other text in 'quotes'`;
    }
    parts.push(token);
  }
  // As in java.time, the end of the pattern closes the sections that are open.
  return [...parts, ...Array<Part>(depth).fill(']')];
}

/** Whether a digit may stand right beside the part at `index`, whichever sections are left out. */
function mayTouchDigit(parts: readonly Part[], index: number, side: 'before' | 'after'): boolean {
  const after = side === 'after';
  // For each section that the search has entered, whether nothing had to stand between the part and that section.
  const entered: boolean[] = [];
  let touching = true;
  for (const part of after ? parts.slice(index + 1) : parts.slice(0, index).reverse()) {
    if (part === (after ? '[' : ']')) entered.push(touching);
    else if (!isToken(part)) touching = entered.pop() || touching;
    else if (touching && (after ? part.startsWithDigit : part.endsWithDigit)) return true;
    else touching = false;
  }
  return false;
}

/**
 * Only a fraction has no bound on its length, and only between parts that are not digits. So no two parts compete for
 * a long run of digits, and matching takes time linear in the text.
 */
function shapeOf(part: Part, index: number, parts: readonly Part[]): string {
  if (!isToken(part)) return part === '[' ? '(?:' : ')?';
  const loose = part.looseShape && !mayTouchDigit(parts, index, 'before') && !mayTouchDigit(parts, index, 'after');
  return `(${loose ? part.looseShape : part.shape})`;
}

/** Whether two texts mean the same to a token, as `5` and `05` do, or `Z` and `+00:00`. */
function meanTheSame(token: Token, first: string, second: string): boolean {
  const [one, other] = [nothingParsed(), nothingParsed()];
  token.read?.(first, one);
  token.read?.(second, other);
  return JSON.stringify(one) === JSON.stringify(other);
}

/** Sections may leave out every field, or repeat one. Some field must be there, and each must agree with the result. */
function isConsistent(tokens: readonly Token[], match: RegExpExecArray, { fields, offset = 0 }: Parsed): boolean {
  let hasField = false;
  for (const [index, token] of tokens.entries()) {
    const found = match[index + 1];
    if (found === undefined || !token.read) continue;
    hasField = true;
    if (token.agrees) {
      if (!token.agrees(found, fields)) return false;
    } else {
      const written = token.print(fields, offset);
      if (found !== written && !meanTheSame(token, found, written)) return false;
    }
  }
  return hasField;
}

/**
 * Compiles a pattern in Java's letters, with English names. Returns the mistake if it has one, as "has a…". `zoneName`
 * only decides whether `z` writes a zero offset as UTC or as GMT.
 *
 * @example
 * const pattern = compileDatePattern('dd.MM.yyyy');
 * if (typeof pattern !== 'string') pattern.parse('05.03.2024')?.fields; // [2024, 3, 5, 0, 0, 0, 0]
 */
export function compileDatePattern(pattern: string, zoneName = 'UTC'): DatePattern | string {
  const parts = partsOf(pattern, zoneName);
  if (typeof parts === 'string') return parts;
  const tokens = parts.filter(isToken);
  const shape = new RegExp(`^${parts.map(shapeOf).join('')}$`, 'i');
  const hasSections = tokens.length < parts.length;
  return {
    has: (field) =>
      [...pattern.matchAll(RUNS)].some(([, letter]) => letter && LETTERS_OF_FIELDS[field].includes(letter)),
    parse(text, defaults) {
      const match = shape.exec(text);
      if (!match) return undefined;
      const parsed: Parsed = defaults ? { fields: [...defaults] } : nothingParsed();
      for (const [index, token] of tokens.entries()) {
        const found = match[index + 1];
        if (found !== undefined) token.read?.(found, parsed);
      }
      const { fields, afternoon, weekday } = parsed;
      if (afternoon === false && fields[3] >= 12) return undefined;
      if (afternoon && fields[3] < 12) fields[3] += 12;
      if (weekday !== undefined && weekday !== weekdayOf(fields)) return undefined;
      return !hasSections || isConsistent(tokens, match, parsed) ? parsed : undefined;
    },
    print: (fields, offset) => tokens.map((token) => token.print(fields, offset)).join(''),
  };
}
