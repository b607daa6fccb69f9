import type { Settings } from '../../contract/options.js';
import type { Piece } from '../../contract/streams.js';
import { LimitError, ParseError } from '../../errors/errors.js';
import type { Place } from './bytes/shapes.js';
import { type Digits, Span } from './bytes/window.js';
import type { Segment } from './chunk-buffer.js';
import { createScanner, type ParserSettings } from './exact-parser.js';
import { JsonSource } from './json-source.js';
import { isUsualSyntax, parseJson } from './parse-json.js';
import { RecordRun } from './record-run.js';

/** A walk yields records, and `undefined` when it needs more text. */
export type Walk<Result> = Generator<Piece | undefined, Result>;

export const END = 'the end of the input';

/** Makes records of a stream's segments. */
export class SegmentParser {
  /** Whether the syntax is JSON5. */
  readonly relaxed: boolean;
  /** Whether records can be read as a `RecordRun`. */
  readonly hasRuns: boolean;

  constructor(
    private readonly settings: Settings,
    private readonly digits: Digits,
    private readonly place: Place,
  ) {
    this.relaxed = settings.syntax === 'json5';
    this.hasRuns = isUsualSyntax(settings);
  }

  settingsFor({ origin }: Segment): ParserSettings {
    const { limits, syntax, duplicateKeys } = this.settings;
    return { limits, syntax, duplicateKeys, origin };
  }

  /** Throws if the segment was too long to keep. */
  textOf({ text, origin }: Segment, what = 'The record'): string {
    if (text !== undefined) return text;
    throw new LimitError(
      'maxDocumentLength',
      `${what} is longer than ${this.settings.limits.maxDocumentLength}`,
      origin(),
    );
  }

  /** A record that is parsed when its turn comes. */
  piece(segment: Segment, unfinished = false): Piece {
    return {
      unfinished,
      parse: (depth) => {
        try {
          return parseJson(this.textOf(segment), this.settingsFor(segment), this.digits, this.place, depth);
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

  /**
   * A record that is parsed now, to learn whether the segment is one: `undefined` if it is malformed. A limit ends the
   * parse before that is known, and `pastLimit` says whether such a segment counts.
   */
  wellFormed(segment: Segment, pastLimit = true): Piece | undefined {
    try {
      const [text, settings] = [this.textOf(segment), this.settingsFor(segment)];
      // With no origin, an error that is dropped anyway costs no search for its position.
      const { root, source } = parseJson(text, this.settings, this.digits, this.place);
      return { parse: (depth) => ({ root, source: new JsonSource(text, settings, depth, source.rounded) }) };
    } catch (error) {
      return pastLimit && !(error instanceof ParseError) ? this.piece(segment) : undefined;
    }
  }

  /** The records that start at an offset of `input` and end before `end`. */
  run(input: Uint8Array | string, at: number, end: number, lines: boolean, locate: RecordRun['locate']): RecordRun {
    return new RecordRun(new Span(input, end, this.settings.limits, this.digits, lines), at, this.place, locate);
  }

  isBlank(segment: Segment): boolean {
    const { text } = segment;
    try {
      return (
        text !== undefined && text[0] !== '{' && Number.isNaN(createScanner(text, this.settingsFor(segment)).peek())
      );
    } catch {
      // A comment that is never closed is for the parser to report.
      return false;
    }
  }
}
