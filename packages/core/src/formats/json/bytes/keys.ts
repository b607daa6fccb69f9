import { detached } from '../../detached.js';
import { Char } from '../scanner.js';
import type { createStrings } from './strings.js';
import type { Window } from './window.js';

const SLOTS = 1024;
const LONGEST = 64;

/**
 * Reads the keys of plain objects. An engine takes several times as long to store a property under a new string as under
 * one that it has met, so keys that recur are kept, in a table of fixed size.
 */
export function createKeys({ bytes, cursor }: Window, { readString }: ReturnType<typeof createStrings>) {
  const { quote: QUOTE, backslash: BACKSLASH } = Char;
  const hashes = new Int32Array(SLOTS);
  const names = new Array<string>(SLOTS).fill('');

  function isAt(name: string, start: number): boolean {
    for (let index = 0; index < name.length; index++) if (name.charCodeAt(index) !== bytes[start + index]) return false;
    return true;
  }

  /** Does what `readString` does. `start` has headroom. */
  function readKey(start: number): string {
    let hash = 0;
    let at = start;
    for (let code = bytes[at] as number; code !== QUOTE; code = bytes[++at] as number) {
      if (code < 32 || code > 127 || code === BACKSLASH || at - start > LONGEST) return readString(start);
      hash = (Math.imul(hash, 31) + code) | 0;
    }
    const slot = (hash ^ (hash >>> 10)) & (SLOTS - 1);
    const known = names[slot] as string;
    if (known.length === at - start && isAt(known, start)) {
      cursor.at = at + 1;
      return known;
    }
    const name = readString(start);
    // The keys of a map may never recur, so one is kept only the second time.
    if (hashes[slot] === hash) names[slot] = detached(name);
    hashes[slot] = hash;
    return name;
  }

  return { readKey };
}
