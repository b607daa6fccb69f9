import type { Document, Root } from '../../contract/format.js';
import type { Reader } from '../../contract/rule.js';
import { type ParserSettings, parseExactly } from './exact-parser.js';
import { JsonSource, parseNatively } from './json-source.js';
import { Char } from './scanner.js';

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

/** Whether some number has an exponent so negative that it may have become 0. */
function mayUnderflow(text: string): boolean {
  for (let at = text.indexOf('-'); at >= 0; at = text.indexOf('-', at + 1)) {
    if (
      (text.charCodeAt(at - 1) | 32) === 101 &&
      /^\d[eE]-0*[1-9]\d\d+[\s,\]}]/.test(`${text.slice(at - 2, at + 16)} `)
    )
      return true;
  }
  return false;
}

/** Whether samples of a long text open far more than they close. `JSON.parse` would build it all before a limit held. */
function looksDeep(text: string): boolean {
  for (let start = 1 << 16; start + 256 < text.length; start += 1 << 16) {
    let depth = 0;
    for (let at = start; at < start + 256; at++) {
      const code = text.charCodeAt(at) | 32;
      depth += code === Char.openObject ? 1 : code === Char.closeObject ? -1 : 0;
    }
    if (depth > 16) return true;
  }
  return false;
}

const always = (): boolean => true;
const roundsToInteger = (run: string): boolean => /[.e]/i.test(run) && Number.isInteger(Number(run));

function needsExactParser(text: string, settings: ParserSettings, digits: Root<Reader>['digits']): boolean {
  if (digits === 'all' || settings.syntax === 'json5' || settings.duplicateKeys === 'fail') return true;
  if (someLongNumber(text, Math.floor(settings.limits.maxNumberLength) + 1, always) || looksDeep(text)) return true;
  if (digits !== 'doubles' && mayUnderflow(text)) return true;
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
