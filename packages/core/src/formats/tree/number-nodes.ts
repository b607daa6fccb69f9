import { ExactNumber } from '../../model/exact-number.js';

/** A number's text as a node: a plain number where that loses nothing, as with JSON5's `NaN` and `Infinity`. */
export function numberNode(text: string): number | ExactNumber {
  const value = Number(text);
  if (Math.abs(value) <= Number.MAX_SAFE_INTEGER && String(value) === text) return value;
  return Number.isFinite(value) || /\d/.test(text) ? new ExactNumber(text) : value;
}

export function isIntegerText(text: string): boolean {
  return /^-?\d+$/.test(text);
}

/** A number's text as `t.any` has it. */
export function plainNumber(text: string): number | bigint {
  const value = Number(text);
  return Number.isSafeInteger(value) || !isIntegerText(text) ? value : BigInt(text);
}

/** The same under `exactNumbers`. */
export function exactNumber(text: string): number | bigint | ExactNumber {
  return isIntegerText(text) || String(Number(text)) === text ? plainNumber(text) : numberNode(text);
}
