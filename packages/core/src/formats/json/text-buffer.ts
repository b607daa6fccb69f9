import type { Context } from '../../context/context.js';
import { type Appending, FAILED } from '../../contract/rule.js';
import * as blocks from './byte-block.js';
import { ByteList } from './byte-list.js';
import { hundredthsOf, isBare } from './json-output.js';
import { type PackedName, pack } from './packed-name.js';
import { Char } from './scanner.js';

// Builds compact JSON, as a string or as UTF-8. Joining strings costs about as much for a comma as for a paragraph, so
// the text is gathered as ASCII bytes, and decoded or copied a block at a time.
//
// A call to copy a string costs more than its characters do. So only short ones are copied at once. A longer one gets a
// gap of its length, and the gaps of a block are checked and filled together. What turns out not to be plain ASCII, or
// is very long, becomes an insert: it is put in its place when the block is emptied. Where bytes are wanted, a string
// that is plainly not ASCII is encoded on the spot.

/** What stands between the quotes of a string. */
const escaped = (value: string): string => (isBare(value) ? value : JSON.stringify(value).slice(1, -1));

/** A guess from two characters. */
const looksAscii = (value: string): boolean =>
  (value.charCodeAt(value.length - 1) | value.charCodeAt(value.length >> 1)) < 128;

function digitCount(value: number): number {
  if (value < 1e4) return value < 100 ? (value < 10 ? 1 : 2) : value < 1e3 ? 3 : 4;
  return value < 1e7 ? (value < 1e5 ? 5 : value < 1e6 ? 6 : 7) : value < 1e8 ? 8 : value < 1e9 ? 9 : 10;
}

/** Bundlers turn a module's constants into variables. In a function they stay constants, which engines compile in. */
function createTextBuffer() {
  /** Beyond this, the block is emptied before the next name or item. */
  const FULL = 1 << 14;
  /** The longest text that is copied at once, and the longest that gets a gap. */
  const SHORT = 12;
  const LONG = 1024;
  /** While a document is this small, it is quicker to copy twice as much at once than to have gaps at all. */
  const TINY = 320;
  const { quote: QUOTE, backslash: BACKSLASH } = Char;
  const [NULL, TRUE, FALSE] = ['null', 'true', 'false'].map(pack) as [number, number, number];

  const { ByteBlock, unplainBytes } = blocks;
  const [block, scratch] = [new ByteBlock(), new ByteBlock()];
  const { bytes, words } = block;
  const { words: scratchWords } = scratch;

  /** For each gap or insert: where it is, and how many bytes it takes up there, negative for text that is JSON. */
  const offsets: number[] = [];
  const lengths: number[] = [];
  /** Empty for a gap. */
  const inserts: string[] = [];

  /**
   * What is being written is `done` or `doneBytes`, and then the bytes from `start` to `at` with the gaps and inserts
   * from `first` to `count`. `waiting` is the text of those gaps.
   */
  const text = {
    asBytes: false,
    done: '',
    doneBytes: undefined as ByteList | undefined,
    waiting: '',
    start: 0,
    at: 0,
    first: 0,
    count: 0,
  };

  /** Copies from the scratch block into a gap, unless it comes to a byte that cannot stand there. */
  function fillGap(from: number, to: number, length: number, isJson: boolean): boolean {
    const last = length - 8;
    for (let at = 0; ; at = Math.min(at + 8, last)) {
      const low = scratchWords.getInt32(from + at, true);
      const high = scratchWords.getInt32(from + at + 4, true);
      if ((isJson ? (low | high) & 0x80808080 : unplainBytes(low) | unplainBytes(high)) !== 0) return false;
      words.setInt32(to + at, low, true);
      words.setInt32(to + at + 4, high, true);
      if (at === last) return true;
    }
  }

  /** Fills the gaps or makes inserts of them, so that only inserts are left. */
  function fillGaps(): void {
    const { waiting, first, count } = text;
    if (waiting.length === 0) return;
    scratch.fill(waiting);
    let kept = first;
    for (let index = first, from = 0; index < count; index++) {
      const isJson = (lengths[index] as number) < 0;
      const length = Math.abs(lengths[index] as number);
      from += length;
      if (length > 0 && fillGap(from - length, offsets[index] as number, length, isJson)) continue;
      const insert = length > 0 ? waiting.slice(from - length, from) : (inserts[index] as string);
      inserts[index] = '';
      inserts[kept] = length === 0 || isJson ? insert : escaped(insert);
      offsets[kept] = offsets[index] as number;
      lengths[kept++] = length;
    }
    text.count = kept;
    text.waiting = '';
  }

  function textOfBlock(): string {
    fillGaps();
    const { start, at, first, count } = text;
    const ascii = block.text(start, at);
    if (count === first) return ascii;
    let sum = '';
    let from = 0;
    for (let index = first; index < count; index++) {
      const to = (offsets[index] as number) - start;
      sum = sum + ascii.slice(from, to) + inserts[index];
      from = to + (lengths[index] as number);
    }
    return sum + ascii.slice(from);
  }

  function moveBlockTo(list: ByteList): ByteList {
    fillGaps();
    let from = text.start;
    for (let index = text.first; index < text.count; index++) {
      list.add(bytes.subarray(from, offsets[index]));
      list.addText(inserts[index] as string);
      from = (offsets[index] as number) + (lengths[index] as number);
    }
    list.add(bytes.subarray(from, text.at));
    return list;
  }

  function flush(): void {
    if (text.asBytes) text.doneBytes = moveBlockTo(text.doneBytes ?? new ByteList());
    else text.done += textOfBlock();
    text.at = text.start;
    while (text.count > text.first) inserts[--text.count] = '';
  }

  function allBytes(): Uint8Array {
    fillGaps();
    const isWhole = text.count === text.first && !text.doneBytes;
    return isWhole ? bytes.slice(text.start, text.at) : moveBlockTo(text.doneBytes ?? new ByteList()).finish();
  }

  /**
   * A function that gives what is appended for a value, as a string or as UTF-8, or `FAILED`. A rule or user code may
   * ask for one text in the middle of another, so each takes the room after the last and gives it back.
   */
  const collecting =
    (rule: Pick<Appending, 'append'>, wantsBytes: boolean) =>
    (value: unknown, context: Context): unknown => {
      if (text.at > FULL / 2) flush();
      const { asBytes, done, doneBytes, waiting, start, at, first, count } = text;
      const { failures } = context;
      text.asBytes = wantsBytes;
      text.done = text.waiting = '';
      text.doneBytes = undefined;
      text.start = at;
      text.first = count;
      try {
        rule.append?.(value, context);
        if (context.failures !== failures) return FAILED;
        return wantsBytes ? allBytes() : text.done + textOfBlock();
      } finally {
        // The stack may be full, so there are no calls here.
        while (text.count > count) inserts[--text.count] = '';
        text.asBytes = asBytes;
        text.done = done;
        text.doneBytes = doneBytes;
        text.waiting = waiting;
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

  /** Adds a bracket or a comma and then a name, and makes room for one scalar after it. */
  function appendName(mark: number, name: PackedName): void {
    if (text.at > FULL) flush();
    const { at } = text;
    const { length } = name;
    bytes[at] = mark;
    words.setFloat64(at + 1, name.first, true);
    words.setFloat64(at + 9, name.second, true);
    for (let done = 16; done < length; done += 8)
      words.setFloat64(at + 1 + done, name.rest[(done >> 3) - 2] as number, true);
    text.at = at + 1 + length;
  }

  function appendInsert(json: string): void {
    offsets[text.count] = text.at;
    lengths[text.count] = 0;
    inserts[text.count++] = json;
  }

  function appendGap(value: string, isJson: boolean): void {
    const { count } = text;
    offsets[count] = text.at;
    lengths[count] = isJson ? -value.length : value.length;
    if (count === inserts.length) inserts.push('');
    text.count = count + 1;
    text.at += value.length;
    text.waiting += value;
  }

  /** Adds text that is JSON already. */
  function appendJson(json: string): void {
    const { at } = text;
    const { length } = json;
    let index = 0;
    for (; index < length && length <= SHORT && json.charCodeAt(index) < 128; index++) {
      bytes[at + index] = json.charCodeAt(index);
    }
    if (index === length) text.at = at + length;
    else if (length > SHORT && length <= LONG) appendGap(json, true);
    else appendInsert(json);
  }

  /** Adds what stands between the quotes of a string as UTF-8, unless that takes a rare escape. */
  function appendUtf8(value: string): boolean {
    let { at } = text;
    for (let index = 0; index < value.length; index++) {
      let code = value.charCodeAt(index);
      if (code < 0x80) {
        if (code < 32 || code === QUOTE || code === BACKSLASH) {
          if (code < 32 && code !== 10) return false;
          bytes[at++] = BACKSLASH;
          if (code === 10) code = 110;
        }
        bytes[at++] = code;
      } else if (code < 0x800) {
        words.setUint16(at, 0xc080 | ((code << 2) & 0x1f00) | (code & 63));
        at += 2;
      } else if ((code & 0xf800) !== 0xd800) {
        words.setInt32(at, 0xe0808000 | ((code >> 12) << 24) | ((code << 10) & 0x3f0000) | ((code & 63) << 8));
        at += 3;
      } else {
        code = value.codePointAt(index++) as number;
        if (code <= 0xffff) return false;
        const high = ((code >> 18) << 24) | ((code << 4) & 0x3f0000);
        words.setInt32(at, 0xf0808080 | high | ((code << 2) & 0x3f00) | (code & 63));
        at += 4;
      }
    }
    text.at = at;
    return true;
  }

  function appendString(value: string): void {
    const { at } = text;
    const { length } = value;
    const isCopied = length <= SHORT || (length <= 2 * SHORT && at < TINY);
    let index = 0;
    while (index < length && isCopied) {
      const code = value.charCodeAt(index);
      if (code < 32 || code > 127 || code === QUOTE || code === BACKSLASH) break;
      bytes[at + ++index] = code;
    }
    bytes[at] = QUOTE;
    text.at = at + 1;
    if (index === length) text.at += length;
    else if (length > SHORT && length <= LONG && looksAscii(value)) appendGap(value, false);
    else if (!text.asBytes || length > LONG || !appendUtf8(value)) appendInsert(escaped(value));
    bytes[text.at++] = QUOTE;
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
      // The quotient may be rounded up, but is quicker than a remainder.
      const near = Math.floor(value / 1e9);
      const high = near * 1e9 > value ? near - 1 : near;
      appendNumber(high);
      appendDigits(value - high * 1e9, 9);
    } else {
      const hundredths = hundredthsOf(value);
      if (hundredths < 0) {
        appendJson(`${value}`);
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
    else if (typeof value === 'bigint') appendJson(`${value}`);
    else appendWord(value as boolean | null);
  }

  function appendWord(value: boolean | null): void {
    words.setFloat64(text.at, value === null ? NULL : value ? TRUE : FALSE, true);
    text.at += value === false ? 5 : 4;
  }

  /** `appendName` and `appendScalar` in one call, since most members need both. */
  function appendMember(mark: number, name: PackedName, value: unknown): void {
    appendName(mark, name);
    appendScalar(value);
  }

  /** The same for an item of a list. */
  function appendItem(mark: number, value: unknown): void {
    appendPunctuation(mark);
    appendScalar(value);
  }

  return {
    collecting,
    appendPunctuation,
    appendName,
    appendJson,
    appendString,
    appendScalar,
    appendMember,
    appendItem,
  };
}

export const {
  collecting,
  appendPunctuation,
  appendName,
  appendJson,
  appendString,
  appendScalar,
  appendMember,
  appendItem,
} = createTextBuffer();
