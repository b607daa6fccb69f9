import { isDeepStrictEqual } from 'node:util';

/** Leaves out what may differ between right results: classes, undefined members, and the type of a safe integer. */
function dataOf(value: unknown): unknown {
  if (typeof value === 'bigint') return Number.isSafeInteger(Number(value)) ? Number(value) : value;
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map(dataOf);
  const members = Object.entries(value).filter(([, member]) => member !== undefined);
  return Object.fromEntries(members.map(([key, member]) => [key, dataOf(member)]));
}

export function assertAgrees(contender: string, actual: unknown, expected: unknown): void {
  if (!isDeepStrictEqual(dataOf(actual), dataOf(expected))) throw new Error(`${contender} gives a different result`);
}
