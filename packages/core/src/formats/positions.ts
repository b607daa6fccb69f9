import type { Position } from '../errors/issue.js';

/** A line, and the offset at which it starts. */
type Line = readonly [number, number];

/** Lines are counted once, and noted at this interval, so that offsets may be asked for in any order. */
const BLOCK = 4096;

function lineAt(text: string, from: number, to: number, [line, start]: Line): Line {
  // One character more shows whether a carriage return at the end is half of a CRLF.
  const block = text.slice(from, to + 1);
  const lineEnd = /\r\n?|\n/g;
  for (; lineEnd.test(block) && from + lineEnd.lastIndex <= to; line++) start = from + lineEnd.lastIndex;
  return [line, start];
}

/** Finds the line and column of offsets in one text, which starts at `origin`. */
export function positionFinder(text: string, origin: Position = { line: 1, column: 1 }): (offset: number) => Position {
  const noted: Line[] = [[origin.line, 1 - origin.column]];
  return (offset) => {
    const block = Math.floor(offset / BLOCK);
    for (let next = noted.length; next <= block; next++) {
      noted.push(lineAt(text, (next - 1) * BLOCK, next * BLOCK, noted[next - 1] as Line));
    }
    const [line, start] = lineAt(text, block * BLOCK, offset, noted[block] as Line);
    return { line, column: offset - start + 1 };
  };
}
