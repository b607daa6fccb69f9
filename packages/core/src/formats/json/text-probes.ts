import { Char, isDigit } from './scanner.js';

// Quick looks at JSON text, which take samples rather than read it all. They may be fooled by what is in a string,
// which costs only time.

const inNumber = (code: number): boolean =>
  isDigit(code) || code === 46 || code === 45 || code === 43 || (code | 32) === 101;

/** The start and the end of the run of a number's characters around `at`. */
function runAround(text: string, at: number): [number, number] {
  let [start, end] = [at, at];
  while (start > 0 && inNumber(text.charCodeAt(start - 1))) start--;
  while (end < text.length && inNumber(text.charCodeAt(end))) end++;
  return [start, end];
}

/** Whether some number may be longer than `length`. It would cover one of every `length` characters. */
export function hasNumberLongerThan(text: string, length: number): boolean {
  for (let at = length; at < text.length; at += length) {
    if (!inNumber(text.charCodeAt(at))) continue;
    const [start, end] = runAround(text, at);
    if (end - start > length && text.charAt(start - 1) !== '"') return true;
    at = end;
  }
  return false;
}

// Spelled out, the digits let the engine skip ahead by several characters at a time.
const LONG_MANTISSA = new RegExp(`${'[\\d.]'.repeat(16)}[\\d.eE+-]*`, 'g');
const CLEARLY_A_FRACTION = /^\d{1,12}\.[1-8]\d*$/;

/** Whether a number with a point or an exponent has lost its fraction on becoming a double. */
export function roundsToInteger(text: string): boolean {
  return /[.e]/i.test(text) && !CLEARLY_A_FRACTION.test(text) && Number.isInteger(Number(text));
}

/** Whether `test` holds for some run of digits too long for a double to keep, which it gets with its offset. */
export function someLongNumber(text: string, test: (run: string, start: number) => boolean): boolean {
  LONG_MANTISSA.lastIndex = 0;
  for (let match = LONG_MANTISSA.exec(text); match; match = LONG_MANTISSA.exec(text)) {
    if (text.charCodeAt(match.index - 1) !== Char.quote && test(match[0], match.index)) return true;
  }
  return false;
}

const TINY = /-0*[1-9]\d\d+(?:[\s,\]}]|$)/y;

/** Whether some number has an exponent so negative that it may have become 0. */
export function mayUnderflow(text: string): boolean {
  for (let at = text.indexOf('-', 2); at >= 0; at = text.indexOf('-', at + 2)) {
    if ((text.charCodeAt(at - 1) | 32) !== 101 || !isDigit(text.charCodeAt(at - 2))) continue;
    TINY.lastIndex = at;
    if (TINY.test(text)) return true;
  }
  return false;
}

/**
 * Whether samples of a long text open far more than they close. `JSON.parse` would build it all before a limit held.
 */
export function looksDeep(text: string): boolean {
  for (let start = 1 << 19; start + 256 < text.length; start += 1 << 16) {
    let depth = 0;
    for (let at = start; at < start + 256; at++) {
      const code = text.charCodeAt(at) | 32;
      depth += code === Char.openObject ? 1 : code === Char.closeObject ? -1 : 0;
    }
    if (depth > 16) return true;
  }
  return false;
}
