import { Char } from '../scanner.js';
import type { createNumbers } from './numbers.js';
import type { createStrings } from './strings.js';
import { REFUSED, type Window } from './window.js';

const wordOf = (text: string): number => new DataView(new TextEncoder().encode(text).buffer).getInt32(0, true);

/** JSON's words as the four bytes that tell them. */
export const Word = { true: wordOf('true'), null: wordOf('null'), alse: wordOf('alse') } as const;

/** Checks values that no rule will read, against the syntax and the limits, and makes nothing of them. */
export function createSkipper(
  { bytes, words, cursor, skipSpace }: Window,
  { skipString }: ReturnType<typeof createStrings>,
  { seen, skipNumber }: ReturnType<typeof createNumbers>,
) {
  const { quote: QUOTE, comma: COMMA, colon: COLON, openList: OPEN_LIST, openObject: OPEN_OBJECT } = Char;
  const { closeObject: CLOSE_OBJECT } = Char;
  const { true: TRUE, null: NULL, alse: ALSE } = Word;
  /** The brackets that are still to come, outermost first. */
  const closings: number[] = [];

  /** The position of the next token, which has headroom. */
  const nextToken = (at: number): number => ((bytes[at] as number) <= 32 || at > cursor.limit ? skipSpace(at) : at);

  /** Steps over the colon after a key. */
  function skipColon(from: number): number {
    const at = bytes[from] === COLON ? from : skipSpace(from);
    if (bytes[at] !== COLON) throw REFUSED;
    return at + 1;
  }

  function skipKey(at: number): number {
    if (bytes[at] !== QUOTE) throw REFUSED;
    return skipColon(skipString(at + 1));
  }

  function skipScalar(at: number, code: number): number {
    if (code === QUOTE) return skipString(at + 1);
    if (code < 58) return skipNumber(at);
    const word = words.getInt32(at, true);
    if (word === TRUE || word === NULL) return at + 4;
    if (code === 102 && words.getInt32(at + 1, true) === ALSE) return at + 5;
    throw REFUSED;
  }

  /**
   * Checks the value that comes next, inside `depth` others, and returns the position after it. `whileUsual` has it give
   * up at an unusual number.
   */
  function skipValue(from: number, depth: number, whileUsual = false): number {
    let open = 0;
    for (let at = nextToken(from); ; at = nextToken(at)) {
      const code = bytes[at] as number;
      if (code !== OPEN_OBJECT && code !== OPEN_LIST) {
        at = skipScalar(at, code);
        if (whileUsual && seen.unusual) return at;
      } else {
        if (depth + open >= cursor.maxDepth) throw REFUSED;
        at = nextToken(at + 1);
        // In ASCII, each closing bracket is two after its opening one.
        if (bytes[at] !== code + 2) {
          closings[open++] = code + 2;
          if (code === OPEN_OBJECT) at = skipKey(at);
          continue;
        }
        at++;
      }
      for (; open > 0; open--) {
        at = nextToken(at) + 1;
        if (bytes[at - 1] === COMMA) break;
        if (bytes[at - 1] !== closings[open - 1]) throw REFUSED;
      }
      if (open === 0) {
        if (closings.length > 1024) closings.length = 0;
        return at;
      }
      if (closings[open - 1] === CLOSE_OBJECT) at = skipKey(nextToken(at));
    }
  }

  return { nextToken, skipColon, skipValue };
}
