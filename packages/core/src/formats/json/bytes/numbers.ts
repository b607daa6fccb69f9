import { ExactNumber } from '../../../model/exact-number.js';
import { isIntegerText, numberNode } from '../../tree/number-nodes.js';
import { Char } from '../scanner.js';
import { type Digits, REFUSED, type Window } from './window.js';

/** A number of up to this many characters keeps all of its digits as a double. */
const SHORT = 15;

/** The node of a number that is long or has an exponent. It is a double wherever rules can get the rest from the source. */
function nodeOf(text: string, digits: Digits): unknown {
  if (digits === 'all') return numberNode(text);
  const value = Number(text);
  if (digits === 'doubles' || !Number.isInteger(value)) return value;
  if (isIntegerText(text)) return digits === 'bigints' && !Number.isSafeInteger(value) ? BigInt(text) : value;
  // 1.00000000000000001 and 1e-400 must not pass for integers.
  return text.length > SHORT || /e-\d{3}/i.test(text) ? new ExactNumber(text) : value;
}

/** Checks and reads JSON's numbers. Each function starts at a number's first byte, and needs headroom there. */
export function createNumbers(window: Window) {
  const { bytes, cursor, slide, asciiText, inputText } = window;
  const { minus: MINUS, point: POINT } = Char;
  const bits = new DataView(new ArrayBuffer(8));

  /** Set when a number is skipped that `JSON.parse` may not give the right node for. */
  const seen = { unusual: false };

  const isDigitAt = (at: number): boolean => ((bytes[at] as number) - 48) >>> 0 < 10;

  /** The position after a run of digits, which must not be empty. There is headroom after it. */
  function skipDigits(from: number): number {
    if (!isDigitAt(from)) throw REFUSED;
    for (let at = from; ; at = slide(at)) {
      while (isDigitAt(at)) at++;
      if (at <= cursor.limit) return at;
    }
  }

  /** Checks a number, and returns the position after it. */
  function skipNumber(start: number): number {
    const { base, span } = cursor;
    const first = bytes[start] === MINUS ? start + 1 : start;
    let at = bytes[first] === 48 ? first + 1 : skipDigits(first);
    let plain = first === start || bytes[first] !== 48;
    if (bytes[at] === POINT) {
      at = skipDigits(at + 1);
      plain = false;
    }
    const hasExponent = ((bytes[at] as number) | 32) === 101;
    if (hasExponent) at = skipDigits(bytes[at + 1] === MINUS || bytes[at + 1] === 43 ? at + 2 : at + 1);
    const length = cursor.base + at - base - start;
    if (length > span.limits.maxNumberLength) throw REFUSED;
    if (length > SHORT || hasExponent ? span.digits !== 'doubles' : !plain && span.digits === 'all')
      seen.unusual = true;
    return at;
  }

  function readByText(start: number): unknown {
    const { base } = cursor;
    const end = skipNumber(start);
    cursor.at = end;
    // A decimal is kept as its text, which must not be a slice of all of the input.
    const text =
      cursor.base === base ? asciiText(start, end) : JSON.parse(`"${inputText(base + start, cursor.base + end)}"`);
    return nodeOf(text, cursor.span.digits);
  }

  function valueOfDigits(from: number, to: number): number {
    let value = 0;
    for (let at = from; at < to; at++) value = value * 10 + ((bytes[at] as number) - 48);
    return value;
  }

  /** An integer of 15 to 19 digits, as ids have. `first` is the position of its first digit. */
  function readLongInteger(start: number, first: number, end: number): unknown {
    const { digits } = cursor.span;
    const high = valueOfDigits(first, end - 9);
    const low = valueOfDigits(end - 9, end);
    const near = high * 1e9 + low;
    cursor.at = end;
    // Below 2³², the product is exact, so that the sum is rounded only once.
    if (near <= Number.MAX_SAFE_INTEGER || (high < 2 ** 32 && (digits === 'integers' || digits === 'doubles'))) {
      return first > start ? -near : near;
    }
    if (digits !== 'bigints') return readByText(start);
    // Putting the bits together takes a fraction of the time that `BigInt` does. The lower half is exact. The double is
    // off by far less than 2³¹, so it gives the upper half once rounded.
    const lower = (Math.imul(high, 1e9) + low) >>> 0;
    bits.setUint32(0, Math.round((near - lower) / 2 ** 32));
    bits.setUint32(4, lower);
    return first > start ? -bits.getBigUint64(0) : bits.getBigUint64(0);
  }

  function readAnyNumber(start: number): unknown {
    const first = bytes[start] === MINUS ? start + 1 : start;
    let at = first;
    let value = 0;
    let code = bytes[at] as number;
    for (; (code - 48) >>> 0 < 10; code = bytes[++at] as number) value = value * 10 + (code - 48);
    if (at === first || (bytes[first] === 48 && at > first + 1)) throw REFUSED;
    const { digits, limits } = cursor.span;
    if (code === POINT) {
      let scale = 1;
      for (code = bytes[++at] as number; (code - 48) >>> 0 < 10; code = bytes[++at] as number) {
        value = value * 10 + (code - 48);
        scale *= 10;
      }
      // Both are exact, so the quotient is the nearest double.
      value /= scale;
      const showsAsTyped = bytes[at - 1] !== 48 && value >= 1e-6;
      if (scale === 1 || at - start > SHORT || (digits === 'all' && !showsAsTyped)) return readByText(start);
    }
    if ((code | 32) === 101 || at - start > limits.maxNumberLength || at - first > 19) return readByText(start);
    if (at - start > SHORT) return readLongInteger(start, first, at);
    if (first > start && value === 0 && digits === 'all') return readByText(start);
    cursor.at = at;
    return first > start ? -value : value;
  }

  /** Reads a number, and leaves the cursor after it. Most are small integers, which need no floating point. */
  function readNumber(start: number): unknown {
    let value = ((bytes[start] as number) - 48) | 0;
    let at = start + 1;
    let code = bytes[at] as number;
    if (value < 0) return readAnyNumber(start);
    for (; (code - 48) >>> 0 < 10 && value !== 0; code = bytes[++at] as number)
      value = (Math.imul(value, 10) + code - 48) | 0;
    if (at - start > cursor.smallLength || code === POINT || (code | 32) === 101) return readAnyNumber(start);
    cursor.at = at;
    return value;
  }

  return { seen, skipNumber, readNumber };
}
