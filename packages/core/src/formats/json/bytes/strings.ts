import * as block from '../byte-block.js';
import { Char } from '../scanner.js';
import { REFUSED, type Window } from './window.js';

/** What stands for each character after a backslash, by its code; 0 for none, and for `u`. */
const ESCAPED = new Uint8Array(256);
for (const [index, letter] of [...'"\\/bfnrt'].entries()) {
  ESCAPED[letter.charCodeAt(0)] = '"\\/\b\f\n\r\t'.charCodeAt(index);
}

function hexDigit(code: number): number {
  if (code >= 48 && code <= 57) return code - 48;
  if ((code | 32) >= 97 && (code | 32) <= 102) return (code | 32) - 87;
  throw REFUSED;
}

/** Checks and reads JSON's strings. Each function starts at the position after the opening quote. */
export function createStrings(window: Window) {
  const { bytes, words, cursor, slide, asciiText, inputText } = window;
  const { units, textOfUnits, unplainBytes } = block;
  const { quote: QUOTE, backslash: BACKSLASH } = Char;
  const escaped = ESCAPED;

  /** The position of the next quote, backslash, control character or byte beyond ASCII. */
  function endOfPlainRun(from: number): number {
    for (let at = from; ; at += 4) {
      const found = unplainBytes(words.getInt32(at, true));
      if (found !== 0) return at + ((31 - Math.clz32(found & -found)) >> 3);
    }
  }

  /** The UTF-16 unit of the escape at `at`. */
  function unitOfEscape(at: number): number {
    const letter = bytes[at + 1] as number;
    let unit = escaped[letter] as number;
    if (unit !== 0) return unit;
    if (letter !== 117) throw REFUSED;
    for (let next = at + 2; next < at + 6; next++) unit = (unit << 4) | hexDigit(bytes[next] as number);
    return unit;
  }

  /** The code point whose UTF-8 starts at `at` with the byte `lead`, which is beyond ASCII. */
  function codePointAt(at: number, lead: number): number {
    const second = (bytes[at + 1] as number) ^ 0x80;
    if (lead < 0xe0) {
      if (lead < 0xc2 || second > 63) throw REFUSED;
      return ((lead & 31) << 6) | second;
    }
    const third = (bytes[at + 2] as number) ^ 0x80;
    const short = ((lead & 15) << 12) | (second << 6) | third;
    if (lead < 0xf0) {
      if ((second | third) > 63 || short < 0x800 || (short & 0xf800) === 0xd800) throw REFUSED;
      return short;
    }
    const fourth = (bytes[at + 3] as number) ^ 0x80;
    const long = (short << 6) | fourth;
    if ((second | third | fourth) > 63 || long < 0x10000 || long > 0x10ffff) throw REFUSED;
    return long;
  }

  /** Checks the rest of a string, and returns the position after it. */
  function skipString(from: number): number {
    for (let at = endOfPlainRun(from); ; ) {
      const code = bytes[at] as number;
      if (code === QUOTE) return at + 1;
      if (at > cursor.limit) at = slide(at);
      else if (code === BACKSLASH) {
        unitOfEscape(at);
        at += bytes[at + 1] === 117 ? 6 : 2;
      } else if (code < 32) throw REFUSED;
      else if (code < 128) at = endOfPlainRun(at);
      else if (typeof cursor.span.input === 'string') while ((bytes[at] as number) > 127) at++;
      else {
        codePointAt(at, code);
        at += code < 0xe0 ? 2 : code < 0xf0 ? 3 : 4;
      }
    }
  }

  /** Any string, by the engine's own decoding. `from` is a position in it up to which it is known to be sound. */
  function readNatively(start: number, from: number): string {
    const offset = cursor.base + start - 1;
    cursor.at = skipString(from);
    return JSON.parse(inputText(offset, cursor.base + cursor.at));
  }

  /** A string of UTF-8 that is not all plain ASCII. Decoding it here is quicker, as long as it ends in the window. */
  function decode(start: number): string {
    const { limit } = cursor;
    let count = 0;
    let at = start;
    for (let code = bytes[at] as number; code !== QUOTE; code = bytes[at] as number) {
      if (at > limit) return readNatively(start, at);
      if (code > 127) {
        const lead = code;
        code = codePointAt(at, lead);
        at += lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
        if (code > 0xffff) {
          units[count++] = 0xd7c0 + (code >> 10);
          code = 0xdc00 | (code & 0x3ff);
        }
      } else if (code === BACKSLASH) {
        code = unitOfEscape(at);
        at += bytes[at + 1] === 117 ? 6 : 2;
      } else if (code < 32) throw REFUSED;
      else at++;
      units[count++] = code;
    }
    cursor.at = at + 1;
    return textOfUnits(count);
  }

  /** Reads a string, and leaves the cursor after it. */
  function readString(start: number): string {
    const at = endOfPlainRun(start);
    if (bytes[at] !== QUOTE) return typeof cursor.span.input === 'string' ? readNatively(start, at) : decode(start);
    cursor.at = at + 1;
    return asciiText(start, at);
  }

  return { endOfPlainRun, skipString, readString };
}
