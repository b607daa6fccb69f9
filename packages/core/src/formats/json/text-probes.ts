import { Char, isDigit } from './scanner.js';

// Quick looks at JSON text, which take samples rather than read it all. They may be fooled by what is in a string,
// which costs only time.

const inNumber = (code: number): boolean =>
  isDigit(code) || code === 46 || code === 45 || code === 43 || (code | 32) === 101;

/** Whether some number may be longer than `length`. It would cover one of every `length` characters. */
export function hasNumberLongerThan(text: string, length: number): boolean {
  for (let at = length; at < text.length; at += length) {
    if (!inNumber(text.charCodeAt(at))) continue;
    let start = at;
    while (start > 0 && inNumber(text.charCodeAt(start - 1))) start--;
    const end = endOfRun(text, at);
    if (end - start > length && text.charAt(start - 1) !== '"') return true;
    at = end;
  }
  return false;
}

/** A number with fewer digits than this keeps them all on becoming a double, unless it underflows. */
const LONG = 16;
/** Bounds what the engine keeps in order to backtrack. */
const STRIDES = 1024;

// Each stride ends on a character that is no digit, as far ahead as it finds one, and looks at none in between.
const GAPS = [15, 11, 7, 3, 14, 13, 12, 10, 9, 8, 6, 5, 4, 2, 1, 0];
const TO_LONG_RUN = new RegExp(`(?:${GAPS.map((gap) => `${'.'.repeat(gap)}[^\\d.]`).join('|')}){0,${STRIDES}}`, 'sy');

/** Where the next run of 16 or more digits and points starts, or -1. No run may be under way at `from`. */
export function nextLongRun(text: string, from: number): number {
  for (let start = from; ; start = TO_LONG_RUN.lastIndex) {
    TO_LONG_RUN.lastIndex = start;
    TO_LONG_RUN.test(text);
    if (TO_LONG_RUN.lastIndex + LONG > text.length) return -1;
    if (TO_LONG_RUN.lastIndex - start < STRIDES) return TO_LONG_RUN.lastIndex;
  }
}

/** Where the run of a number's characters at `at` ends. */
export function endOfRun(text: string, at: number): number {
  let end = at;
  while (end < text.length && inNumber(text.charCodeAt(end))) end++;
  return end;
}

const CLEARLY_A_FRACTION = /^\d{1,12}\.[1-8]\d*$/;

/** Whether a run is a number with a point or an exponent, which has no fraction as a double. */
export function roundsToInteger(text: string, start: number, end: number): boolean {
  if (start > 0 && text.charCodeAt(start - 1) === Char.quote) return false;
  const run = text.slice(start, end);
  return /[.e]/i.test(run) && !CLEARLY_A_FRACTION.test(run) && Number.isInteger(Number(run));
}

/** Whether some number has so many digits that it may have lost its fraction, as `1.00000000000000001` does. */
export function mayRound(text: string): boolean {
  for (let start = nextLongRun(text, 0); start >= 0; ) {
    const end = endOfRun(text, start);
    if (roundsToInteger(text, start, end)) return true;
    start = nextLongRun(text, end);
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
