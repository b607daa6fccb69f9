import { endOfRun, LONG, nextLongRun, startOfRun } from './number-runs.js';
import { Char, isDigit } from './scanner.js';

// JSON.parse makes integers of 1.00000000000000001 and 1e-400, which no rule could tell afterwards. Such a number has a
// point or a minus sign, and engines find one character much faster than they match a pattern. What is in a string may
// look like one, which costs only time.

const CLEARLY_A_FRACTION = /^-?\d{1,12}\.[1-8]\d*$/;

/** Whether a run is a long number with a point or an exponent, which has no fraction as a double. */
export function roundsToInteger(text: string, start: number, end: number): boolean {
  if (end - start < LONG || (start > 0 && text.charCodeAt(start - 1) === Char.quote)) return false;
  const run = text.slice(start, end);
  return /[.e]/i.test(run) && !CLEARLY_A_FRACTION.test(run) && Number.isInteger(Number(run));
}

function someLongRunRounds(text: string, from: number): boolean {
  for (let start = nextLongRun(text, from); start >= 0; ) {
    const end = endOfRun(text, start);
    if (roundsToInteger(text, start, end)) return true;
    start = nextLongRun(text, end);
  }
  return false;
}

const hasDigitAt = (text: string, at: number): boolean => at >= 0 && at < text.length && isDigit(text.charCodeAt(at));

/** Whether some number with a point may have lost its fraction. */
export function mayLoseAfterPoint(text: string): boolean {
  for (let at = text.indexOf('.'), count = 0; at > 0; at = text.indexOf('.', at + 1)) {
    // Where points are many, as among URLs, it is quicker to look for long runs.
    if (++count > 16 + at / 128) return someLongRunRounds(text, startOfRun(text, at));
    if (isDigit(text.charCodeAt(at - 1)) && (hasDigitAt(text, at - LONG / 2) || hasDigitAt(text, at + LONG / 2))) {
      const start = startOfRun(text, at);
      at = endOfRun(text, at);
      if (roundsToInteger(text, start, at)) return true;
    }
  }
  return false;
}

const EXPONENT = /-(\d+)(?:[\s,\]}]|$)/y;

/** Whether some number with a negative exponent may have lost its fraction, or become 0. */
export function mayLoseByExponent(text: string): boolean {
  for (let at = text.indexOf('-', 2); at >= 0; at = text.indexOf('-', at + 2)) {
    const before = text.charCodeAt(at - 1);
    // After a digit it is in a string, such as a date, and the nearest exponent would be that of `-",1e-`.
    if (isDigit(before)) at += 3;
    if ((before | 32) !== 101 || !isDigit(text.charCodeAt(at - 2))) continue;
    EXPONENT.lastIndex = at;
    const digits = EXPONENT.exec(text)?.[1];
    if (digits && (Number(digits) >= 100 || roundsToInteger(text, startOfRun(text, at), endOfRun(text, at)))) {
      return true;
    }
  }
  return false;
}
