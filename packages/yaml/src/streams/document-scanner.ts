import type { Position } from '@mapwright/core';

// YAML forbids `---` and `...` at the start of a line inside a document, even in quotes and block scalars. So a stream
// can be cut by looking at lines alone, and a malformed document never takes the next one with it.

const MARKER = /^\uFEFF?(---|\.\.\.)(?:[ \t\r\n]|$)/;
/** Where files are joined, a byte-order mark starts the next one even before its marker. */
const PROLOG_AFTER_BOM = /^\uFEFF[%#]/;
const NO_CONTENT = /^\uFEFF?(?:(?:---|\.\.\.)(?=[ \t\r\n]|$))?[ \t]*(?:[#\r\n]|$)/;
const DIRECTIVE = /(?:^|[\r\n])\uFEFF?%/;
/** As much of a line as tells whether it is a marker. */
const MARKER_LENGTH = 5;

/** One document of a stream, with the comments and directives before it. */
export interface DocumentText {
  /** Absent if it is longer than the limit. */
  readonly text: string | undefined;
  readonly firstLine: number;
  /** Whether the stream ended in the middle of its last line. */
  readonly unfinished: boolean;
  /** Whether it has directives and no content, and so is no record unless it is malformed. */
  readonly isEmpty?: boolean;
}

/** Cuts text that comes in chunks into documents, and passes over those that have no content. */
export class DocumentScanner {
  /** The whole lines of the current document. */
  private text = '';
  private firstLine = 1;
  /** `'skipped'` is for a document that has been reported as too long. */
  private state: 'prolog' | 'started' | 'content' | 'skipped' = 'prolog';
  /** The line that has not ended yet. In a skipped document, only its start. */
  private line = '';
  private lineLength = 0;
  private lineNumber = 1;
  /** Whether the last chunk ended in a carriage return, which is held back in case a line feed follows. */
  private holdsReturn = false;

  constructor(private readonly maxLength: number) {}

  position(): Position {
    return this.holdsReturn
      ? { line: this.lineNumber + 1, column: 1 }
      : { line: this.lineNumber, column: this.lineLength + 1 };
  }

  *push(chunk: string): Generator<DocumentText, undefined> {
    const all = this.holdsReturn ? `\r${chunk}` : chunk;
    this.holdsReturn = all.endsWith('\r');
    const text = this.holdsReturn ? all.slice(0, -1) : all;
    const lineEnd = /\r\n?|\n/g;
    let from = 0;
    while (lineEnd.test(text)) {
      const line = this.line + text.slice(from, lineEnd.lastIndex);
      from = lineEnd.lastIndex;
      if (this.isOrdinary(line)) this.text += line;
      else yield* this.addLine(line);
      this.line = '';
      this.lineLength = 0;
      this.lineNumber++;
    }
    this.line += text.slice(from);
    this.lineLength += text.length - from;
    yield* this.checkOpenLine();
  }

  *end(): Generator<DocumentText, undefined> {
    const unfinished = this.line !== '' && !this.holdsReturn;
    yield* this.addLine(this.holdsReturn ? `${this.line}\r` : this.line);
    yield* this.close(this.lineNumber, unfinished);
  }

  /** Whether a line only goes on with a document's content, as nearly all do. */
  private isOrdinary(line: string): boolean {
    const fits = this.text.length + line.length <= this.maxLength;
    return this.state === 'content' && fits && line[0] !== '\uFEFF' && !MARKER.test(line);
  }

  private startsDocument(line: string): boolean {
    return this.state !== 'prolog' && (MARKER.exec(line)?.[1] === '---' || PROLOG_AFTER_BOM.test(line));
  }

  private *addLine(line: string): Generator<DocumentText, undefined> {
    // A line that has been cut short is the one at which its document was given up, and has had its effect.
    const isCut = this.line.length < this.lineLength;
    if (this.startsDocument(line) && !(isCut && this.firstLine === this.lineNumber)) {
      yield* this.close(this.lineNumber);
    }
    const marker = MARKER.exec(line)?.[1];
    if (this.state !== 'skipped') {
      this.text += line;
      const isDirective = this.state === 'prolog' && DIRECTIVE.test(line);
      if (!isDirective && !NO_CONTENT.test(line)) this.state = 'content';
      else if (marker === '---') this.state = 'started';
      if (this.text.length > this.maxLength) yield this.skip();
    }
    if (marker === '...') yield* this.close(this.lineNumber + 1);
  }

  /** Keeps a line that never ends from filling memory. */
  private *checkOpenLine(): Generator<DocumentText, undefined> {
    if (this.lineLength <= MARKER_LENGTH) return;
    const isOver = (): boolean => this.text.length + this.lineLength > this.maxLength;
    if (this.state !== 'skipped' && !isOver()) return;
    if (this.firstLine !== this.lineNumber && this.startsDocument(this.line)) yield* this.close(this.lineNumber);
    if (this.state !== 'skipped' && isOver()) yield this.skip();
    if (this.state === 'skipped') this.line = this.line.slice(0, MARKER_LENGTH);
  }

  private skip(): DocumentText {
    this.text = '';
    this.state = 'skipped';
    return { text: undefined, firstLine: this.firstLine, unfinished: false };
  }

  private *close(nextLine: number, unfinished = false): Generator<DocumentText, undefined> {
    const { text, firstLine, state } = this;
    this.text = '';
    this.firstLine = nextLine;
    this.state = 'prolog';
    if (state === 'content') yield { text, firstLine, unfinished };
    else if (DIRECTIVE.test(text)) yield { text, firstLine, unfinished, isEmpty: true };
  }
}
