import type { Position } from '../../errors/issue.js';
import { positionFinder } from '../positions.js';
import { Char } from './scanner.js';

/** Text between two delimiters. */
export interface Segment {
  /** `undefined` if it was longer than the limit, and has been dropped. */
  readonly text: string | undefined;
  readonly origin: () => Position;
}

const [SLASH, STAR, BACKSLASH, APOSTROPHE, LINE_FEED, RETURN] = [47, 42, 92, 39, 10, 13];

/** Finds JSON's delimiters in text that comes in chunks, and holds only the segment that it is in. */
export class ChunkScanner {
  private chunk = '';
  private at = 0;
  private start = 0;
  /** The segment's text from earlier chunks, and where it began. */
  private held: string | undefined = '';
  private heldOrigin: Position | undefined;
  private locate = positionFinder('');
  private depth = 0;
  /** What the scan is inside: a quote's code for a string, `STAR` or `SLASH` for a comment, else 0. */
  private inside = 0;
  /** The last character, where it changes what the next one means. */
  private previous = 0;

  constructor(
    private readonly maxLength: number,
    private readonly relaxed: boolean,
  ) {}

  /** Goes on to the next chunk. The last one must have been scanned to its end. */
  push(chunk: string): void {
    this.heldOrigin ??= this.locate(this.start);
    this.held = this.joined(this.chunk.length);
    // The two characters of a CRLF are one line break, even in two chunks.
    const { line, column } = this.end;
    const splitBreak = this.chunk.endsWith('\r') && chunk.startsWith('\n');
    this.locate = positionFinder(chunk, { line: splitBreak ? line - 1 : line, column });
    this.chunk = chunk;
    this.at = 0;
    this.start = 0;
  }

  /** Where the text so far ends. */
  get end(): Position {
    return this.locate(this.chunk.length);
  }

  /** The code of the first character from here that is no white space, or 0 if the chunk has none. */
  peek(): number {
    const offset = this.chunk.slice(this.at).search(/\S/);
    if (offset < 0) this.at = this.chunk.length;
    return offset < 0 ? 0 : this.chunk.charCodeAt(this.at + offset);
  }

  /** Moves past the next line feed, and says whether the chunk had one. */
  scanLine(): boolean {
    const found = this.chunk.indexOf('\n', this.at);
    this.at = found < 0 ? this.chunk.length : found + 1;
    return found >= 0;
  }

  /**
   * Moves past the next delimiter outside strings and comments and returns its code, or 0 at the end of the chunk.
   * With `whole`, it passes over lists and objects.
   */
  scan(whole: boolean): number {
    const { chunk, relaxed } = this;
    let { at, depth, inside, previous } = this;
    let found = 0;
    while (found === 0 && at < chunk.length) {
      const code = chunk.charCodeAt(at++);
      if (inside === Char.quote || inside === APOSTROPHE) {
        if (code === inside && previous !== BACKSLASH) inside = 0;
        previous = previous === BACKSLASH ? 0 : code;
      } else if (code === Char.quote && inside === 0) inside = code;
      else if (relaxed && (inside !== 0 || code === SLASH || code === STAR || code === APOSTROPHE)) {
        const before = inside;
        if (inside === 0) inside = code === APOSTROPHE || previous === SLASH ? code : 0;
        else if (inside === STAR ? previous === STAR && code === SLASH : code === LINE_FEED || code === RETURN)
          inside = 0;
        previous = inside === before ? code : 0;
      } else if (code === Char.openList || code === Char.openObject) {
        if (whole) depth++;
        else found = code;
      } else if (code === Char.closeList || code === Char.closeObject) {
        if (depth > 0) depth--;
        else found = code;
      } else if (depth === 0 && (code === Char.comma || (code === Char.colon && !whole))) found = code;
    }
    this.at = at;
    this.depth = depth;
    this.inside = inside;
    this.previous = previous;
    return found;
  }

  /** The segment that has just been scanned, without its delimiter if it has one. */
  take(delimited = true): Segment {
    const { locate, start, heldOrigin } = this;
    const text = this.joined(delimited ? this.at - 1 : this.chunk.length);
    this.held = '';
    this.heldOrigin = undefined;
    this.start = this.at;
    return { text, origin: () => heldOrigin ?? locate(start) };
  }

  private joined(end: number): string | undefined {
    const { held, start } = this;
    return held === undefined || held.length + end - start > this.maxLength
      ? undefined
      : held + this.chunk.slice(start, end);
  }
}
