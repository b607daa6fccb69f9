import type { Context } from '../context/context.js';
import type { MapperError } from '../errors/errors.js';
import type { Position } from '../errors/issue.js';
import type { Document, Root } from './format.js';
import type { Settings } from './options.js';
import type { Reader, Writer } from './rule.js';

/** What `readValues` and `writeValues` take besides the mapper's options. */
export interface StreamOptions {
  /**
   * Whether records stand one after another with nothing around them, as in JSON Lines. On reading, the default is to
   * look.
   */
  readonly lines?: boolean;
  /** Ends the stream with the signal's reason, and releases the source. */
  readonly signal?: AbortSignal;
  /**
   * Gets the error of each bad record, which is then skipped. An error in the stream around the records is still
   * thrown.
   */
  readonly onError?: (error: MapperError, index: number) => void | Promise<void>;
}

/** One record of a stream. */
export interface Piece<Node = unknown> {
  /** Throws what is wrong with this record alone. `depth` is the length of the record's path. */
  parse(depth: number): Document<Node>;
  /** Whether the stream ended with no sign that the record did, so that a `ParseError` means that it was cut. */
  readonly unfinished?: boolean;
  /** The next record, if it came with this one and the splitter will not give it. @internal */
  following?(): Piece<Node> | undefined;
}

/** The UTF-8 of a chunk, which is decoded up to `at`. A splitter that takes records straight from it moves `at`. @internal */
export interface BytesAhead {
  readonly bytes: Uint8Array;
  at: number;
}

/** Cuts text into records. It throws for a mistake outside them, after it has given those that came before. */
export interface Splitter<Node = unknown> {
  push(text: string): Iterable<Piece<Node>>;
  end(): Iterable<Piece<Node>>;
  /** Where the text so far ends. */
  position(): Position;
  /** Whether the text so far ends before the records start or after they end, where a mistake is no record's. */
  readonly outside?: boolean;
  /** Present if it can take records from bytes: it is told those that follow the text of the next `push`. @internal */
  offer?(ahead: BytesAhead | undefined): void;
}

/** Puts records together as text. */
export interface Joiner<Node = unknown> {
  /** The text of a record, with whatever comes before it. `count` says how many came before. */
  record(node: Node, context: Context, count: number, root: Root<Writer>): string;
  end(count: number): string;
}

/**
 * What a format needs for `readValues` and `writeValues`. Unless `lines` is true, `settings.at` says where the records
 * are; with it, core applies `at` inside each. Limits hold for each record on its own.
 */
export interface Streaming<In = unknown, Out = unknown> {
  /** The encoding that the start of the bytes declares; `null` if more of them are needed to tell. */
  declaredEncoding?(start: Uint8Array, settings?: Settings): string | undefined | null;
  /** What to advise for bytes that are not valid, where the format has a way to name their encoding. */
  readonly encodingHint?: string;
  split(settings: Settings, root: Root<Reader>, lines: boolean | undefined): Splitter<In>;
  join(settings: Settings, root: Root<Writer> | undefined, lines: boolean | undefined): Joiner<Out>;
}
