/**
 * A number kept as its text, because a double would not give that back: `5.10`, `0.1234567890123456789`, `1e400`.
 * `t.any` reads them under the `exactNumbers` option. A mapper writes one as a number, with exactly this text.
 *
 * @example
 * mapper.writeValueAsString({ price: new ExactNumber('5.10') }); // {"price":5.10}
 */
export interface ExactNumber {
  /** The number in JSON's syntax. */
  readonly text: string;
  /** Whether the text is only one of several that the number may have had. @internal */
  readonly doubtful?: boolean;
  /** The nearest double. */
  valueOf(): number;
  toString(): string;
  /** The text, which `JSON.stringify` puts in quotes. */
  toJSON(): string;
}

interface ExactNumberConstructor {
  /** @internal */
  new (text: string, doubtful: boolean): ExactNumber;
  /** Throws a `TypeError` unless `text` is a decimal number. */
  new (text: string): ExactNumber;
  readonly prototype: ExactNumber;
}

const JSON_NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?$/;

/** Decimal text as people write it (`+1`, `007`, `.5`, `5.`) in JSON's syntax, or `undefined` if it is no number. */
export function toJsonNumber(text: string): string | undefined {
  if (JSON_NUMBER.test(text)) return text;
  const match = /^(?:\+|(-))?(?=\.?\d)(\d*)(?:\.(\d*))?([eE][+-]?\d+)?$/.exec(text);
  if (!match) return undefined;
  const [, sign = '', whole = '', fraction, exponent = ''] = match;
  return `${sign}${whole.replace(/^0+/, '') || '0'}${fraction ? `.${fraction}` : ''}${exponent}`;
}

// One class per process, so that `instanceof` holds between the ESM and CJS copies of core.
const CLASS = Symbol.for('mapwright.ExactNumber');
const globals = globalThis as { [CLASS]?: ExactNumberConstructor };
globals[CLASS] ??= class ExactNumber {
  declare readonly text: string;
  declare readonly doubtful?: boolean;

  constructor(text: string, doubtful = false) {
    const checked = typeof text === 'string' ? toJsonNumber(text) : undefined;
    if (checked === undefined) {
      throw new TypeError("An ExactNumber takes the text of a decimal number, as in new ExactNumber('5.10')");
    }
    this.text = checked;
    if (doubtful) this.doubtful = true;
    // Formats write the text unescaped, so it must stay what was checked.
    Object.freeze(this);
  }

  valueOf(): number {
    return Number(this.text);
  }

  toString(): string {
    return this.text;
  }

  toJSON(): string {
    return this.text;
  }
};

export const ExactNumber: ExactNumberConstructor = globals[CLASS];
