/** A number whose text a double would not give back, such as `5.10` or `9007199254740993`. */
export class ExactNumber {
  /** `doubtful` says that the text is only one of several that the number may have had. */
  constructor(
    readonly text: string,
    readonly doubtful = false,
  ) {}

  valueOf(): number {
    return Number(this.text);
  }

  toString(): string {
    return this.text;
  }
}

/** A number's text as a node: a plain number where that loses nothing. */
export function numberNode(text: string): number | ExactNumber {
  const value = Number(text);
  return Math.abs(value) <= Number.MAX_SAFE_INTEGER && String(value) === text ? value : new ExactNumber(text);
}

export function isIntegerText(text: string): boolean {
  return /^-?\d+$/.test(text);
}

/** A number's text as `t.any` has it. */
export function plainNumber(text: string): number | bigint {
  const value = Number(text);
  return Number.isSafeInteger(value) || !isIntegerText(text) ? value : BigInt(text);
}

/** Decimal text as people write it (`+1`, `007`, `.5`, `5.`) in JSON's syntax, or `undefined` if it is no number. */
export function toJsonNumber(text: string): string | undefined {
  const match = /^(?:\+|(-))?(?=\.?\d)(\d*)(?:\.(\d*))?([eE][+-]?\d+)?$/.exec(text);
  if (!match) return undefined;
  const [, sign = '', whole = '', fraction, exponent = ''] = match;
  return `${sign}${whole.replace(/^0+/, '') || '0'}${fraction ? `.${fraction}` : ''}${exponent}`;
}
