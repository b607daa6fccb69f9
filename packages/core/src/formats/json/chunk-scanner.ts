import type { Position } from '../../errors/issue.js';
import { positionFinder } from '../positions.js';
import { Char } from './scanner.js';

/** Text between two delimiters. */
export interface Segment {
  /** `undefined` if it was longer than the limit, and has been dropped. */
  readonly text: string | undefined;
  readonly origin: () => Position;
}

const [SLASH, STAR, APOSTROPHE] = [47, 42, 39];

/** All up to the next bracket or unclosed string. A pattern covers this ground twice as fast as a loop. */
const TO_BRACKET = /[^"[\]{}]*(?:"[^"\\]*(?:\\.[^"\\]*)*"[^"[\]{}]*)*/y;

const endsLine = (code: number): boolean => code === 10 || code === 13 || code === 0x2028 || code === 0x2029;

/** Where `text` ends. All of a stream passes through here, so the usual line ends take a quicker way. */
function endOf(text: string, origin: Position): Position {
  if (text.includes('\r') && /\r(?!\n)/.test(text)) return positionFinder(text, origin)(text.length);
  let [line, start] = [origin.line, 1 - origin.column];
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', start), line++) start = at + 1;
  return { line, column: text.length - start + 1 };
}

/** Finds JSON's delimiters in text that comes in chunks, and holds only the segment that it is in. */
export class ChunkScanner {
  private chunk = '';
  private at = 0;
  private start = 0;
  /** The segment's text from earlier chunks, and where it began. */
  private held: string | undefined = '';
  private heldOrigin: (() => Position) | undefined;
  private locate: (offset: number) => Position;
  private depth = 0;
  /** What the scan is inside: a quote's code for a string, `STAR` or `SLASH` for a comment, else 0. */
  private inside = 0;
  /** The last character, where it changes what the next one means. */
  private previous = 0;
  /** Whether the rest of this chunk has been tried as one segment. */
  private tried = false;
  /** The text around the comma between two items, such as `},{"id":`. */
  private seam = '';
  /** Whether no guess at a last comma has been wrong. */
  private guesses = true;

  constructor(
    private readonly maxLength: number,
    private readonly relaxed: boolean,
    /** Where the text so far ends. */
    public end: Position = { line: 1, column: 1 },
  ) {
    this.locate = positionFinder('', end);
  }

  /** Goes on to the next chunk. The last one must have been scanned to its end. */
  push(chunk: string): void {
    ({ text: this.held, origin: this.heldOrigin } = this.segment(false));
    // The two characters of a CRLF are one line break, even in two chunks.
    const { line, column } = this.end;
    const origin = { line: this.chunk.endsWith('\r') && chunk.startsWith('\n') ? line - 1 : line, column };
    this.locate = positionFinder(chunk, origin);
    this.end = endOf(chunk, origin);
    this.chunk = chunk;
    this.at = 0;
    this.start = 0;
    this.tried = false;
  }

  /** Where the delimiter that has just been scanned is. */
  delimiterPosition(): Position {
    return this.locate(this.at - 1);
  }

  /** The first character from here that is no white space, if the chunk has one. */
  peek(): string | undefined {
    return (this.relaxed ? /\S/ : /[^ \t\r\n]/).exec(this.chunk.slice(this.at))?.[0];
  }

  /** Moves past the next line feed and returns its code, or 0 at the end of the chunk. */
  scanLine(): number {
    const found = this.chunk.indexOf('\n', this.at);
    this.at = found < 0 ? this.chunk.length : found + 1;
    return found < 0 ? 0 : 10;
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
      if (depth > 0 && inside === 0 && !relaxed) {
        TO_BRACKET.lastIndex = at;
        TO_BRACKET.test(chunk);
        at = TO_BRACKET.lastIndex;
        if (at === chunk.length) break;
      }
      const code = chunk.charCodeAt(at++);
      if (inside === Char.quote || inside === APOSTROPHE) {
        if (code === inside && previous !== Char.backslash) inside = 0;
        previous = previous === Char.backslash ? 0 : code;
      } else if (code === Char.quote && inside === 0) inside = code;
      else if (relaxed && (inside !== 0 || code === SLASH || code === STAR || code === APOSTROPHE)) {
        const before = inside;
        if (inside === 0) inside = code === APOSTROPHE || previous === SLASH ? code : 0;
        else if (inside === STAR ? previous === STAR && code === SLASH : endsLine(code)) inside = 0;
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

  /** Takes the next value and returns its delimiter, unless the chunk lacks that or `check` throws. Then it is 0. */
  takeValue(check: (segment: Segment) => unknown): number {
    const { at, previous } = this;
    const delimiter = this.scan(true);
    if (delimiter && this.takeChecked(check)) return delimiter;
    Object.assign(this, { at, previous, depth: 0, inside: 0 });
    return 0;
  }

  /**
   * Just after a comma, takes the chunk's other whole items as one segment, if `parse` makes something of that. It is
   * tried once in a chunk, so that a malformed item costs little.
   */
  takeItems<T>(parse: (segment: Segment) => T): T | undefined {
    if (this.relaxed || this.tried) return undefined;
    this.tried = true;
    const guess = this.guesses ? this.guessLastComma() : -1;
    const guessed = this.takeUpTo(guess, parse);
    if (guessed) return guessed;
    const comma = this.findLastComma();
    if (comma === guess) return undefined;
    this.guesses &&= guess < 0;
    return this.takeUpTo(comma, parse);
  }

  /** The same for its other whole lines, just after a line feed. */
  takeLines<T>(parse: (segment: Segment) => T): T | undefined {
    if (this.relaxed || this.tried) return undefined;
    this.tried = true;
    return this.takeUpTo(this.chunk.lastIndexOf('\n'), parse);
  }

  /** Looks for the seam at this comma again: a search is ten times as fast as a scan. */
  private guessLastComma(): number {
    const { chunk, at } = this;
    this.seam = /^.,[^:]+:/s.exec(chunk.slice(at - 2, at + 100))?.[0] ?? this.seam;
    const comma = this.seam ? chunk.lastIndexOf(this.seam) + 1 : -1;
    return comma < at ? -1 : comma;
  }

  private findLastComma(): number {
    const { at, previous } = this;
    let comma = -1;
    while (this.scan(true) === Char.comma) comma = this.at - 1;
    Object.assign(this, { at, previous, depth: 0, inside: 0 });
    return comma;
  }

  private takeUpTo<T>(delimiter: number, parse: (segment: Segment) => T): T | undefined {
    const { at } = this;
    if (delimiter < at) return undefined;
    this.at = delimiter + 1;
    const parsed = this.takeChecked(parse);
    if (!parsed) this.at = at;
    return parsed;
  }

  /** The segment as far as it has been scanned, without its delimiter if it has one. */
  segment(delimited: boolean): Segment {
    const { held, start, locate } = this;
    const end = delimited ? this.at - 1 : this.chunk.length;
    const fits = held !== undefined && held.length + end - start <= this.maxLength;
    return {
      text: fits ? held + this.chunk.slice(start, end) : undefined,
      origin: this.heldOrigin ?? (() => locate(start)),
    };
  }

  /** The same, and starts the next one. */
  take(delimited: boolean): Segment {
    const segment = this.segment(delimited);
    this.restart();
    return segment;
  }

  private takeChecked<T>(check: (segment: Segment) => T): T | undefined {
    try {
      const result = check(this.segment(true));
      if (result) this.restart();
      return result;
    } catch {
      // What is wrong with the text is reported when it is read the long way.
      return undefined;
    }
  }

  private restart(): void {
    this.held = '';
    this.heldOrigin = undefined;
    this.start = this.at;
  }
}
