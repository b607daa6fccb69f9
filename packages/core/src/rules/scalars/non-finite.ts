import type { Context } from '../../context/context.js';
import type { Rule, Wire } from '../../contract/rule.js';

export const USE_DOUBLE = 't.double would allow it';

/** How Jackson writes the numbers that JSON cannot spell, and how XML Schema does. */
const WORDS = ['NaN', 'Infinity', '-Infinity'];
const TEXTUAL_WORDS = [...WORDS, 'INF', '+INF', '-INF'];

export const nonFiniteWords = (textual: boolean): readonly string[] => (textual ? TEXTUAL_WORDS : WORDS);

/** The `NaN` or the infinity that a string names, if it names one. */
export function parseNonFinite(text: string, { modes: { textual } }: Context): number | undefined {
  const word = textual ? text.trim() : text;
  return nonFiniteWords(textual).includes(word) ? Number(word.replace('INF', 'Infinity')) : undefined;
}

/** The rule of a `t.double`, described as what it is on the wire: a finite number, or else one of `words`. */
export function withWords<R extends Rule>(rule: R, words: readonly string[]): R {
  const named: R = { ...rule, wire: { kind: 'enum', values: words } };
  return { ...rule, wire: { kind: 'union', options: [rule, named] } satisfies Wire<R> };
}
