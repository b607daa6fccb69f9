import { isDigit } from './scanner.js';

// Runs of the characters that numbers are made of, in JSON text that has not been scanned.

export const inNumber = (code: number): boolean =>
  isDigit(code) || code === 46 || code === 45 || code === 43 || (code | 32) === 101;

/** Where the run at `at` starts. */
export function startOfRun(text: string, at: number): number {
  let start = at;
  while (start > 0 && inNumber(text.charCodeAt(start - 1))) start--;
  return start;
}

/** Where the run at `at` ends. */
export function endOfRun(text: string, at: number): number {
  let end = at;
  while (end < text.length && inNumber(text.charCodeAt(end))) end++;
  return end;
}

/** A number with fewer digits than this keeps them all on becoming a double, unless it underflows. */
export const LONG = 16;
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
