import type { ChunkBuffer } from './chunk-buffer.js';
import { Char, endsLineComment, isLineBreak } from './scanner.js';

/** Why a scan stopped. The buffer's place is before the character that stopped it. */
export type Stop =
  /** The first value has ended. */
  | 'value'
  /** A line ends outside any value, or inside one that may not go on in the next line. */
  | 'line'
  /** A second value starts on the line where the first one ended. */
  | 'next'
  /** What comes next cannot be JSON. */
  | 'broken'
  /** One more character would make the segment too long. */
  | 'full'
  /** The text so far is used up. */
  | 'end';

/** Inside a number, a word such as `true`, or a JSON5 name, at the top level. */
const WORD = 1;

/** All up to the next bracket, line break, record separator, or string that holds one of the last two or is not closed. */
const TO_BRACKET =
  // biome-ignore lint/suspicious/noControlCharactersInRegex: RFC 7464's separator is one
  /[^"[\]{}\r\n\x1e]*(?:"[^"\\\r\n\x1e]*(?:\\[^\r\n\x1e][^"\\\r\n\x1e]*)*"[^"[\]{}\r\n\x1e]*)*/y;
// biome-ignore lint/suspicious/noControlCharactersInRegex: as above
const IN_STRING = /[^"\\\r\n\x1e]*(?:\\[^\r\n\x1e][^"\\\r\n\x1e]*)*/y;
/** A pattern that repeats a group takes stack for each turn. */
const MAX_LEAP = 1 << 17;

const isOpening = (code: number): boolean => code === Char.openList || code === Char.openObject;
const isClosing = (code: number): boolean => code === Char.closeList || code === Char.closeObject;
const isJoining = (code: number): boolean => code === Char.comma || code === Char.colon;

/** Whether no JSON has a token that starts with `next` after one that ends with `last`. */
function clash(last: number, next: number): boolean {
  if (last === Char.openObject) return isOpening(next);
  return !isOpening(last) && !isJoining(last) && !isClosing(next) && !isJoining(next);
}

/**
 * Finds where a top-level value ends, by its quotes and brackets. The syntax is the parser's to check, except across a
 * line break: there, two values with no comma between them show that a line was cut and others have followed it.
 */
export class ValueScanner {
  /** Whether the segment may go on past a line break, and whether it has. */
  maySpan = true;
  spans = false;
  /** The first character of the value, or 0 before there is one, and how far into the segment it is. */
  first = 0;
  lead = 0;
  private depth = 0;
  /** What the scan is inside: a quote's code for a string, a star's or a slash's for a comment, `WORD`, or 0. */
  private inside = 0;
  /** In a string or a comment, the last character, where it changes what the next one means. */
  private previous = 0;
  /** The last character that is neither white space nor comment, and whether a line break has come since. */
  private last = 0;
  private newLine = false;

  constructor(
    private readonly buffer: ChunkBuffer,
    private readonly relaxed: boolean,
    /** Whether a record separator ends whatever it comes in. */
    private readonly separated: boolean,
  ) {}

  reset(maySpan: boolean): void {
    this.maySpan = maySpan;
    this.spans = this.newLine = false;
    this.first = this.lead = this.depth = this.inside = this.previous = this.last = 0;
  }

  get inString(): boolean {
    return this.isQuote(this.inside);
  }

  /** Whether the scan is inside a list, an object, a string or a block comment. */
  get open(): boolean {
    return this.depth > 0 || (this.inside > WORD && this.inside !== Char.slash);
  }

  /** Moves the buffer's place on by at most `room` characters. */
  scan(room: number): Stop {
    const { buffer } = this;
    const { chunk } = buffer;
    const bound = Math.min(chunk.length, buffer.at + Math.floor(room));
    while (buffer.at < chunk.length) {
      if (this.inside === Char.quote && this.previous !== Char.backslash && !this.relaxed) this.leap(IN_STRING, bound);
      else if (this.depth > 0 && this.inside === 0 && !this.newLine && !this.relaxed) this.leap(TO_BRACKET, bound);
      if (buffer.at === chunk.length) break;
      const code = chunk.charCodeAt(buffer.at);
      // A slash needs the next character to show whether it starts a comment.
      if (code === Char.slash && this.relaxed && buffer.at + 1 === chunk.length && !buffer.ended) break;
      const stop = this.stopBefore(code) ?? (buffer.at >= bound ? 'full' : this.pass(code));
      if (stop) return stop;
    }
    return 'end';
  }

  /** A pattern covers the ground between the characters that matter several times as fast as the loop. */
  private leap(pattern: RegExp, bound: number): void {
    const { buffer } = this;
    const { chunk, at } = buffer;
    const end = Math.min(bound, at + MAX_LEAP);
    if (end <= at) return;
    pattern.lastIndex = at;
    pattern.test(end < chunk.length ? chunk.slice(0, end) : chunk);
    buffer.at = pattern.lastIndex;
    let last = buffer.at - 1;
    while (last >= at && this.isSpace(chunk.charCodeAt(last))) last--;
    if (last >= at && this.inside === 0) this.last = chunk.charCodeAt(last);
  }

  private isSpace(code: number): boolean {
    if (code === 32 || code === 9 || isLineBreak(code)) return true;
    return this.relaxed && (code < 32 || code > 127) && /\s/.test(String.fromCharCode(code));
  }

  private isQuote(code: number): boolean {
    return code === Char.quote || (code === Char.apostrophe && this.relaxed);
  }

  private startsComment(code: number): boolean {
    if (code !== Char.slash || !this.relaxed) return false;
    const next = this.buffer.chunk.charCodeAt(this.buffer.at + 1);
    return next === Char.slash || next === Char.star;
  }

  private stopBefore(code: number): Stop | undefined {
    const { inside } = this;
    const separates = code === Char.recordSeparator && this.separated;
    if (inside === WORD) {
      const punctuates = isOpening(code) || isClosing(code) || isJoining(code) || this.isQuote(code);
      if (!punctuates && !separates && !this.isSpace(code) && !this.startsComment(code)) return undefined;
      this.inside = 0;
      return 'value';
    }
    if (separates) return 'broken';
    if (isLineBreak(code)) {
      if (!this.open || !this.maySpan) return 'line';
      // In JSON5, a backslash lets a string go on in the next line.
      const escaped =
        this.previous === Char.backslash || (this.previous === Char.carriageReturn && code === Char.lineFeed);
      return this.inString && !(this.relaxed && escaped) ? 'line' : undefined;
    }
    if (inside !== 0 || this.isSpace(code) || this.startsComment(code)) return undefined;
    if (this.depth > 0) return this.newLine && clash(this.last, code) ? 'broken' : undefined;
    if (isClosing(code) || isJoining(code)) return 'broken';
    return this.first === 0 ? undefined : 'next';
  }

  private pass(code: number): 'value' | undefined {
    const { buffer, inside, previous } = this;
    const comment = inside === 0 && this.startsComment(code);
    buffer.at++;
    if (isLineBreak(code)) {
      this.spans = true;
      this.newLine ||= !this.inString;
    }
    if (inside === Char.quote || inside === Char.apostrophe) {
      this.previous = previous === Char.backslash && code !== Char.carriageReturn ? 0 : code;
      if (code !== inside || previous === Char.backslash) return undefined;
      this.inside = 0;
      return this.depth === 0 ? 'value' : undefined;
    }
    if (inside === Char.star || inside === Char.slash) {
      // The star that opens a comment cannot also close it.
      this.previous = previous === -1 ? 0 : code;
      if (inside === Char.star ? previous === Char.star && code === Char.slash : endsLineComment(code)) this.inside = 0;
    } else if (comment) {
      this.inside = buffer.chunk.charCodeAt(buffer.at);
      this.previous = -1;
    } else if (inside === 0 && !this.isSpace(code)) return this.passToken(code);
    return undefined;
  }

  private passToken(code: number): 'value' | undefined {
    if (this.first === 0) [this.first, this.lead] = [code || WORD, this.buffer.length - 1];
    this.last = code;
    this.newLine = false;
    this.previous = 0;
    if (isOpening(code)) this.depth++;
    else if (isClosing(code)) return --this.depth === 0 ? 'value' : undefined;
    else if (this.isQuote(code)) this.inside = code;
    else if (this.depth === 0) this.inside = WORD;
    return undefined;
  }
}
