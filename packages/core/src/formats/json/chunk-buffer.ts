import type { BytesAhead } from '../../contract/streams.js';
import type { Position } from '../../errors/issue.js';
import { positionFinder } from '../positions.js';

/** Text between two delimiters. */
export interface Segment {
  /** `undefined` if it was longer than the limit, and has been dropped. */
  readonly text: string | undefined;
  readonly origin: () => Position;
}

const LINE_BREAK = /[\r\n]/g;

const hasLoneReturn = (text: string): boolean => text.includes('\r') && /\r(?!\n)/.test(text);

/** Where `text` ends. All of a stream passes through here, so the usual line ends take a quicker way. */
function endOf(text: string, origin: Position): Position {
  if (hasLoneReturn(text)) return positionFinder(text, origin)(text.length);
  let [line, start] = [origin.line, 1 - origin.column];
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', start), line++) start = at + 1;
  return { line, column: text.length - start + 1 };
}

/** A place in text that comes in chunks. Of the text before that place, it holds only the current segment. */
export class ChunkBuffer {
  chunk = '';
  /** The place in `chunk`, which scanners move. */
  at = 0;
  /** The bytes that follow `chunk`, if they are at hand and have not been tried. */
  ahead: BytesAhead | undefined = undefined;
  /** Whether the stream has no more chunks. */
  ended = false;
  /** Where the segment starts in `chunk`. */
  private start = 0;
  /** The segment's text from earlier chunks, its length even if it has been dropped, and where it began. */
  private held: string | undefined = '';
  private heldLength = 0;
  private heldOrigin: (() => Position) | undefined;
  /** The length of the stream before `chunk`. */
  private passed = 0;
  private hasReturns = false;
  private endsInReturn = false;
  /** Where an index in `chunk` is. */
  locate: (offset: number) => Position;

  constructor(
    readonly maxLength: number,
    /** Where the text so far ends. */
    public end: Position = { line: 1, column: 1 },
  ) {
    this.locate = positionFinder('', end);
  }

  /** The length of the segment up to the place. */
  get length(): number {
    return this.heldLength + this.at - this.start;
  }

  /** The length of the stream up to the place. */
  get offset(): number {
    return this.passed + this.at;
  }

  /** Goes on to the next chunk. What lay beyond the place in the last one stays in front of it. */
  push(next: string): void {
    const { chunk, at, end } = this;
    ({ text: this.held, origin: this.heldOrigin } = this.segment());
    this.heldLength = this.length;
    // The two characters of a CRLF are one line break, even in two chunks.
    const line = this.endsInReturn && next.startsWith('\n') ? end.line - 1 : end.line;
    const origin = at < chunk.length ? this.locate(at) : { line, column: end.column };
    this.passed += at;
    this.open(chunk.slice(at) + next, origin);
    this.end = endOf(this.chunk, origin);
    this.endsInReturn = next.endsWith('\r');
  }

  /** Goes on at `position`, past `length` of the stream that has been read elsewhere, in place of the chunk's rest. */
  jump(length: number, position: Position, endsInReturn: boolean): void {
    this.passed += this.at + length;
    this.open('', position);
    this.restart();
    this.end = position;
    this.endsInReturn = endsInReturn;
  }

  /** Goes back to `length` characters after the start of the segment, which must not have been dropped. */
  rewind(length: number): void {
    if (this.heldLength > 0) {
      const origin = this.segment().origin();
      this.passed -= this.heldLength;
      this.open(this.held + this.chunk, origin);
      this.restart();
    }
    this.at = this.start + length;
  }

  /** Where the character just before the place is. */
  lastPosition(): Position {
    return this.locate(this.at - 1);
  }

  /** The index in `chunk` of the next carriage return or line feed, or -1. */
  nextLineBreak(): number {
    if (!this.hasReturns) return this.chunk.indexOf('\n', this.at);
    LINE_BREAK.lastIndex = this.at;
    return LINE_BREAK.test(this.chunk) ? LINE_BREAK.lastIndex - 1 : -1;
  }

  /** The segment up to the place, without the last character if that is its delimiter. */
  segment(delimited = false): Segment {
    const { held, start, locate } = this;
    const end = delimited ? this.at - 1 : this.at;
    const fits = held !== undefined && held.length + end - start <= this.maxLength;
    return {
      text: fits ? held + this.chunk.slice(start, end) : undefined,
      origin: this.heldOrigin ?? (() => locate(start)),
    };
  }

  /** The same, and starts the next one. */
  take(delimited = false): Segment {
    const segment = this.segment(delimited);
    this.restart();
    return segment;
  }

  /** Takes the segment up to `end` and moves on to `next`, if `parse` makes something of it and does not throw. */
  takeParsed<T>(end: number, next: number, parse: (segment: Segment) => T): T | undefined {
    const { at } = this;
    let result: T | undefined;
    try {
      this.at = end;
      if (end >= at) result = parse(this.segment());
    } catch {
      // What is wrong with the text is reported when it is read the long way.
    }
    this.at = result ? next : at;
    if (result) this.restart();
    return result;
  }

  /** Starts a segment at the place. */
  restart(): void {
    this.held = '';
    this.heldLength = 0;
    this.heldOrigin = undefined;
    this.start = this.at;
  }

  private open(chunk: string, origin: Position): void {
    this.chunk = chunk;
    this.at = 0;
    this.start = 0;
    this.hasReturns = chunk.includes('\r');
    this.locate = positionFinder(chunk, origin);
  }
}
