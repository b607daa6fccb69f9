import type { Settings } from '../../contract/options.js';
import { type Position, placeOf } from '../../errors/issue.js';
import { setOwn } from '../../model/classes.js';
import { detached } from '../detached.js';
import { numberNode } from '../tree/number-nodes.js';
import { Json5Scanner } from './json5-scanner.js';
import { Char, JSON5_HINT, Scanner } from './scanner.js';

export interface ParserSettings extends Pick<Settings, 'limits' | 'syntax' | 'duplicateKeys'> {
  /** Where the text starts, if it is part of a stream. */
  readonly origin?: () => Position;
}

export function createScanner(text: string, { syntax, limits, origin }: ParserSettings): Scanner {
  return syntax === 'json5' ? new Json5Scanner(text, limits, origin) : new Scanner(text, limits, origin);
}

const WORDS = new Map<number, boolean | null>([true, false, null].map((value) => [String(value).charCodeAt(0), value]));

/** Reads a string, a number, `true`, `false` or `null`, which starts with `code`. */
export function readScalar(scanner: Scanner, code: number, toNumber: (text: string) => unknown): unknown {
  const word = code > Char.closeList ? WORDS.get(code) : undefined;
  if (word === undefined) return scanner.maybeString(code) ?? toNumber(scanner.number());
  if (!scanner.text.startsWith(`${word}`, scanner.at)) scanner.unexpected('a value');
  scanner.at += `${word}`.length;
  return word;
}

/** Steps into a list or an object, and says whether it has a first item. */
export function hasFirst(scanner: Scanner, close: number): boolean {
  scanner.at++;
  if (scanner.peek() !== close) return true;
  scanner.at++;
  return false;
}

/** Steps past a comma or the closing bracket, and says whether another item follows. */
export function hasNext(scanner: Scanner, close: number): boolean {
  const code = scanner.peek();
  if (code !== Char.comma && code !== close) scanner.unexpected(`',' or '${String.fromCharCode(close)}'`);
  const comma = scanner.at++;
  if (code === close) return false;
  if (scanner.peek() !== close) return true;
  if (!scanner.trailingCommas) scanner.fail('A trailing comma', JSON5_HINT, comma);
  scanner.at++;
  return false;
}

export function readKey(scanner: Scanner): string {
  const key = scanner.key();
  if (scanner.peek() !== Char.colon) scanner.unexpected("':'");
  scanner.at++;
  return key;
}

/** Without `toNumber`, nothing is kept. */
function parse(text: string, settings: ParserSettings, toNumber?: (text: string) => unknown): unknown {
  const scanner = createScanner(text, settings);
  const { maxDepth } = settings.limits;
  const unique = settings.duplicateKeys === 'fail';
  const path: (string | number)[] = [];
  const readNumber = (digits: string): unknown => toNumber?.(detached(digits));

  const readList = (depth: number): unknown[] => {
    const list: unknown[] = [];
    for (let more = hasFirst(scanner, Char.closeList); more; more = hasNext(scanner, Char.closeList)) {
      path[depth] = list.length;
      const item = readValue(depth + 1);
      if (toNumber) list.push(item);
    }
    return list;
  };

  const readObject = (depth: number): object => {
    const object = {};
    for (let more = hasFirst(scanner, Char.closeObject); more; more = hasNext(scanner, Char.closeObject)) {
      const start = scanner.at;
      const key = readKey(scanner);
      path[depth] = key;
      if (unique && Object.hasOwn(object, key)) {
        scanner.fail(
          `A duplicate key, ${placeOf(path.slice(0, depth + 1))},`,
          "duplicateKeys: 'last' would let the last one win",
          start,
        );
      }
      const value = readValue(depth + 1);
      if (toNumber) setOwn(object, key, value);
    }
    return object;
  };

  const readValue = (depth: number): unknown => {
    const code = scanner.peek();
    if (code !== Char.openList && code !== Char.openObject) {
      const scalar = readScalar(scanner, code, readNumber);
      return toNumber && typeof scalar === 'string' ? detached(scalar) : scalar;
    }
    if (depth >= maxDepth) scanner.exceed('maxDepth', `Nesting goes deeper than ${maxDepth} levels`);
    return code === Char.openList ? readList(depth) : readObject(depth);
  };

  const root = readValue(0);
  if (!Number.isNaN(scanner.peek())) scanner.unexpected('the end of the input');
  return root;
}

/** Parses as `JSON.parse` does, but keeps numbers' digits, holds the limits and says where a mistake is. */
export function parseExactly(
  text: string,
  settings: ParserSettings,
  toNumber: (text: string) => unknown = numberNode,
): unknown {
  return parse(text, settings, toNumber);
}

/** Throws what `parseExactly` would, short of repeated keys, and makes no values. */
export function checkExactly(text: string, settings: ParserSettings): void {
  parse(text, settings);
}
