import type { Path } from '@mapwright/annotations';
import type { Document, Root, Source } from '../../contract/format.js';
import type { Reader } from '../../contract/rule.js';
import type { Piece } from '../../contract/streams.js';
import type { Position } from '../../errors/issue.js';
import { ChunkBuffer, hasLoneReturn, type Segment } from './chunk-buffer.js';
import { ChunkScanner } from './chunk-scanner.js';
import type { ParserSettings } from './exact-parser.js';
import { isDeeper, JsonSource } from './json-source.js';
import { parseJson } from './parse-json.js';

// Starting a parse costs more than a small record does, so the records in one chunk are parsed as one array.

/** Stands between two lines, to show that each was one value. It is random so that no input can imitate it. */
const FENCE = 1e8 + Math.floor(Math.random() * 9e8);
/** A line feed is an error inside a string, so no string can swallow a fence. */
const FENCE_TEXT = `\n,${FENCE},`;

/** The last character of each line break. */
const ANY_LINE_END = /\n|\r(?!\n)/g;

interface Batch {
  readonly roots: readonly unknown[];
  /** How far apart the records are in `roots`. */
  readonly step: number;
  readonly maxDepth: number;
  /** Whether the parser did not hold `maxDepth`. */
  readonly deep: boolean;
  /** The source that the record at `index` would have had alone. */
  sourceOf(index: number, base: number): JsonSource;
}

/** One record of a batch. Its own text is looked for only if a rule asks about it. */
class BatchRecord implements Piece, Document, Source {
  readonly root: unknown;
  readonly source: Source = this;
  private base = 0;
  private made: JsonSource | undefined = undefined;

  constructor(
    private readonly batch: Batch,
    private readonly index: number,
  ) {
    this.root = batch.roots[index];
  }

  following(): Piece | undefined {
    const next = this.index + this.batch.step;
    return next < this.batch.roots.length ? new BatchRecord(this.batch, next) : undefined;
  }

  parse(depth: number): Document {
    this.base = depth;
    return this;
  }

  get deep(): boolean {
    return this.batch.deep && typeof this.root === 'object' && this.root !== null;
  }

  checkDepth(): void {
    if (this.deep && isDeeper(this.root as object, this.batch.maxDepth)) this.own.checkDepth();
  }

  private get own(): JsonSource {
    this.made ??= this.batch.sourceOf(this.index, this.base);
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

function split(text: string, origin: Position, lines: boolean): Segment[] {
  const buffer = new ChunkBuffer(text.length, origin);
  const scanner = new ChunkScanner(buffer, false);
  const segments: Segment[] = [];
  buffer.push(text);
  if (lines) {
    for (const { index } of text.matchAll(ANY_LINE_END)) {
      buffer.at = index + 1;
      segments.push(buffer.take(true));
    }
    buffer.at = text.length;
  } else while (scanner.scan(true)) segments.push(buffer.take(true));
  return [...segments, buffer.take()];
}

/**
 * The first of the records in `text`, which has commas or line breaks between them. It is `undefined`, or this throws,
 * if any of them is malformed.
 */
export function parseBatch(
  { text, origin }: Segment,
  lines: boolean,
  settings: ParserSettings,
  digits: Root<Reader>['digits'],
): Piece | undefined {
  if (text === undefined) return undefined;
  const { limits, syntax, duplicateKeys } = settings;
  // With a pattern, V8 makes the result in one piece, which `replaceAll` does not.
  const items = lines ? text.replace(hasLoneReturn(text) ? ANY_LINE_END : /\n/g, FENCE_TEXT) : text;
  const inArray = { syntax, duplicateKeys, limits: { ...limits, maxDepth: limits.maxDepth + 1 } };
  const { root, source } = parseJson(`[${items}]`, inArray, digits);
  const roots = root as unknown[];
  if (roots.length === 0) return undefined;
  if (lines) {
    const fences = (items.length - text.length) / (FENCE_TEXT.length - 1);
    if (roots.length !== 2 * fences + 1) return undefined;
    for (let index = 1; index < roots.length; index += 2) if (roots[index] !== FENCE) return undefined;
  }

  const step = lines ? 2 : 1;
  let segments: Segment[] | undefined;
  const sourceOf = (index: number, base: number): JsonSource => {
    segments ??= split(text, origin(), lines);
    const own = segments[index / step] as Segment;
    const rounded = source.rounded === undefined ? undefined : roots[index];
    return new JsonSource(own.text as string, { limits, syntax, duplicateKeys, origin: own.origin }, base, rounded);
  };
  return new BatchRecord({ roots, step, sourceOf, maxDepth: limits.maxDepth, deep: source.deep }, 0);
}
