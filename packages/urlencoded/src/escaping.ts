import { ParseError, type Position } from '@mapwright/core';

/** The escapes of what claims to be one character in UTF-8, or else a `%` that starts no escape. */
const SEQUENCE =
  /%[cd][\da-f](?:%[89ab][\da-f])?|%e[\da-f](?:%[89ab][\da-f]){0,2}|%f[\da-f](?:%[89ab][\da-f]){0,3}|%(?:[\da-f]{2})?/gi;

function decoded(text: string): string | undefined {
  try {
    return decodeURIComponent(text);
  } catch {
    return undefined;
  }
}

/** A key or a value without its escapes. `positionOf` places an offset in `text` in the document. */
export function decode(text: string, positionOf: (offset: number) => Position): string {
  const spaced = text.replaceAll('+', ' ');
  const result = text.includes('%') ? decoded(spaced) : spaced;
  if (result !== undefined) return result;

  let invalid = { index: 0, sequence: '' };
  for (const { 0: sequence, index } of text.matchAll(SEQUENCE)) {
    invalid = { index, sequence };
    if (decoded(sequence) === undefined) break;
  }
  const position = positionOf(invalid.index);
  throw invalid.sequence === '%'
    ? new ParseError('Expected two hex digits after "%"', position, 'a percent sign itself is written %25')
    : new ParseError('Percent escapes that are not valid UTF-8', position, 'a form needs accept-charset="utf-8"');
}

/** Text as a browser's form sends it, or `undefined` if it has a lone surrogate, which UTF-8 cannot hold. */
export function encode(text: string): string | undefined {
  if (/^[\w.*-]*$/.test(text)) return text;
  if (/\p{Surrogate}/u.test(text)) return undefined;
  return encodeURIComponent(text).replace(/%20|[!'()~]/g, (found) =>
    found === '%20' ? '+' : `%${found.charCodeAt(0).toString(16).toUpperCase()}`,
  );
}
