import type { ChunkBuffer, Segment } from './chunk-buffer.js';
import { Char, endsLineComment } from './scanner.js';

const { slash: SLASH, star: STAR, apostrophe: APOSTROPHE } = Char;

/** All up to the next bracket or unclosed string. A pattern covers this ground twice as fast as a loop. */
const TO_BRACKET = /[^"[\]{}]*(?:"[^"\\]*(?:\\.[^"\\]*)*"[^"[\]{}]*)*/y;

/** Finds the brackets, commas and colons of one JSON document that comes in chunks. */
export class ChunkScanner {
  private depth = 0;
  /** What the scan is inside: a quote's code for a string, `STAR` or `SLASH` for a comment, else 0. */
  private inside = 0;
  /** The last character, where it changes what the next one means. */
  private previous = 0;

  constructor(
    private readonly buffer: ChunkBuffer,
    private readonly relaxed: boolean,
  ) {}

  /**
   * Moves past the next delimiter outside strings and comments and returns its code, or 0 at the end of the chunk.
   * With `whole`, it passes over lists and objects.
   */
  scan(whole: boolean): number {
    const { buffer, relaxed } = this;
    const { chunk } = buffer;
    let { at } = buffer;
    let { depth, inside, previous } = this;
    let found = 0;
    while (found === 0 && at < chunk.length) {
      if (depth > 0 && inside === 0 && !relaxed) {
        TO_BRACKET.lastIndex = at;
        TO_BRACKET.test(chunk);
        at = TO_BRACKET.lastIndex;
        if (at === chunk.length) break;
      }
      const code = chunk.charCodeAt(at++);
      if (inside === Char.quote || inside === APOSTROPHE) {
        if (code === inside && previous !== Char.backslash) inside = 0;
        previous = previous === Char.backslash ? 0 : code;
      } else if (code === Char.quote && inside === 0) inside = code;
      else if (relaxed && (inside !== 0 || code === SLASH || code === STAR || code === APOSTROPHE)) {
        const before = inside;
        if (inside === 0) inside = code === APOSTROPHE || previous === SLASH ? code : 0;
        else if (inside === STAR ? previous === STAR && code === SLASH : endsLineComment(code)) inside = 0;
        previous = inside === before ? code : 0;
      } else if (code === Char.openList || code === Char.openObject) {
        if (whole) depth++;
        else found = code;
      } else if (code === Char.closeList || code === Char.closeObject) {
        if (depth > 0) depth--;
        else found = code;
      } else if (depth === 0 && (code === Char.comma || (code === Char.colon && !whole))) found = code;
    }
    buffer.at = at;
    this.depth = depth;
    this.inside = inside;
    this.previous = previous;
    return found;
  }

  /** Takes the next value and returns its delimiter, unless the chunk lacks that or `check` throws. Then it is 0. */
  takeValue(check: (segment: Segment) => unknown): number {
    const { buffer, previous } = this;
    const { at } = buffer;
    const delimiter = this.scan(true);
    const next = buffer.at;
    buffer.at = at;
    if (delimiter && buffer.takeParsed(next - 1, next, check)) return delimiter;
    Object.assign(this, { previous, depth: 0, inside: 0 });
    return 0;
  }
}
