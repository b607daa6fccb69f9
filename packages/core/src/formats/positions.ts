import type { Position } from '../errors/issue.js';

/** Finds the line and column of offsets in one text. It is quickest when they come in order. */
export function positionFinder(text: string): (offset: number) => Position {
  const lineEnd = /\r\n?|\n/g;
  let line = 1;
  let start = 0;
  return (offset) => {
    if (offset < start) [line, start] = [1, 0];
    const before = text.slice(0, offset);
    lineEnd.lastIndex = start;
    while (lineEnd.test(before)) [line, start] = [line + 1, lineEnd.lastIndex];
    return { line, column: offset - start + 1 };
  };
}
