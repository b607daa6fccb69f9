import type { Output } from '../../contract/format.js';
import type { Settings } from '../../contract/options.js';

export type JsonOutput = Output<string, string, string>;

// biome-ignore lint/suspicious/noControlCharactersInRegex: JSON forbids these in strings
const NEEDS_ESCAPING = /["\\\u0000-\u001f\ud800-\udfff]/;

/** Whether a string can stand between quotes as it is. For a short one, a loop is quicker than a pattern. */
export function isBare(text: string): boolean {
  if (text.length > 12) return !NEEDS_ESCAPING.test(text);
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code < 32 || code === 34 || code === 92 || code >= 0xd800) return false;
  }
  return true;
}

export function quote(text: string): string {
  return isBare(text) ? `"${text}"` : JSON.stringify(text);
}

const escapeCharacter = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** The two digits after the point of a positive number that has no more, such as a price; or else -1. */
export function hundredthsOf(value: number): number {
  const hundredths = Math.round(value * 100);
  return value > 0 && value < 1e7 && hundredths / 100 === value ? (hundredths | 0) % 100 : -1;
}

const FRACTIONS = Array.from({ length: 100 }, (_, index) => String(index / 100).slice(1));

/** A number other than an integer, as `String` has it. Engines take three times as long over a price. */
function fractionText(value: number): string {
  const hundredths = hundredthsOf(value);
  return hundredths < 0 ? `${value}` : `${Math.floor(value)}${FRACTIONS[hundredths]}`;
}

/** JSON with no white space. */
export const compactOutput: JsonOutput = {
  null: () => 'null',
  boolean: (value) => (value ? 'true' : 'false'),
  string: quote,
  number(value) {
    if (typeof value === 'number' && !Number.isInteger(value)) return fractionText(value);
    return value === 0 && 1 / value < 0 ? '-0' : `${value}`;
  },
  decimal: (text) => text,
  // UTF-8 cannot hold half of a surrogate pair, but an escape can.
  raw: (text) => text.replace(/\p{Surrogate}/gu, escapeCharacter),
  list(items) {
    // Joining would copy each item's text once for every list around it.
    let text = '';
    for (const item of items) text = text ? `${text},${item}` : item;
    return `[${text}]`;
  },
  slot: (name) => `${quote(name)}:`,
  open: () => '',
  add: (members, slot, node) => (members ? `${members},${slot}${node}` : slot + node),
  close: (members) => `{${members}}`,
};

/** JSON laid out as `JSON.stringify` does it. */
export function indentedOutput(indent: string): JsonOutput {
  const lines: string[] = [];
  const line = (depth: number): string => (lines[depth] ??= `\n${indent.repeat(depth)}`);
  const add = (members: string, item: string, depth: number): string =>
    `${members}${members && ','}${line(depth + 1)}${item}`;
  return {
    ...compactOutput,
    list: (items, { depth }) =>
      items.length > 0 ? `[${items.reduce((text, item) => add(text, item, depth), '')}${line(depth)}]` : '[]',
    slot: (name) => `${quote(name)}: `,
    add: (members, slot, node, { depth }) => add(members, slot + node, depth),
    close: (members, { depth }) => (members ? `{${members}${line(depth)}}` : '{}'),
  };
}

/** The text of a whole document or record. */
export function finishJson(json: string, { escapeHtml }: Settings): string {
  // These characters can stand only inside JSON's strings, where an escape means the same.
  return escapeHtml ? json.replace(/[<>&'\u2028\u2029]/g, escapeCharacter) : json;
}
