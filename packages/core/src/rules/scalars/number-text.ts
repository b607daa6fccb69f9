import type { Context } from '../../context/context.js';
import { LimitError } from '../../errors/errors.js';
import { placeOf } from '../../errors/issue.js';
import { isIntegerText } from '../../formats/tree/number-nodes.js';
import { ExactNumber, toJsonNumber } from '../../model/exact-number.js';

function checkNumberLength(length: number, context: Context): void {
  const { maxNumberLength } = context.settings.limits;
  if (length > maxNumberLength) {
    throw new LimitError(
      'maxNumberLength',
      `The number at ${placeOf(context.path)} is longer than ${maxNumberLength} characters`,
    );
  }
}

/** The text that a number in the input was written with, if it is known. */
export function sourceText(scalar: unknown, context: Context): string | undefined {
  if (typeof scalar === 'number') return context.modes.source?.numberText?.(context.path);
  // Hexadecimal is quick to make, and never longer than decimal, which is not.
  if (typeof scalar === 'bigint') checkNumberLength(scalar.toString(16).length, context);
  return typeof scalar === 'bigint' || scalar instanceof ExactNumber ? String(scalar) : undefined;
}

/** A scalar as a number's text, with every digit that it came with, or `undefined` if it is no number. */
export function numberText(scalar: unknown, context: Context, fromString = false): string | undefined {
  if (typeof scalar !== 'string') {
    return sourceText(scalar, context) ?? (typeof scalar === 'number' ? String(scalar) : undefined);
  }
  const text = fromString ? toJsonNumber(scalar.trim()) : undefined;
  if (text) checkNumberLength(text.length, context);
  return text;
}

/** A whole number such as `1.50e3` in plain digits, or `undefined` if it has a fraction. */
export function integerText(text: string, context: Context): string | undefined {
  if (isIntegerText(text)) return text;
  const match = /^(-?)(\d+)(?:\.(\d+))?(?:e(.+))?$/i.exec(text);
  if (!match) return undefined;
  const [, sign, whole = '', fraction = '', exponent = 0] = match;
  const digits = (whole + fraction).replace(/^0+/, '');
  const shift = Number(exponent) - fraction.length;
  if (!digits) return '0';
  if (shift < 0) return /^0*$/.test(digits.slice(shift)) ? sign + digits.slice(0, shift) : undefined;
  checkNumberLength(digits.length + shift, context);
  return sign + digits + '0'.repeat(shift);
}

/**
 * Text such as `-12.5` that a double holds in full, as that double; else `undefined`. It is quicker than `Number`, and
 * rounds alike: its digits and its power of ten are both exact.
 */
export function shortNumber(text: string): number | undefined {
  const first = text.startsWith('-') ? 1 : 0;
  if (text.length > 15 || text.length === first) return undefined;
  let digits = 0;
  let scale = 0;
  for (let at = first; at < text.length; at++) {
    const digit = text.charCodeAt(at) - 48;
    if (digit >= 0 && digit <= 9) {
      digits = digits * 10 + digit;
      scale *= 10;
    } else if (text[at] === '.' && scale === 0 && at > first) {
      scale = 1;
    } else {
      return undefined;
    }
  }
  const value = scale > 0 ? digits / scale : digits;
  return first ? -value : value;
}
