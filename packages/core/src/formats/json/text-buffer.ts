import type { Context } from '../../context/context.js';
import { type Append, FAILED } from '../../contract/rule.js';
import { hundredthsOf, isBare } from './json-output.js';
import { Char } from './scanner.js';

// Builds compact JSON text. Joining strings costs about as much for a comma as for a paragraph, so names, numbers,
// punctuation and short strings are gathered as ASCII bytes and decoded together. Long and non-ASCII strings are not
// copied: each is kept as an insert with its offset, and joined in when the bytes are decoded.

/** Up to 16 characters of ASCII as two doubles, which take one step each to store, and their count. */
export type Packed = [first: number, second: number, length: number];

/** `ascii` in packs of 16 characters. */
export function pack(ascii: string): Packed[] {
  return (ascii.match(/.{1,16}/g) ?? []).map((part) => {
    const view = new DataView(Uint8Array.from(part.padEnd(16), (character) => character.charCodeAt(0)).buffer);
    return [view.getFloat64(0, true), view.getFloat64(8, true), part.length];
  });
}

function digitCount(value: number): number {
  if (value < 1e4) return value < 100 ? (value < 10 ? 1 : 2) : value < 1e3 ? 3 : 4;
  return value < 1e7 ? (value < 1e5 ? 5 : value < 1e6 ? 6 : 7) : value < 1e8 ? 8 : value < 1e9 ? 9 : 10;
}

/** Bundlers turn a module's constants into variables. In a function they stay constants, which engines compile in. */
function createTextBuffer() {
  /** Beyond this, the bytes are decoded before the next name or item. */
  const FULL = 1 << 14;
  /** The longest text that is copied rather than inserted. */
  const SHORT = 40;
  const { quote: QUOTE, backslash: BACKSLASH } = Char;
  const [NULL, TRUE, FALSE] = ['null', 'true', 'false'].map((word) => pack(word)[0]?.[0]) as [number, number, number];

  const memory = new ArrayBuffer(FULL + 4 * SHORT);
  const bytes = new Uint8Array(memory);
  const words = new DataView(memory);
  const inserts: string[] = [];
  const offsets: number[] = [];
  const decoder = new TextDecoder();

  /** The text being written is `done`, and then the bytes from `start` to `at` with the inserts from `first` to `count`. */
  const text = { done: '', start: 0, at: 0, first: 0, count: 0 };

  /** The bytes of the text being written, with its inserts in their places. */
  function collectedText(): string {
    const { start, at, first, count } = text;
    const ascii = decoder.decode(new Uint8Array(memory, start, at - start));
    let sum = '';
    let from = 0;
    for (let index = first; index < count; index++) {
      const to = (offsets[index] as number) - start;
      sum = sum + ascii.slice(from, to) + inserts[index];
      from = to;
    }
    return from === 0 && sum === '' ? ascii : sum + ascii.slice(from);
  }

  function flush(): void {
    text.done += collectedText();
    text.at = text.start;
    while (text.count > text.first) inserts[--text.count] = '';
  }

  /**
   * A function that gives the text that `append` adds for a value. A rule or user code may ask for one text in the
   * middle of another, so each takes the room after the last and gives it back.
   */
  const collecting =
    (append: Append) =>
    (value: unknown, context: Context): string | typeof FAILED => {
      if (text.at > FULL / 2) flush();
      const { done, start, at, first, count } = text;
      const { failures } = context;
      text.done = '';
      text.start = at;
      text.first = count;
      try {
        append(value, context);
        return context.failures === failures ? text.done + collectedText() : FAILED;
      } finally {
        // The stack may be full, so there are no calls here.
        while (text.count > count) inserts[--text.count] = '';
        text.done = done;
        text.start = start;
        text.at = at;
        text.first = first;
      }
    };

  /** Adds a bracket or a comma, and makes room for one scalar after it. */
  function appendPunctuation(mark: number): void {
    if (text.at > FULL) flush();
    bytes[text.at++] = mark;
  }

  /** Adds packed text, and makes room for one scalar after it. */
  function appendPacked(first: number, second: number, length: number): void {
    if (text.at > FULL) flush();
    const { at } = text;
    words.setFloat64(at, first, true);
    words.setFloat64(at + 8, second, true);
    text.at = at + length;
  }

  /** `appendPunctuation` and `appendPacked` in one call, since every name needs both. */
  function appendName(mark: number, first: number, second: number, length: number): void {
    if (text.at > FULL) flush();
    const { at } = text;
    bytes[at] = mark;
    words.setFloat64(at + 1, first, true);
    words.setFloat64(at + 9, second, true);
    text.at = at + 1 + length;
  }

  /** Adds text that is JSON already. */
  function appendJson(json: string): void {
    offsets[text.count] = text.at;
    inserts[text.count++] = json;
  }

  /** Adds the digits of a number. */
  function appendLiteral(literal: string): void {
    const { at } = text;
    if (literal.length > SHORT) {
      appendJson(literal);
    } else {
      for (let index = 0; index < literal.length; index++) bytes[at + index] = literal.charCodeAt(index);
      text.at = at + literal.length;
    }
  }

  function appendString(value: string): void {
    const { at } = text;
    const { length } = value;
    let index = 0;
    while (index < length && length <= SHORT) {
      const code = value.charCodeAt(index);
      if (code < 32 || code > 127 || code === QUOTE || code === BACKSLASH) break;
      bytes[at + ++index] = code;
    }
    if (index === length) {
      bytes[at] = bytes[at + length + 1] = QUOTE;
      text.at = at + length + 2;
    } else if (isBare(value)) {
      bytes[text.at++] = QUOTE;
      appendJson(value);
      bytes[text.at++] = QUOTE;
    } else {
      appendJson(JSON.stringify(value));
    }
  }

  /** Adds the last `count` digits of a number below 2³¹. */
  function appendDigits(value: number, count: number): void {
    const { at } = text;
    let rest = value | 0;
    for (let index = at + count - 1; index >= at; index--) {
      const tens = (rest / 10) | 0;
      bytes[index] = 48 + rest - tens * 10;
      rest = tens;
    }
    text.at = at + count;
  }

  function appendOtherNumber(value: number): void {
    if (value < 0) {
      bytes[text.at++] = Char.minus;
      appendNumber(-value);
    } else if (Number.isSafeInteger(value)) {
      const low = value % 1e9;
      appendNumber((value - low) / 1e9);
      appendDigits(low, 9);
    } else {
      const hundredths = hundredthsOf(value);
      if (hundredths < 0) {
        appendLiteral(`${value}`);
      } else {
        appendNumber(Math.floor(value));
        bytes[text.at++] = Char.point;
        appendDigits(hundredths, 2);
        if (hundredths % 10 === 0) text.at--;
      }
    }
  }

  /** Adds a finite number other than -0, as `String` has it. */
  function appendNumber(value: number): void {
    if (value >= 0 && (value | 0) === value) appendDigits(value, digitCount(value));
    else appendOtherNumber(value);
  }

  /** Adds null, a boolean, a string, a bigint or a number that `appendNumber` takes. */
  function appendScalar(value: unknown): void {
    if (typeof value === 'string') appendString(value);
    else if (typeof value === 'number') appendNumber(value);
    else if (typeof value === 'bigint') appendLiteral(`${value}`);
    else appendWord(value as boolean | null);
  }

  function appendWord(value: boolean | null): void {
    words.setFloat64(text.at, value === null ? NULL : value ? TRUE : FALSE, true);
    text.at += value === false ? 5 : 4;
  }

  return {
    collecting,
    appendPunctuation,
    appendPacked,
    appendName,
    appendJson,
    appendString,
    appendNumber,
    appendWord,
    appendScalar,
  };
}

export const {
  collecting,
  appendPunctuation,
  appendPacked,
  appendName,
  appendJson,
  appendString,
  appendNumber,
  appendWord,
  appendScalar,
} = createTextBuffer();
