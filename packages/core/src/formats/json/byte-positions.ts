import type { Position } from '../../errors/issue.js';
import { Char } from './scanner.js';

/**
 * Finds the line and column of offsets in valid UTF-8, whose offset `start` is at `origin`. Columns count UTF-16 units,
 * as they do in text. It goes on from the last answer, so offsets are best asked for in order.
 */
export function bytePositionFinder(bytes: Uint8Array, start: number, origin: Position): (offset: number) => Position {
  const words = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let last = { at: start, ...origin };
  return (offset) => {
    let { at, line, column } = offset < last.at ? { at: start, ...origin } : last;
    while (at < offset) {
      const from = at;
      // All of a stream passes through here, so four bytes are passed at once unless one is below 14 or beyond ASCII.
      for (; at + 4 <= offset; at += 4) {
        const word = words.getInt32(at, true);
        if (((word | (word - 0x0e0e0e0e)) & 0x80808080) !== 0) break;
      }
      column += at - from;
      for (const end = Math.min(offset, at + 4); at < end; at++) {
        const code = bytes[at] as number;
        if (code === Char.lineFeed || code === Char.carriageReturn) {
          if (code === Char.carriageReturn || at === 0 || bytes[at - 1] !== Char.carriageReturn) line++;
          column = 1;
        } else if ((code & 0xc0) !== 0x80) column += code >= 0xf0 ? 2 : 1;
      }
    }
    last = { at, line, column };
    return { line, column };
  };
}
