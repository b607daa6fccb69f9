import { Char } from './scanner.js';

// Quick looks at JSON text, which take samples rather than read it all. They may be fooled by what is in a string,
// which costs only time.

const isDigit = (code: number): boolean => code >= 48 && code <= 57;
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

/** A double keeps 15 digits, and no exponent below -324. */
const MAY_ROUND = /^-?(?:[\d.]{17,}(?:e[+-]?\d+)?|[\d.]+e-\d{3,})$/i;
const CLEARLY_A_FRACTION = /^-?\d{1,12}\.[1-8]\d*$/;

function someRoundsAt(text: string, mark: string, isCandidate: (at: number) => boolean): boolean {
  for (let at = text.indexOf(mark, 1); at >= 0; at = text.indexOf(mark, at + 1)) {
    if (!isCandidate(at)) continue;
    const [start, end] = runAround(text, at);
    const run = text.slice(start, end);
    if (
      text.charAt(start - 1) !== '"' &&
      !CLEARLY_A_FRACTION.test(run) &&
      MAY_ROUND.test(run) &&
      Number.isInteger(Number(run))
    )
      return true;
    at = end;
  }
  return false;
}

/** Whether `JSON.parse` may round some number with a fraction, such as `1.00000000000000001`, to an integer. */
export function hasHiddenFraction(text: string): boolean {
  const digitAt = (at: number): boolean => at >= 0 && at < text.length && isDigit(text.charCodeAt(at));
  return (
    someRoundsAt(text, '.', (at) => digitAt(at - 1) && (digitAt(at - 8) || digitAt(at + 8))) ||
    someRoundsAt(text, '-', (at) => (text.charCodeAt(at - 1) | 32) === 101 && digitAt(at - 2))
  );
}

/** Whether samples of a long text open far more than they close. `JSON.parse` would build it all before a limit held. */
export function looksDeep(text: string): boolean {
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
