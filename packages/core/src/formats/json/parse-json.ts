import type { Document, Root } from '../../contract/format.js';
import type { Reader } from '../../contract/rule.js';
import { type ParserSettings, parseExactly } from './exact-parser.js';
import { JsonSource, parseNatively } from './json-source.js';

/** A double keeps 15 digits for certain, so only a number of this length can lose some. */
const RISKY_LENGTH = 16;

function inNumber(code: number): boolean {
  return (code >= 48 && code <= 57) || code === 46 || code === 45 || code === 43 || code === 101 || code === 69;
}

/**
 * Whether `test` holds for some run of at least `length` characters that may be a number, even if it is in a string.
 * Such a run covers one of every `length` characters, so only those are looked at.
 */
function someLongNumber(text: string, length: number, test: (run: string) => boolean): boolean {
  for (let at = length - 1; at < text.length; at += length) {
    if (!inNumber(text.charCodeAt(at))) continue;
    let start = at;
    while (start > 0 && inNumber(text.charCodeAt(start - 1))) start--;
    while (at < text.length && inNumber(text.charCodeAt(at))) at++;
    if (at - start >= length && text[start - 1] !== '"' && test(text.slice(start, at))) return true;
  }
  return false;
}

const always = (): boolean => true;
const roundsToInteger = (run: string): boolean => /[.e]/i.test(run) && Number.isInteger(Number(run));

function needsExactParser(text: string, settings: ParserSettings, digits: Root<Reader>['digits']): boolean {
  if (digits === 'all' || settings.syntax === 'json5' || settings.duplicateKeys === 'fail') return true;
  if (someLongNumber(text, Math.floor(settings.limits.maxNumberLength) + 1, always)) return true;
  return (
    digits !== 'doubles' &&
    someLongNumber(text, RISKY_LENGTH, digits === 'bigints' ? (run) => Number.isInteger(Number(run)) : roundsToInteger)
  );
}

/**
 * Parses with `JSON.parse` where that loses nothing that rules cannot get back from the source, and with the exact
 * parser otherwise. The latter also explains whatever the former refuses. `base` is the depth of embedded JSON.
 */
export function parseJson(text: string, settings: ParserSettings, digits: Root<Reader>['digits'], base = 0): Document {
  if (!needsExactParser(text, settings, digits)) {
    const root = parseNatively(text);
    if (root !== undefined) return { root, source: new JsonSource(text, settings, base, root) };
  }
  return { root: parseExactly(text, settings), source: new JsonSource(text, settings, base, undefined) };
}
