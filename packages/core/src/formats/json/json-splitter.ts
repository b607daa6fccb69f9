import type { Root } from '../../contract/format.js';
import type { Settings } from '../../contract/options.js';
import type { Reader } from '../../contract/rule.js';
import type { BytesAhead, Piece, Splitter } from '../../contract/streams.js';
import { MappingError, ParseError } from '../../errors/errors.js';
import { type IssueCode, type Position, pointerKeys, toIssue } from '../../errors/issue.js';
import { ChunkBuffer, type Segment } from './chunk-buffer.js';
import { ChunkScanner } from './chunk-scanner.js';
import { createScanner, parseExactly } from './exact-parser.js';
import { parseJson, placeOfDocument } from './parse-json.js';
import { Char, JSON5_HINT, type Scanner } from './scanner.js';
import { END, SegmentParser, type Walk } from './segment-parser.js';
import { SequenceSplitter } from './sequence-splitter.js';
import { takeRun } from './take-run.js';
import { ValueScanner } from './value-scanner.js';

/** A segment and the delimiter after it: 0 at the end of the stream. */
type Token = readonly [Segment, number];

/**
 * Cuts a JSON array, which may lie at a pointer, into records, and checks what lies around it. Input that is no array
 * goes to the `SequenceSplitter`.
 */
export class JsonSplitter implements Splitter {
  outside: boolean;
  private readonly buffer: ChunkBuffer;
  private readonly chunks: ChunkScanner;
  private readonly parser: SegmentParser;
  private readonly path: readonly string[];
  private walk: Walk<void>;
  private found = false;

  constructor(
    private readonly settings: Settings,
    root: Root<Reader>,
    lines: boolean | undefined,
  ) {
    this.buffer = new ChunkBuffer(settings.limits.maxDocumentLength);
    this.chunks = new ChunkScanner(this.buffer, settings.syntax === 'json5');
    this.parser = new SegmentParser(
      settings,
      root.digits,
      placeOfDocument(root.rule, settings, lines ? settings.at : '', Infinity),
    );
    this.path = pointerKeys((!lines && settings.at) || '');
    this.outside = !lines;
    this.walk = this.document(lines ?? (settings.at ? false : undefined));
  }

  offer(ahead: BytesAhead | undefined): void {
    this.buffer.ahead = ahead;
  }

  push(text: string): Iterable<Piece> {
    this.buffer.push(text);
    return this.pieces();
  }

  end(): Iterable<Piece> {
    this.buffer.ended = true;
    return this.pieces();
  }

  position(): Position {
    return this.buffer.end;
  }

  private *pieces(): Iterable<Piece> {
    for (let piece = this.walk.next().value; piece; piece = this.walk.next().value) yield piece;
  }

  private textOf(segment: Segment): string {
    return this.parser.textOf(segment, this.outside ? 'A value outside the records' : undefined);
  }

  /** A scanner at the first character of a token that is no white space. */
  private scannerOf([segment, delimiter]: Token): Scanner {
    const text = this.textOf(segment) + (delimiter ? String.fromCharCode(delimiter) : '');
    const scanner = createScanner(text, this.parser.settingsFor(segment));
    scanner.peek();
    return scanner;
  }

  /** Refuses the delimiter that has just been scanned. */
  private refuse(delimiter: number, expected: string): never {
    const found = delimiter ? `'${String.fromCharCode(delimiter)}'` : END;
    const position = delimiter ? this.buffer.lastPosition() : this.position();
    throw new ParseError(`Expected ${expected}, found ${found}`, position);
  }

  private misfit(code: IssueCode, text: string, token?: Token): never {
    throw new MappingError([toIssue({ code, text, path: this.path }, token && this.scannerOf(token).position())]);
  }

  /** Scans a segment to its end. One that is too long is reported as soon as that shows, since it may never end. */
  private *token(scan = (): number => this.chunks.scan(false)): Walk<Token> {
    for (let reported = false; ; yield) {
      const delimiter = scan();
      const over = delimiter !== 0 || this.buffer.ended;
      const segment = over ? this.buffer.take(delimiter !== 0) : this.buffer.segment();
      if (segment.text === undefined && !reported) {
        if (this.outside) this.textOf(segment);
        reported = true;
        yield this.parser.piece(segment);
      }
      if (over) return [segment, delimiter];
    }
  }

  /** Drops the blank lines at the start, and returns the first character that is no white space. */
  private *firstCharacter(): Walk<string | undefined> {
    const { buffer } = this;
    for (; ; yield) {
      const found = buffer.chunk.search(this.settings.syntax === 'json5' ? /\S/ : /[^ \t\r\n]/);
      const blank = found < 0 ? buffer.chunk : buffer.chunk.slice(0, found);
      buffer.at = Math.max(blank.lastIndexOf('\n'), blank.lastIndexOf('\r')) + 1;
      if (buffer.at > 0) buffer.restart();
      buffer.at = blank.length;
      if (found >= 0 || buffer.ended) return buffer.chunk[found];
    }
  }

  /** Drops the lines of comments at the start, and says whether an array is next. */
  private *commentsLeadToArray(): Walk<boolean> {
    const { buffer } = this;
    const scanner = new ValueScanner(buffer, true, false);
    while (buffer.length < buffer.maxLength) {
      const stop = scanner.scan(1);
      if (scanner.first !== 0) break;
      if (stop === 'line') {
        buffer.at++;
        buffer.restart();
        scanner.reset(true);
      } else if (stop === 'end' && !buffer.ended) yield;
      else if (stop !== 'full') break;
    }
    // Only white space can have made the segment too long to go back in, and then it is an error either way.
    if (buffer.length <= buffer.maxLength) buffer.rewind(0);
    return scanner.first === Char.openList;
  }

  private *document(lines: boolean | undefined): Walk<void> {
    const first = yield* this.firstCharacter();
    const commented = lines === undefined && first === '/' && this.parser.relaxed;
    if (lines ?? !(commented ? yield* this.commentsLeadToArray() : first === '[')) {
      this.outside = false;
      // With no generator in between, each record has a shorter way out.
      this.walk = new SequenceSplitter(this.buffer, this.parser, first === '\x1e').records();
      return yield this.walk.next().value ?? undefined;
    }
    const last = yield* this.value(yield* this.token(), 0, true);
    if (last[1] === Char.openList && lines === undefined) {
      throw new ParseError('A second array', this.buffer.lastPosition(), 'lines: true would read each as a record');
    }
    if (last[1] !== 0) this.refuse(last[1], END);
    if (!this.found) this.misfit('missing', 'the input has nothing there');
  }

  private *records(): Walk<void> {
    this.found = true;
    this.outside = false;
    const scan = (): number => this.chunks.scan(true);
    for (let count = 0; ; count++) {
      const token = yield* this.token(scan);
      const [segment, delimiter] = token;
      if (this.closes(token, Char.closeList, count)) break;
      if (delimiter === 0) {
        // A missing quote or bracket looks the same as a cut, and lies in the record that took all the rest.
        const { line, column } = segment.origin();
        const hint = `the last record starts at line ${line}, column ${column}`;
        throw new ParseError('The stream ends inside its array', this.position(), hint);
      }
      if (delimiter === Char.closeObject) this.refuse(delimiter, "',' or ']'");
      if (segment.text !== undefined) yield this.parser.piece(segment);
      if (delimiter === Char.closeList) break;
      yield* takeRun(this.buffer, this.parser, false);
    }
    this.outside = true;
  }

  /** Walks the value that starts with `token`, and returns the token that ends it. */
  private *value(token: Token, depth: number, onPath: boolean): Walk<Token> {
    const [segment, delimiter] = token;
    const blank = this.parser.isBlank(segment);
    if (!blank) parseExactly(this.textOf(segment), this.parser.settingsFor(segment));
    else if (delimiter !== Char.openList && delimiter !== Char.openObject) this.refuse(delimiter, 'a value');
    const isTarget = onPath && depth === this.path.length;
    // The last of two equal keys should win, but the first one's records are gone.
    if (onPath && this.found) this.misfit('duplicate', 'the input has a key on the way there twice', token);
    if (isTarget && !(blank && delimiter === Char.openList)) {
      this.misfit('wrong-type', 'expected an array of records, found another value', token);
    }
    if (!blank) return token;
    const { maxDepth } = this.settings.limits;
    if (depth >= maxDepth) this.scannerOf(token).exceed('maxDepth', `Nesting goes deeper than ${maxDepth} levels`);
    // In ASCII, each closing bracket is two after its opening one.
    yield* isTarget ? this.records() : this.container(delimiter + 2, depth, onPath);
    const next = yield* this.token();
    return this.parser.isBlank(next[0])
      ? next
      : this.scannerOf(next).unexpected(depth === 0 ? END : "',' or a closing bracket");
  }

  /** Whether a token closes a container that has had `count` items, each with its comma. */
  private closes([segment, delimiter]: Token, close: number, count: number): boolean {
    if (delimiter !== close || !this.parser.isBlank(segment)) return false;
    if (count === 0 || this.settings.syntax === 'json5') return true;
    const { line, column } = segment.origin();
    this.outside = true;
    throw new ParseError('A trailing comma', { line, column: column - 1 }, JSON5_HINT);
  }

  /** Passes over the next value at the byte parser's speed, if it is sound and all in this chunk. */
  private skip(depth: number): number {
    const limits = { ...this.settings.limits, maxDepth: this.settings.limits.maxDepth - depth };
    return this.chunks.takeValue((segment) =>
      parseJson(this.textOf(segment), { ...this.settings, limits }, 'doubles', undefined),
    );
  }

  private *container(close: number, depth: number, onPath: boolean): Walk<void> {
    const keys = this.settings.duplicateKeys === 'fail' ? new Set<string>() : undefined;
    for (let count = 0; ; count++) {
      let key = String(count);
      if (close === Char.closeObject) {
        const token = yield* this.token();
        if (this.closes(token, close, count)) return;
        const scanner = this.scannerOf(token);
        const start = scanner.at;
        key = scanner.key();
        if (scanner.peek() !== Char.colon) scanner.unexpected("':'");
        if (keys?.has(key)) scanner.fail('A duplicate key', "duplicateKeys: 'last' would allow it", start);
        keys?.add(key);
      }
      const leads = onPath && key === this.path[depth];
      let delimiter = leads ? 0 : this.skip(depth + 1);
      if (delimiter === 0) {
        const token = yield* this.token();
        if (close === Char.closeList && this.closes(token, close, count)) return;
        [, delimiter] = yield* this.value(token, depth + 1, leads);
      }
      if (delimiter === close) return;
      if (delimiter !== Char.comma) this.refuse(delimiter, `',' or '${String.fromCharCode(close)}'`);
    }
  }
}
