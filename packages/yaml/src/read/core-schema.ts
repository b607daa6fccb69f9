import { ExactNumber } from '@mapwright/core';
import { ParsedNode, stringNode } from './node.js';

const WORDS = new Map<string, null | boolean | number>();
for (const word of ['', '~', 'null', 'Null', 'NULL']) WORDS.set(word, null);
for (const word of ['true', 'True', 'TRUE']) WORDS.set(word, true);
for (const word of ['false', 'False', 'FALSE']) WORDS.set(word, false);
for (const word of ['.nan', '.NaN', '.NAN']) WORDS.set(word, Number.NaN);
for (const word of ['.inf', '.Inf', '.INF']) {
  WORDS.set(word, Infinity).set(`+${word}`, Infinity).set(`-${word}`, -Infinity);
}
const LONGEST_WORD = 5;

const NUMBER = /^(?:[-+]?(?:\.\d+|\d+(?:\.\d*)?)(?:[eE][-+]?\d+)?|0o[0-7]+|0x[\da-fA-F]+)$/;
/** `007` is 7 either way, and `08` is no octal number. */
const OCTAL_IN_1_1 = /^[-+]?0+[1-7][0-7]+$/;

/** The bound on a number's text, and the error for one at `offset` that passes it. */
export interface NumberLimit {
  readonly length: number;
  error(offset: number): Error;
}

function numberNode(text: string, offset: number, limit: NumberLimit | undefined): ParsedNode {
  if (limit && text.length > limit.length) {
    const node = new ParsedNode('number', offset);
    node.extras = { tooLong: () => limit.error(offset) };
    return node;
  }
  const digits = text[1] === 'x' || text[1] === 'o' ? String(BigInt(text)) : text;
  const double = Number(digits);
  if (Math.abs(double) <= Number.MAX_SAFE_INTEGER && String(double) === digits) {
    return new ParsedNode('number', offset, double);
  }
  const node = new ParsedNode('number', offset, new ExactNumber(digits));
  if (OCTAL_IN_1_1.test(text)) node.extras = { mayBeOctal: true };
  return node;
}

/** What YAML 1.2's core schema takes a text for. */
export function resolveScalar(text: string, offset: number, limit?: NumberLimit): ParsedNode {
  // Digits, signs and the point all come before the colon in ASCII, and letters after it.
  if (text.charCodeAt(0) < 0x3a && NUMBER.test(text)) return numberNode(text, offset, limit);
  const word = text.length <= LONGEST_WORD ? WORDS.get(text) : undefined;
  if (word === undefined) return stringNode(text, offset);
  return new ParsedNode(word === null ? 'null' : (typeof word as 'boolean' | 'number'), offset, word);
}

/** A scalar with no quotes and no tag. */
export function plainNode(text: string, offset: number, limit?: NumberLimit): ParsedNode {
  const node = resolveScalar(text, offset, limit);
  node.plain = text;
  return node;
}
