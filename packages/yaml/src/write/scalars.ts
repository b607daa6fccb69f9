import { LiteralBlock } from './node.js';

/**
 * What only an escape keeps: control characters but tab and line feed, lone surrogates, the byte-order mark,
 * non-characters, and the line breaks of YAML 1.1.
 */
const UNPRINTABLE = /[^\t\n\x20-\x7e\xa0-\u2027\u202a-\ud7ff\ue000-\ufefe\uff00-\ufffd\u{10000}-\u{10ffff}]/u;
const ESCAPED = new RegExp(`["\\\\\\t\\n]|${UNPRINTABLE.source}`, 'gu');
const ESCAPES: Readonly<Record<string, string>> = { '"': '\\"', '\\': '\\\\', '\t': '\\t', '\n': '\\n', '\r': '\\r' };

/** Most names and much text: it needs quotes only if it is one of the `WORDS` or a number such as `e5`. */
const SIMPLE = /^[A-Za-z][\w./ -]*[\w./-]$/;

/** What would be syntax in a plain scalar. A leading colon makes a symbol in Ruby. */
const SYNTAX = /^(?:[\s?:,[\]{}#&*!|>'"%@`]|-(?: |$)|---|\.\.\.)|: | #|[\s:]$/;

const WORDS = /^(?:|~|null|true|false|y|n|yes|no|on|off|<<|=|[-+]?\.(?:inf|nan))$/i;

/** The numbers of YAML 1.1 and 1.2, as widely as their common readers take them: some allow commas, or no digits. */
const NUMBER = /^[-+]?(?:0[box][\da-f_,]+|(?:\d[\d_,]*(?::[0-5]?\d)*)?(?:\.[\d_]*)?(?:e[-+]?\d+)?)$/i;

const TIMESTAMP = /^\d{4}-\d\d?-\d\d?(?:$|(?:t| +)\d\d?:\d\d?:\d)/i;

function escapeCharacter(character: string): string {
  const code = character.charCodeAt(0);
  const digits = code.toString(16).toUpperCase();
  return ESCAPES[character] ?? (code < 0x100 ? `\\x${digits.padStart(2, '0')}` : `\\u${digits.padStart(4, '0')}`);
}

const doubleQuoted = (text: string): string => `"${text.replace(ESCAPED, escapeCharacter)}"`;

/** A string on one line, in quotes only if a reader of YAML 1.1 or 1.2 would take it for something else. */
export function inlineString(text: string): string {
  if (text.length > 5 && text[0] !== 'e' && text[0] !== 'E' && SIMPLE.test(text)) return text;
  if (/[\t\n]/.test(text) || UNPRINTABLE.test(text)) return doubleQuoted(text);
  if (!SYNTAX.test(text) && !WORDS.test(text) && !NUMBER.test(text) && !TIMESTAMP.test(text)) return text;
  return text.includes("'") ? doubleQuoted(text) : `'${text}'`;
}

/**
 * Whether a literal block holds a text safely. White space at its start would be taken for indentation, and that at the
 * end of a line is invisible, and stripped by many editors.
 */
const suitsBlock = (text: string): boolean =>
  /^\n*[^ \t\n]/.test(text) && !/[ \t](?:\n|$)/.test(text) && !UNPRINTABLE.test(text);

export function stringValue(text: string): string | LiteralBlock {
  return text.includes('\n') && suitsBlock(text) ? new LiteralBlock(text) : inlineString(text);
}

/** YAML 1.1 takes a number with an exponent for a string, unless it has a point and the exponent has a sign. */
export function numberValue(value: number | bigint): string {
  if (Object.is(value, -0)) return '-0.0';
  const text = String(value);
  return text.includes('e') && !text.includes('.') ? text.replace('e', '.0e') : text;
}

/** A decimal's text is its value, and must not be respelled. So a tag tells YAML 1.1 that `1e5` is a number. */
export function decimalValue(text: string): string {
  return /e/i.test(text) && !/\.\d+e[-+]/i.test(text) ? `!!float ${text}` : text;
}

export const nonFiniteValue = (value: number): string => (Number.isNaN(value) ? '.nan' : value > 0 ? '.inf' : '-.inf');
