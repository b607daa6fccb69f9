import type { Piece } from '../../contract/streams.js';
import { ParseError } from '../../errors/errors.js';
import type { ChunkBuffer, Segment } from './chunk-buffer.js';
import { beforeNextRecord, dropIndented, leadsValues, resumptionOf } from './recovery.js';
import { Char, isDigit, isLineBreak } from './scanner.js';
import type { SegmentParser, Walk } from './segment-parser.js';
import { takeRun } from './take-run.js';
import { type Stop, ValueScanner } from './value-scanner.js';

/** How many times over a stream may be scanned again after malformed records. It keeps the work linear. */
const MAX_RESCANS = 8;
/** From this length on, a line is worth waiting for rather than scanning. */
const LONG_LINE = 1024;

/**
 * Cuts values that stand one after another into records: JSON Lines, values on one line, values over several lines, or
 * any mix of these. A line that is one value is always one record, and a broken line costs no other line its record.
 */
export class SequenceSplitter {
  private readonly scanner: ValueScanner;
  /** Whether a value has ended earlier on this line, and the indentation of the last value that started a line. */
  private midLine = false;
  private indent = 0;
  /** Whether the last line was one value, so that the next ones may be parsed without a scan. */
  private plain = true;
  /** The length of the last such line that was scanned. */
  private lineLength = 0;
  /** Whether the buffer's place has been moved past text that has not been scanned. */
  private awaited = false;
  /** Whether the current segment has been reported as too long. */
  private reported = false;
  /** How many characters have been given back to be scanned again, and how far any scan has got. */
  private rescanned = 0;
  private furthest = 0;

  constructor(
    private readonly buffer: ChunkBuffer,
    private readonly parser: SegmentParser,
    /** Whether each value has a record separator before it, as in RFC 7464. */
    private readonly separated: boolean,
  ) {
    this.scanner = new ValueScanner(buffer, parser.relaxed, separated);
  }

  *records(): Walk<void> {
    const { buffer } = this;
    for (;;) {
      while (buffer.at === buffer.chunk.length && !buffer.ended) yield;
      if (buffer.at === buffer.chunk.length && buffer.length === 0) return;
      const quick = this.plain && !this.midLine && !this.separated;
      if (quick) {
        this.passBlankLines();
        yield* takeRun(buffer, this.parser, true);
        if (this.lineLength >= LONG_LINE) yield* this.awaitLongLine();
      }
      const piece = quick ? this.plainLine() : undefined;
      if (piece) yield piece;
      else if (buffer.at < buffer.chunk.length || buffer.length > 0) {
        if (this.awaited) buffer.rewind(0);
        this.reported = false;
        yield* this.separated ? this.separatedRecord() : this.record();
      }
      this.awaited = false;
    }
  }

  /** After a long line, the next is likely one too. A search for its end is far quicker than a scan. */
  private *awaitLongLine(): Walk<void> {
    const { buffer } = this;
    const most = Math.min(4 * this.lineLength, buffer.maxLength);
    while (!buffer.ended && buffer.nextLineBreak() < 0 && buffer.length + buffer.chunk.length - buffer.at <= most) {
      buffer.at = buffer.chunk.length;
      this.awaited = true;
      yield;
    }
  }

  private passBlankLines(): void {
    const { buffer } = this;
    while (buffer.length === 0 && isLineBreak(buffer.chunk.charCodeAt(buffer.at))) this.passDelimiter();
  }

  /** The rest of the line, with what has come of it before, if that is one value. */
  private plainLine(): Piece | undefined {
    const { buffer } = this;
    this.passBlankLines();
    const end = buffer.nextLineBreak();
    if (end < 0) return undefined;
    const piece = buffer.takeParsed(end, end + 1, this.parseLine);
    this.plain = piece !== undefined;
    return piece;
  }

  private readonly parseLine = (line: Segment): Piece | undefined => this.parser.wellFormed(line, false);

  private passDelimiter(): void {
    if (this.buffer.at < this.buffer.chunk.length) this.buffer.at++;
    this.buffer.restart();
  }

  /** Reports a segment that is too long as soon as that shows, since it may never end. */
  private *reportLength(): Walk<void> {
    if (this.reported) return;
    this.reported = true;
    yield this.parser.piece({ text: undefined, origin: this.buffer.segment().origin });
  }

  /** Scans to the next stop. A segment that gets too long on its first line is followed to its end on that line. */
  private *scan(): Walk<Stop> {
    const { buffer, scanner } = this;
    for (;;) {
      const stop = scanner.scan(this.reported ? Number.POSITIVE_INFINITY : buffer.maxLength - buffer.length);
      if (stop === 'end' && !buffer.ended) yield;
      else if (stop !== 'full' || scanner.spans) return stop;
      else {
        scanner.maySpan = false;
        yield* this.reportLength();
      }
    }
  }

  /** Takes the segment up to the next delimiter, whatever it holds, as one record. */
  private *recordUpTo(findDelimiter: () => number): Walk<void> {
    const { buffer, parser } = this;
    let found: number;
    for (; ; yield) {
      found = findDelimiter();
      buffer.at = found < 0 ? buffer.chunk.length : found;
      if (buffer.length > buffer.maxLength) yield* this.reportLength();
      if (found >= 0 || buffer.ended) break;
    }
    const segment = buffer.segment();
    this.passDelimiter();
    this.midLine = false;
    if (!this.reported && !parser.isBlank(segment)) yield parser.piece(segment, found < 0);
  }

  private wholeLine(): Walk<void> {
    return this.recordUpTo(() => this.buffer.nextLineBreak());
  }

  private *record(): Walk<void> {
    const { buffer, scanner, midLine } = this;
    this.furthest = Math.max(this.furthest, buffer.offset);
    scanner.reset(this.rescanned <= MAX_RESCANS * this.furthest);
    let stop = yield* this.scan();
    // The first value on a line waits for what follows it, so that no part of a broken line passes for a record.
    if (stop === 'value' && !scanner.spans && !midLine) stop = yield* this.scan();
    if (!midLine) this.indent = scanner.lead;
    if (scanner.spans) return yield* this.multiLineRecord(stop);
    if (stop === 'next' && (yield* leadsValues(buffer, String.fromCharCode(scanner.first), this.parser)))
      stop = 'value';
    if (stop !== 'value') {
      if (stop === 'line' && scanner.first !== 0 && !scanner.open && !midLine) {
        this.plain = true;
        this.lineLength = buffer.length;
      }
      return yield* this.wholeLine();
    }
    const segment = buffer.take();
    this.midLine = true;
    this.plain = false;
    if (!this.reported) yield this.parser.piece(segment);
  }

  /** Ends a segment that has gone past a line break. If it is no value, later lines may be records of their own. */
  private *multiLineRecord(stop: Stop): Walk<void> {
    const { buffer, parser } = this;
    const segment = buffer.segment();
    const closed = stop !== 'full' && !this.scanner.open;
    const piece = closed ? parser.wellFormed(segment) : undefined;
    this.plain = false;
    if (piece || (closed && parser.isBlank(segment))) {
      buffer.restart();
      this.midLine = true;
      if (piece) yield piece;
      return;
    }

    const text = segment.text as string;
    // With the character that stopped the scan, the parser can say what is wrong.
    const culprit = stop === 'broken' ? buffer.chunk.charAt(buffer.at) : '';
    const resumption = resumptionOf(text, this.indent, parser);
    this.furthest = Math.max(this.furthest, buffer.offset);
    this.rescanned += text.length;
    buffer.rewind(resumption?.from ?? 0);
    if (!resumption) return yield* this.wholeLine();

    const own = beforeNextRecord(text, resumption) ?? (stop === 'full' ? undefined : text + culprit);
    const malformed = { text: own, origin: segment.origin };
    // At the end of the stream, only the lines that are left show whether it was cut inside this record.
    if (stop !== 'end') yield parser.piece(malformed);
    const over = yield* dropIndented(buffer, resumption.indent, parser);
    if (stop === 'end') yield parser.piece(malformed, !over);
    this.midLine = false;
  }

  /** In RFC 7464, the next separator is where to go on after any mistake. */
  private *separatedRecord(): Walk<void> {
    const { buffer, scanner, parser } = this;
    scanner.reset(true);
    let stop = yield* this.scan();
    if (stop === 'value') stop = yield* this.scan();
    const segment = buffer.segment();
    const atSeparator = buffer.chunk.charCodeAt(buffer.at) === Char.recordSeparator;
    const whole = (stop === 'line' || stop === 'end' || atSeparator) && !scanner.open && !this.reported;
    const piece = whole && scanner.first !== 0 ? parser.wellFormed(segment) : undefined;
    if (!piece && !(whole && scanner.first === 0)) {
      return yield* this.recordUpTo(() => buffer.chunk.indexOf('\x1e', buffer.at));
    }
    this.passDelimiter();
    const text = segment.text as string;
    const mayBeCut = stop !== 'line' && isDigit(text.charCodeAt(text.length - 1));
    if (piece) yield mayBeCut ? cutNumber(segment, stop === 'end') : piece;
  }
}

/** RFC 7464 has a line feed after each value, and a number without one may have lost digits. */
function cutNumber({ origin }: Segment, unfinished: boolean): Piece {
  return {
    unfinished,
    parse() {
      throw new ParseError('A number that may be cut, since no line feed follows it', origin());
    },
  };
}
