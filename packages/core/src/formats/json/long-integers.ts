import type { Anything } from '@mapwright/annotations';
import { parseNatively } from './json-source.js';
import { Char } from './scanner.js';
import { roundsToInteger, someLongNumber } from './text-probes.js';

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

const INTEGER_VALUE = /[1-9]\d*\s*(?:[,\]}]|$)/y;
const isBeforeValue = (code: number): boolean =>
  !(code > 32) || code === Char.colon || code === Char.comma || code === Char.openList;

/**
 * `JSON.parse`, but with unsafe integers as bigints: each is swapped for a small stand-in, and back afterwards.
 * Returns `undefined` where it cannot vouch for the result.
 */
export function parseWithLongIntegers(text: string, maxDepth: number): unknown {
  const integers: bigint[] = [];
  let swapped = '';
  let from = 0;
  const misleading = someLongNumber(text, (digits, index) => {
    INTEGER_VALUE.lastIndex = index;
    if (!INTEGER_VALUE.test(text)) return roundsToInteger(digits);
    const start = text.charCodeAt(index - 1) === Char.minus ? index - 1 : index;
    if (!isBeforeValue(text.charCodeAt(start - 1)) || (digits.length === 16 && Number.isSafeInteger(Number(digits)))) {
      return false;
    }
    swapped += text.slice(from, start) + standIn(integers.length);
    from = index + digits.length;
    integers.push(start < index ? -BigInt(digits) : BigInt(digits));
    return false;
  });
  if (misleading) return undefined;
  if (integers.length === 0) return parseNatively(text);
  const holder = { root: parseNatively(swapped + text.slice(from)) };
  return restore(holder, integers, maxDepth) === integers.length ? holder.root : undefined;
}
