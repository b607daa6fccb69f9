import type { BytesAhead } from '../../contract/streams.js';
import { bytePositionFinder } from './byte-positions.js';
import type { ChunkBuffer } from './chunk-buffer.js';
import { Char, isLineBreak } from './scanner.js';
import type { SegmentParser, Walk } from './segment-parser.js';

/** A run looks no further ahead than this, so that a record which is over the limit is not parsed for long. */
const MAX_RUN = 1 << 20;

const encoder = new TextEncoder();

function* takeFromBytes(
  buffer: ChunkBuffer,
  ahead: BytesAhead,
  start: number,
  parser: SegmentParser,
  lines: boolean,
): Walk<void> {
  const { bytes } = ahead;
  let end = Math.min(bytes.length, start + MAX_RUN);
  while (lines && end > start && !isLineBreak(bytes[end - 1] as number)) end--;
  const run = parser.run(bytes, start, end, lines, bytePositionFinder(bytes, start, buffer.locate(buffer.at)));
  const first = run.next();
  if (!first) return;
  yield first;
  ahead.at = run.at;
  buffer.jump(run.at - start, run.locate(run.at), bytes[run.at - 1] === Char.carriageReturn);
}

/**
 * Between two records, takes as many as a `RecordRun` will: from the bytes that the stream came as, if they are at hand,
 * and else from the chunk's text.
 */
export function* takeRun(buffer: ChunkBuffer, parser: SegmentParser, lines: boolean): Walk<void> {
  if (!parser.hasRuns || buffer.length > 0) return;
  const { ahead, chunk, at } = buffer;
  buffer.ahead = undefined;
  const start = ahead && ahead.at < ahead.bytes.length ? ahead.at - encoder.encode(chunk.slice(at)).length : -1;
  if (ahead && start >= 0) return yield* takeFromBytes(buffer, ahead, start, parser, lines);
  const run = parser.run(chunk, at, chunk.length, lines, buffer.locate);
  const first = run.next();
  if (!first) return;
  yield first;
  buffer.at = run.at;
  buffer.restart();
}
