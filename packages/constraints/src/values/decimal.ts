/** `sign` × `digits` × 10 ^ `exponent`. The digits neither start nor end with a zero, so each number has one form. */
export interface Decimal {
  readonly sign: -1 | 0 | 1;
  readonly digits: string;
  readonly exponent: bigint;
}

const ZERO: Decimal = { sign: 0, digits: '', exponent: 0n };

export function parseDecimal(text: string): Decimal | undefined {
  const match = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:[eE]([+-]?\d+))?$/.exec(text);
  if (!match) return undefined;
  const [, sign, whole = '', fraction = '', exponent] = match;
  const all = whole + fraction;
  let [start, end] = [0, all.length];
  while (start < end && all[start] === '0') start++;
  while (start < end && all[end - 1] === '0') end--;
  if (start === end) return ZERO;
  return {
    sign: sign === '-' ? -1 : 1,
    digits: all.slice(start, end),
    exponent: BigInt(exponent ?? 0) + BigInt(whole.length - end),
  };
}

/** Below zero if `a` is the smaller, and above if it is the greater. No power of ten is made, however large. */
export function compareDecimals(a: Decimal, b: Decimal): number {
  if (a.sign !== b.sign) return a.sign - b.sign;
  const longer = a.exponent - b.exponent + BigInt(a.digits.length - b.digits.length);
  if (longer !== 0n) return longer > 0n ? a.sign : -a.sign;
  return a.digits === b.digits ? 0 : a.digits > b.digits ? a.sign : -a.sign;
}

const CHUNK = 100;

export function isMultiple(value: Decimal, unit: Decimal): boolean {
  if (value.sign === 0) return true;
  const shift = value.exponent - unit.exponent;
  if (shift < 0n) return false;
  // A zero adds only a factor of 2 and one of 5, and the unit has fewer than four of either for each of its digits.
  const digits = value.digits + '0'.repeat(Math.min(Number(shift), 4 * unit.digits.length));
  const divisor = BigInt(unit.digits);
  let rest = 0n;
  for (let at = 0; at < digits.length; at += CHUNK) rest = BigInt(rest + digits.slice(at, at + CHUNK)) % divisor;
  return rest === 0n;
}
