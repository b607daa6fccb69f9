import type { Document, Root } from '../../contract/format.js';
import type { Settings } from '../../contract/options.js';
import type { Reader } from '../../contract/rule.js';
import type { Piece, Splitter } from '../../contract/streams.js';
import { LimitError, MappingError, ParseError } from '../../errors/errors.js';
import { type IssueCode, type Position, pointerKeys, toIssue } from '../../errors/issue.js';
import { ChunkScanner, type Segment } from './chunk-scanner.js';
import { createScanner, type ParserSettings, parseExactly } from './exact-parser.js';
import { parseJson } from './parse-json.js';
import { parseBatch } from './record-batch.js';
import { Char, JSON5_HINT, type Scanner } from './scanner.js';

/** A walk yields records, and `undefined` when it needs more text. */
type Walk<Result> = Generator<Piece | undefined, Result>;

/** A segment and the delimiter after it: 0 at the end of the stream. */
type Token = readonly [Segment, number];

const END = 'the end of the input';

/** Cuts a JSON array, which may lie at a pointer, or JSON Lines into records. What lies around the array is checked. */
export class JsonSplitter implements Splitter {
  outside: boolean;
  private readonly chunks: ChunkScanner;
  private readonly path: readonly string[];
  private readonly walk: Walk<void>;
  private ended = false;
  private found = false;

  constructor(
    private readonly settings: Settings,
    private readonly root: Root<Reader>,
    lines: boolean | undefined,
  ) {
    this.chunks = new ChunkScanner(settings.limits.maxDocumentLength, settings.syntax === 'json5');
    this.path = pointerKeys((!lines && settings.at) || '');
    this.outside = !lines;
    this.walk = this.document(lines ?? (settings.at ? false : undefined));
  }

  push(text: string): Iterable<Piece> {
    this.chunks.push(text);
    return this.pieces();
  }

  end(): Iterable<Piece> {
    this.ended = true;
    return this.pieces();
  }

  position(): Position {
    return this.chunks.end;
  }

  private *pieces(): Iterable<Piece> {
    for (let piece = this.walk.next().value; piece; piece = this.walk.next().value) yield piece;
  }

  private parserSettings({ origin }: Segment): ParserSettings {
    const { limits, syntax, duplicateKeys } = this.settings;
    return { limits, syntax, duplicateKeys, origin };
  }

  private textOf({ text, origin }: Segment): string {
    if (text !== undefined) return text;
    const what = this.outside ? 'A value outside the records' : 'The record';
    throw new LimitError(
      'maxDocumentLength',
      `${what} is longer than ${this.settings.limits.maxDocumentLength}`,
      origin(),
    );
  }

  private parse(segment: Segment, depth: number): Document {
    return parseJson(this.textOf(segment), this.parserSettings(segment), this.root.digits, depth);
  }

  private piece(segment: Segment, unfinished = false): Piece {
    return {
      unfinished,
      parse: (depth) => {
        try {
          return this.parse(segment, depth);
        } catch (error) {
          // The parser takes the record for all there is.
          if (error instanceof ParseError && !unfinished) {
            error.message = error.message.replace(END, 'the end of the record');
          }
          throw error;
        }
      },
    };
  }

  private isBlank(segment: Segment): boolean {
    const { text } = segment;
    try {
      return (
        text !== undefined && text[0] !== '{' && Number.isNaN(createScanner(text, this.parserSettings(segment)).peek())
      );
    } catch {
      // A comment that is never closed is for the parser to report.
      return false;
    }
  }

  /** A scanner at the first character of a token that is no white space. */
  private scannerOf([segment, delimiter]: Token): Scanner {
    const text = this.textOf(segment) + (delimiter ? String.fromCharCode(delimiter) : '');
    const scanner = createScanner(text, this.parserSettings(segment));
    scanner.peek();
    return scanner;
  }

  /** Refuses the delimiter that has just been scanned. */
  private refuse(delimiter: number, expected: string): never {
    const found = delimiter ? `'${String.fromCharCode(delimiter)}'` : END;
    const position = delimiter ? this.chunks.delimiterPosition() : this.position();
    throw new ParseError(`Expected ${expected}, found ${found}`, position);
  }

  private misfit(code: IssueCode, text: string, token?: Token): never {
    throw new MappingError([toIssue({ code, text, path: this.path }, token && this.scannerOf(token).position())]);
  }

  /** Scans a segment to its end. One that is too long is reported as soon as that shows, since it may never end. */
  private *token(scan = (): number => this.chunks.scan(false)): Walk<Token> {
    for (let reported = false; ; yield) {
      const delimiter = scan();
      const over = delimiter !== 0 || this.ended;
      const segment = over ? this.chunks.take(delimiter !== 0) : this.chunks.segment(false);
      if (segment.text === undefined && !reported) {
        if (this.outside) this.textOf(segment);
        reported = true;
        yield this.piece(segment);
      }
      if (over) return [segment, delimiter];
    }
  }

  private *document(lines: boolean | undefined): Walk<void> {
    const { chunks } = this;
    for (; lines === undefined && !this.ended && !chunks.peek(); yield) while (chunks.scanLine()) chunks.take(true);
    const first = chunks.peek();
    if (lines ?? !(first === '[' || (first === '/' && this.settings.syntax === 'json5'))) return yield* this.lines();
    const last = yield* this.value(yield* this.token(), 0, true);
    if (last[1] === Char.openList && lines === undefined) {
      throw new ParseError('A second array', chunks.delimiterPosition(), 'lines: true would read one on each line');
    }
    if (last[1] !== 0) this.refuse(last[1], END);
    if (!this.found) this.misfit('missing', 'the input has nothing there');
  }

  private *lines(): Walk<void> {
    this.outside = false;
    const scan = (): number => this.chunks.scanLine();
    for (;;) {
      const [segment, delimiter] = yield* this.token(scan);
      if (segment.text !== undefined && !this.isBlank(segment)) yield this.piece(segment, delimiter === 0);
      if (delimiter === 0) return;
      const batch = this.chunks.takeLines((lines) => parseBatch(lines, true, this.settings, this.root.digits));
      if (batch) yield batch;
    }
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
      if (segment.text !== undefined) yield this.piece(segment);
      if (delimiter === Char.closeList) break;
      const batch = this.chunks.takeItems((items) => parseBatch(items, false, this.settings, this.root.digits));
      if (batch) yield batch;
    }
    this.outside = true;
  }

  /** Walks the value that starts with `token`, and returns the token that ends it. */
  private *value(token: Token, depth: number, onPath: boolean): Walk<Token> {
    const [segment, delimiter] = token;
    const blank = this.isBlank(segment);
    if (!blank) parseExactly(this.textOf(segment), this.parserSettings(segment));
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
    return this.isBlank(next[0])
      ? next
      : this.scannerOf(next).unexpected(depth === 0 ? END : "',' or a closing bracket");
  }

  /** Whether a token closes a container that has had `count` items, each with its comma. */
  private closes([segment, delimiter]: Token, close: number, count: number): boolean {
    if (delimiter !== close || !this.isBlank(segment)) return false;
    if (count === 0 || this.settings.syntax === 'json5') return true;
    const { line, column } = segment.origin();
    this.outside = true;
    throw new ParseError('A trailing comma', { line, column: column - 1 }, JSON5_HINT);
  }

  /** Passes over the next value at `JSON.parse`'s speed, if it is sound and all in this chunk. */
  private skip(depth: number): number {
    const limits = { ...this.settings.limits, maxDepth: this.settings.limits.maxDepth - depth };
    return this.chunks.takeValue((segment) => {
      const { source } = parseJson(this.textOf(segment), { ...this.settings, limits }, 'doubles');
      source?.holdDepth?.();
      return true;
    });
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
