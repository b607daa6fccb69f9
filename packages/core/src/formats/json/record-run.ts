import type { Path } from '@mapwright/annotations';
import type { Document, Source } from '../../contract/format.js';
import type { Piece } from '../../contract/streams.js';
import type { Position } from '../../errors/issue.js';
import { nextOffset, parseValue } from './bytes/parser.js';
import type { Place } from './bytes/shapes.js';
import { REFUSED, type Span } from './bytes/window.js';
import { JsonSource } from './json-source.js';
import { Char, isLineBreak } from './scanner.js';

/**
 * The records that stand one after another in a part of a chunk, each followed by a line break or a comma. They are
 * parsed where they are, with no search for their ends. The run stops before the first that is cut, malformed or too
 * long, and leaves that to the splitter.
 */
export class RecordRun {
  private stopped = false;

  constructor(
    readonly span: Span,
    /** The offset after the last record's delimiter. */
    public at: number,
    private readonly place: Place,
    /** Where an offset is in the stream. */
    readonly locate: (offset: number) => Position,
  ) {}

  next(): Piece | undefined {
    const { span } = this;
    let start = this.at;
    while (span.oneLine && isLineBreak(this.codeAt(start))) start++;
    const root = this.stopped || start >= span.end ? REFUSED : this.parseAt(start);
    const end = nextOffset();
    const delimiter = root === REFUSED ? 0 : this.codeAt(end);
    const isDelimited = span.oneLine ? isLineBreak(delimiter) : delimiter === Char.comma;
    this.stopped = !isDelimited || end - start > span.limits.maxDocumentLength;
    if (this.stopped) return undefined;
    this.at = end + 1;
    return new RunRecord(this, root, start, end);
  }

  private parseAt(offset: number): unknown {
    try {
      return parseValue(this.span, offset, this.place);
    } catch {
      // A full stack is reported when the record is read on its own.
      return REFUSED;
    }
  }

  private codeAt(offset: number): number {
    const { input, end } = this.span;
    return offset >= end ? 0 : typeof input === 'string' ? input.charCodeAt(offset) : (input[offset] as number);
  }
}

/** One record of a run. Its own text is looked at only if a rule asks about it. */
class RunRecord implements Piece, Document, Source {
  readonly source: Source = this;
  private base = 0;
  private made: JsonSource | undefined = undefined;

  constructor(
    private readonly run: RecordRun,
    readonly root: unknown,
    private readonly start: number,
    private readonly end: number,
  ) {}

  following(): Piece | undefined {
    return this.run.next();
  }

  parse(depth: number): Document {
    this.base = depth;
    return this;
  }

  private get own(): JsonSource {
    const { run, start, end } = this;
    const { input, limits, digits } = run.span;
    this.made ??= new JsonSource(
      typeof input === 'string' ? input.slice(start, end) : input.subarray(start, end),
      { limits, origin: () => run.locate(start) },
      this.base,
      digits !== 'all',
    );
    return this.made;
  }

  locate(path: Path): Position {
    return this.own.locate(path);
  }

  numberText(path: Path): string | undefined {
    return this.own.numberText(path);
  }

  rawText(path: Path): string | undefined {
    return this.own.rawText(path);
  }

  keyOrder(path: Path): string[] | undefined {
    return this.own.keyOrder(path);
  }
}
