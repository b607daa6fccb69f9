import type { Anything } from '@mapwright/annotations';
import type { Limits } from '../../contract/options.js';
import { parseNatively } from './json-source.js';
import { roundsToInteger } from './lost-fractions.js';
import { endOfRun, nextLongRun } from './number-runs.js';
import { Char } from './scanner.js';

/** Where stand-ins start. It is random so that no input can aim at it, and small so that engines keep it unboxed. */
const FIRST = -(2 ** 29) - Math.floor(Math.random() * 2 ** 28);

/** Replaces stand-ins by their bigints, and returns how many it met; `NaN` if the nesting is deeper than `levels`. */
function restore(node: Record<string, unknown>, integers: readonly bigint[], levels: number): number {
  if (levels < 0) return Number.NaN;
  let count = 0;
  if (Array.isArray(node)) {
    for (let index = 0; index < node.length; index++) count += restoreAt(node, index, node[index], integers, levels);
  } else {
    for (const key in node) count += restoreAt(node, key, node[key], integers, levels);
  }
  return count;
}

function restoreAt(
  node: Anything,
  key: string | number,
  child: unknown,
  integers: readonly bigint[],
  levels: number,
): number {
  if (typeof child === 'object') return child === null ? 0 : restore(child as Anything, integers, levels - 1);
  if (typeof child !== 'number' || child > FIRST || integers[FIRST - child] === undefined) return 0;
  node[key] = integers[FIRST - child];
  return 1;
}

const standIns: string[] = [];

/** A tab is white space outside a string and an error inside one, so no string can be changed by mistake. */
function standIn(index: number): string {
  const text = standIns[index] ?? `\t${FIRST - index}`;
  if (index < 1 << 13) standIns[index] = text;
  return text;
}

const isBeforeValue = (code: number): boolean =>
  code <= 32 || code === Char.colon || code === Char.comma || code === Char.openList;

function endsValue(text: string, from: number): boolean {
  for (let at = from; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code > 32) return code === Char.comma || code === Char.closeList || code === Char.closeObject;
  }
  return true;
}

/** The value of nine characters of a run, or -1 if one is a point. */
function nineDigits(text: string, start: number): number {
  let value = 0;
  for (let at = start; at < start + 9; at++) {
    const digit = text.charCodeAt(at) - 48;
    if (digit < 0) return -1;
    value = (value * 10 + digit) | 0;
  }
  return value;
}

const BITS = new DataView(new ArrayBuffer(8));

/** `high * scale + low`, which is below 2⁶⁴. Putting the bits together takes a fraction of the time that `BigInt` does. */
function uint64(high: number, scale: number, low: number): bigint {
  const lower = (Math.imul(high, scale) + low) >>> 0;
  // The lower half is exact. The double is off by far less than 2³¹, so it gives the upper half once rounded.
  BITS.setUint32(0, Math.round((high * scale + low - lower) / 2 ** 32));
  BITS.setUint32(4, lower);
  return BITS.getBigUint64(0);
}

/**
 * `JSON.parse`, but with unsafe integers as bigints: each is swapped for a small stand-in, and back afterwards.
 * Returns `undefined` where it cannot vouch for the result.
 */
export function parseWithLongIntegers(text: string, { maxDepth, maxNumberLength }: Limits): unknown {
  const integers: bigint[] = [];
  const { length } = text;
  let swapped = '';
  let from = 0;
  for (let first = nextLongRun(text, 0), end = 0; first >= 0; first = nextLongRun(text, end)) {
    const high = nineDigits(text, first);
    let low = 0;
    let scale = 1;
    for (end = first + 9; end < length; end++) {
      const digit = text.charCodeAt(end) - 48;
      if (digit < 0 || digit > 9) break;
      low = low * 10 + digit;
      scale *= 10;
    }
    if (high < 0 || !endsValue(text, end)) {
      end = endOfRun(text, end);
      if (roundsToInteger(text, first, end)) return undefined;
      continue;
    }
    const start = first > 0 && text.charCodeAt(first - 1) === Char.minus ? first - 1 : first;
    // A leading zero is a mistake, which the parser is left to find.
    if ((start > 0 && !isBeforeValue(text.charCodeAt(start - 1))) || text.charCodeAt(first) === 48) continue;
    if (end - start > maxNumberLength) return undefined;
    if (Number.isSafeInteger(high * scale + low)) continue;
    const value = scale <= 1e10 ? uint64(high, scale, low) : BigInt(text.slice(first, end));
    swapped += text.slice(from, start) + standIn(integers.length);
    from = end;
    integers.push(start < first ? -value : value);
  }
  if (integers.length === 0) return parseNatively(text);
  const holder = { root: parseNatively(swapped + text.slice(from)) };
  return restore(holder, integers, maxDepth) === integers.length ? holder.root : undefined;
}
