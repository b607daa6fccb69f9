import type { Root } from '../../../contract/format.js';
import type { Limits } from '../../../contract/options.js';
import type { Reader } from '../../../contract/rule.js';
import { ByteBlock } from '../byte-block.js';

// The parser sees its input through one window of fixed size, which is copied in and slides along. That gives engines a
// constant array to compile against, and bounds how much of a document a slice of it can keep alive.
//
// A zero follows the last byte. No token holds one, so every scan stops there without testing its position.
//
// Text is copied as one byte for each UTF-16 unit, so that offsets agree.

export type Digits = Root<Reader>['digits'];

/** JSON to parse: UTF-8 or text, up to the offset `end`. */
export class Span {
  private static count = 0;
  /** Tells whether the window still shows this span, without keeping it alive. */
  readonly id = ++Span.count;

  constructor(
    readonly input: Uint8Array | string,
    readonly end: number,
    readonly limits: Limits,
    readonly digits: Digits,
    /** Whether a line break ends the input, as it does a record of JSON Lines. */
    readonly oneLine = false,
  ) {}
}

/** What the parser throws for input that it does not take. The exact parser says what is wrong, and where. */
export const REFUSED: unique symbol = Symbol('refused');

/** How many bytes may be read from a position up to `cursor.limit` with no test for the window's end. */
export const HEADROOM = 256;

/** Leaves room for a string's header within 16 kB. */
const SIZE = 15_900;

export function createWindow() {
  const block = new ByteBlock();
  const { bytes, words } = block;
  const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  const none = new Span('', 0, {} as Limits, 'all');

  const cursor = {
    span: none,
    loaded: 0,
    /** The position in the window after the last value that was read. */
    at: 0,
    /** The window's offset in the input, and its length. */
    base: 0,
    end: 0,
    /** Beyond this position, the window must slide. */
    limit: 0,
    /** The window as a string of one character for each byte, or empty until that is needed. */
    text: '',
    maxDepth: 0,
    /** How many digits a small integer may have. */
    smallLength: 0,
  };

  /** Slides the window on, so that what was at `at` comes first, and returns that position. */
  function slide(at: number): number {
    const { input, end, id } = cursor.span;
    const from = cursor.base + at;
    const to = Math.min(end, from + SIZE);
    if (typeof input === 'string') block.fill(input.slice(from, to));
    else if (to - from === input.length) bytes.set(input);
    else bytes.set(new Uint8Array(input.buffer, input.byteOffset + from, to - from));
    bytes[to - from] = 0;
    cursor.loaded = id;
    cursor.base = from;
    cursor.end = to - from;
    cursor.limit = to < end ? SIZE - HEADROOM : SIZE;
    cursor.text = '';
    return 0;
  }

  /** The position of an offset in the input, with the window moved there if need be. */
  function seek(offset: number): number {
    const at = offset - cursor.base;
    const isShown = cursor.loaded === cursor.span.id && at >= 0 && at <= cursor.limit && at <= cursor.end;
    return isShown ? at : slide(at);
  }

  /** Starts on a span, at an offset. Returns the position. */
  function open(span: Span, offset: number): number {
    cursor.span = span;
    cursor.maxDepth = Math.min(Math.ceil(span.limits.maxDepth), 2 ** 29) | 0;
    cursor.smallLength = Math.min(span.limits.maxNumberLength, 9) | 0;
    return seek(offset);
  }

  function close(): void {
    cursor.span = none;
  }

  /** The ASCII between two positions. */
  function asciiText(from: number, to: number): string {
    if (cursor.text.length === 0) cursor.text = block.text(0, cursor.end);
    return cursor.text.substring(from, to);
  }

  /** The input between two offsets, which has been checked. It may keep all of the input alive. */
  function inputText(from: number, to: number): string {
    const { input } = cursor.span;
    return typeof input === 'string' ? input.slice(from, to) : decoder.decode(input.subarray(from, to));
  }

  /** The position of the next byte that is no white space. There is headroom after it. */
  function skipSpace(from: number): number {
    const { oneLine } = cursor.span;
    for (let at = from; ; at = slide(at)) {
      let code = bytes[at];
      while (code === 32 || code === 9 || ((code === 10 || code === 13) && !oneLine)) code = bytes[++at];
      if (at <= cursor.limit) return at;
    }
  }

  return { bytes, words, cursor, open, close, slide, seek, skipSpace, asciiText, inputText };
}

export type Window = ReturnType<typeof createWindow>;
