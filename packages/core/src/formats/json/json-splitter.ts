import type { Root } from '../../contract/format.js';
import type { Settings } from '../../contract/options.js';
import type { Reader } from '../../contract/rule.js';
import type { Piece, Splitter } from '../../contract/streams.js';
import { LimitError, MappingError, ParseError } from '../../errors/errors.js';
import { type Position, pointerKeys, toIssue } from '../../errors/issue.js';
import { ChunkScanner, type Segment } from './chunk-scanner.js';
import { createScanner, type ParserSettings, parseExactly } from './exact-parser.js';
import { parseJson } from './parse-json.js';
import { Char, JSON5_HINT, type Scanner } from './scanner.js';

/** A walk yields records, and `undefined` when it needs more text. */
type Walk<Result> = Generator<Piece | undefined, Result>;

/** A segment and the delimiter after it: 0 at the end of the stream. */
type Token = readonly [Segment, number];

/** Cuts a JSON array, which may lie at a pointer, or JSON Lines into records. What lies around the array is checked. */
export class JsonSplitter implements Splitter {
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
    this.path = pointerKeys(settings.at ?? '');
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
    throw new LimitError(
      'maxDocumentLength',
      `A record is longer than ${this.settings.limits.maxDocumentLength}`,
      origin(),
    );
  }

  private piece(segment: Segment, unfinished = false): Piece {
    return {
      unfinished,
      parse: (depth) => parseJson(this.textOf(segment), this.parserSettings(segment), this.root.digits, depth),
    };
  }

  private isBlank(segment: Segment): boolean {
    const { text } = segment;
    if (text === undefined || text.charCodeAt(0) === Char.openObject) return false;
    return Number.isNaN(createScanner(text, this.parserSettings(segment)).peek());
  }

  private scannerOf([segment, delimiter]: Token): Scanner {
    const scanner = createScanner(
      this.textOf(segment) + (delimiter ? String.fromCharCode(delimiter) : ''),
      this.parserSettings(segment),
    );
    scanner.peek();
    return scanner;
  }

  private *token(): Walk<Token> {
    let delimiter = this.chunks.scan(false);
    for (; delimiter === 0 && !this.ended; delimiter = this.chunks.scan(false)) yield;
    return [this.chunks.take(delimiter !== 0), delimiter];
  }

  private *document(lines: boolean | undefined): Walk<void> {
    while (lines === undefined && !this.ended && this.chunks.peek() === 0) yield;
    const first = this.chunks.peek();
    const startsWithComment = first === 47 && this.settings.syntax === 'json5';
    if (lines ?? !(first === Char.openList || startsWithComment)) return yield* this.lines();
    const last = yield* this.value(yield* this.token(), 0, true);
    if (last[1] !== 0) this.after(last, 'the end of the input');
    if (!this.found)
      throw new MappingError([toIssue({ code: 'missing', text: 'the input has nothing there', path: this.path })]);
  }

  private *lines(): Walk<void> {
    for (let complete = true; complete; ) {
      for (complete = this.chunks.scanLine(); !complete && !this.ended; complete = this.chunks.scanLine()) yield;
      const segment = this.chunks.take(complete);
      if (!this.isBlank(segment)) yield this.piece(segment, !complete);
    }
  }

  /** Refuses the delimiter of a token. */
  private after(token: Token, expected: string): never {
    const scanner = this.scannerOf(token);
    scanner.at = this.textOf(token[0]).length;
    return scanner.unexpected(expected);
  }

  /** Walks the value that starts with `token`, and returns the token that ends it. */
  private *value(token: Token, depth: number, onPath: boolean): Walk<Token> {
    const [segment, open] = token;
    const opens = (open === Char.openList || open === Char.openObject) && this.isBlank(segment);
    const isTarget = onPath && depth === this.path.length;
    if (!opens && this.isBlank(segment)) this.after(token, 'a value');
    if (!opens) parseExactly(this.textOf(segment), this.parserSettings(segment));
    if (isTarget && (this.found || !opens || open !== Char.openList)) {
      const scanner = this.scannerOf(token);
      const problem = this.found
        ? { code: 'duplicate', text: 'the input has this key twice' }
        : { code: 'wrong-type', text: 'expected an array of records, found another value' };
      throw new MappingError([toIssue({ ...problem, path: this.path }, scanner.position())]);
    }
    if (!opens) return token;
    const { maxDepth } = this.settings.limits;
    if (depth >= maxDepth) this.scannerOf(token).exceed('maxDepth', `Nesting goes deeper than ${maxDepth} levels`);
    yield* isTarget ? this.records() : this.container(open + 2, depth, onPath);
    const next = yield* this.token();
    return this.isBlank(next[0])
      ? next
      : this.scannerOf(next).unexpected(depth === 0 ? 'the end of the input' : "',' or a closing bracket");
  }

  /** Whether a token closes a container that has had `count` items, each with its comma. */
  private closes(token: Token, close: number, count: number): boolean {
    if (token[1] !== close || !this.isBlank(token[0])) return false;
    if (count > 0 && this.settings.syntax !== 'json5')
      throw new ParseError('A trailing comma', token[0].origin(), JSON5_HINT);
    return true;
  }

  private *container(close: number, depth: number, onPath: boolean): Walk<void> {
    for (let count = 0; ; count++) {
      let token = yield* this.token();
      if (this.closes(token, close, count)) return;
      let key = String(count);
      if (close === Char.closeObject) {
        const scanner = this.scannerOf(token);
        key = scanner.key();
        if (scanner.peek() !== Char.colon) scanner.unexpected("':'");
        token = yield* this.token();
      }
      const last = yield* this.value(token, depth + 1, onPath && key === this.path[depth]);
      if (last[1] === close) return;
      if (last[1] !== Char.comma) this.after(last, `',' or '${String.fromCharCode(close)}'`);
    }
  }

  private *records(): Walk<void> {
    this.found = true;
    for (let count = 0, delimiter: number = Char.comma; delimiter === Char.comma; count++) {
      for (delimiter = this.chunks.scan(true); delimiter === 0 && !this.ended; delimiter = this.chunks.scan(true))
        yield;
      const token: Token = [this.chunks.take(delimiter !== 0), delimiter];
      if (this.closes(token, Char.closeList, count)) return;
      if (delimiter === 0) throw new ParseError('The stream ends before its array does', this.position());
      if (delimiter === Char.closeObject) this.after(token, "',' or ']'");
      yield this.piece(token[0]);
    }
  }
}
