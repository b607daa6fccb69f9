import { fractionText } from '../iso-parts.js';
import { Refusal } from '../time-kind.js';

// Numbers go by their digits, since a double holds neither the nanoseconds of a present-day time nor most fractions.

export type Unit = 'millis' | 'seconds';

export const isUnit = (shape: string): shape is Unit => shape === 'millis' || shape === 'seconds';

/** How many decimal places a nanosecond takes in each unit. */
const PLACES = { millis: 6, seconds: 9 };
/** The longest duration has 25 digits in nanoseconds. The bound keeps `1e999999999` from being worked out. */
const MAX_DIGITS = 30;

const NUMBER = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:[eE]([+-]?\d+))?$/;

export const isNumberText = (text: string): boolean => NUMBER.test(text);

export function parseNanoseconds(text: string, unit: Unit): bigint | Refusal {
  const [matched, sign, whole = '', fraction = '', exponent = 0] = NUMBER.exec(text) ?? [];
  if (!matched) return new Refusal('a number that is not finite');
  const digits = (whole + fraction).replace(/^0+/, '');
  if (!digits) return 0n;
  const shift = Number(exponent) - fraction.length + PLACES[unit];
  if (digits.length + shift > MAX_DIGITS) return new Refusal('a number beyond its range');
  if (shift >= 0) return BigInt(sign + digits + '0'.repeat(shift));
  if (/[1-9]/.test(digits.slice(shift)))
    return new Refusal('a number finer than nanoseconds', 't.decimal would keep it');
  return BigInt(sign + digits.slice(0, shift));
}

export function printNanoseconds(nanoseconds: bigint, unit: Unit): string {
  const scale = 10n ** BigInt(PLACES[unit]);
  const size = nanoseconds < 0n ? -nanoseconds : nanoseconds;
  const fraction = fractionText(size % scale, PLACES[unit]);
  return `${nanoseconds < 0n ? '-' : ''}${size / scale}${fraction && `.${fraction}`}`;
}
