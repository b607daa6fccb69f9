/** Digits in groups of three, or in India's twos before the last three. The marks between them are all one. */
const GROUPED = /^[+-]?[1-9]\d{0,2}(?:([.,'’ \u00a0\u202f])(?:(?:\d{3}\1)*|(?:\d{2}\1)*)\d{3})$/;

/** A number whose one mark may as well part thousands as start a fraction. */
export const isAmbiguous = (text: string): boolean => /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/.test(text);

/** A number with the decimal mark `mark` and perhaps grouped digits, as JSON spells it; or `undefined` if it is none. */
export function withPoint(text: string, mark: string): string | undefined {
  const [whole = '', fraction, more] = text.split(mark);
  const isGrouped = GROUPED.test(whole);
  const isWhole = isGrouped || (fraction === undefined ? /^[+-]?\d+(e[+-]?\d+)?$/i : /^[+-]?\d*$/).test(whole);
  if (!isWhole || more !== undefined || !/^\d*(e[+-]?\d+)?$/i.test(fraction ?? '')) return undefined;
  const digits = isGrouped ? whole.replace(/[^\d+-]/g, '') : whole;
  return fraction === undefined ? digits : `${digits}.${fraction}`;
}
