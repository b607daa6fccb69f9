import { endOfRun, inNumber, startOfRun } from './number-runs.js';
import { Char } from './scanner.js';

// Quick looks at JSON text, which take samples rather than read it all. They may be fooled by what is in a string,
// which costs only time.

/** Whether some number may be longer than `length`. It would cover one of every `length` characters. */
export function hasNumberLongerThan(text: string, length: number): boolean {
  for (let at = length; at < text.length; at += length) {
    if (!inNumber(text.charCodeAt(at))) continue;
    const start = startOfRun(text, at);
    const end = endOfRun(text, at);
    if (end - start > length && text.charAt(start - 1) !== '"') return true;
    at = end;
  }
  return false;
}

/**
 * Whether samples of a long text open far more than they close. `JSON.parse` would build it all before a limit held.
 */
export function looksDeep(text: string): boolean {
  for (let start = 1 << 19; start + 256 < text.length; start += 1 << 16) {
    let depth = 0;
    for (let at = start; at < start + 256; at++) {
      const code = text.charCodeAt(at) | 32;
      depth += code === Char.openObject ? 1 : code === Char.closeObject ? -1 : 0;
    }
    if (depth > 16) return true;
  }
  return false;
}
