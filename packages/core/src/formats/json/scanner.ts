import type { Limits } from '../../contract/options.js';
import { LimitError, ParseError } from '../../errors/errors.js';
import type { Position } from '../../errors/issue.js';
import { positionFinder } from '../positions.js';

/** Character codes of JSON's punctuation. */
export const Char = {
  lineFeed: 10,
  carriageReturn: 13,
  recordSeparator: 30,
  quote: 34,
  apostrophe: 39,
  star: 42,
  comma: 44,
  minus: 45,
  point: 46,
  slash: 47,
  colon: 58,
  openList: 91,
  backslash: 92,
  closeList: 93,
  openObject: 123,
  closeObject: 125,
} as const;

export const JSON5_HINT = "syntax: 'json5' would allow it";

// biome-ignore lint/suspicious/noControlCharactersInRegex: JSON forbids these in strings
const UNESCAPED = /[^"\\\u0000-\u001f]*/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\dA-Fa-f]{4})/y;
const JSON5_ONLY = /(\/[/*])|(')|([+.]\d|[+-]?(?:Infinity|NaN)|-\.\d)/y;

export const isDigit = (code: number): boolean => code >= 48 && code <= 57;
export const isLineBreak = (code: number): boolean => code === Char.lineFeed || code === Char.carriageReturn;
export const endsLineComment = (code: number): boolean => isLineBreak(code) || code === 0x2028 || code === 0x2029;

/** Reads the tokens of RFC 8259 JSON. */
export class Scanner {
  at = 0;
  private locate: ((offset: number) => Position) | undefined = undefined;
  readonly trailingCommas: boolean = false;

  constructor(
    readonly text: string,
    readonly limits: Limits,
    private readonly origin?: () => Position,
  ) {}

  position(at = this.at): Position {
    this.locate ??= positionFinder(this.text, this.origin?.());
    return this.locate(at);
  }

  /** Skips white space, and returns the code of the next character: `NaN` at the end. */
  peek(): number {
    const { text } = this;
    let code = text.charCodeAt(this.at);
    while (code === 32 || code === 10 || code === 13 || code === 9) code = text.charCodeAt(++this.at);
    return code;
  }

  key(): string {
    if (this.peek() === Char.quote) return this.string();
    if (/[\p{L}_$]/u.test(this.text.charAt(this.at))) this.fail('A property name without quotes', JSON5_HINT);
    return this.unexpected('a property name in double quotes');
  }

  /** Reads a string, or returns `undefined` if `code`, the next character, starts none. */
  maybeString(code: number): string | undefined {
    return code === Char.quote ? this.string() : undefined;
  }

  /** Reads a number, and returns it in JSON's syntax. */
  number(): string {
    const { text, at: start } = this;
    if (text.charCodeAt(start) === Char.minus) this.at++;
    if (!isDigit(text.charCodeAt(this.at))) {
      this.at = start;
      this.unexpected('a value');
    }
    if (text[this.at] !== '0') this.digits();
    else if (/[\dxX]/.test(text.charAt(++this.at))) {
      if (isDigit(text.charCodeAt(this.at))) this.fail('A number with a leading zero', undefined, start);
      this.fail('A hexadecimal number', JSON5_HINT, start);
    }
    if (text[this.at] === '.') {
      if (!isDigit(text.charCodeAt(++this.at))) this.fail('A number that ends in a point', JSON5_HINT);
      this.digits();
    }
    if (text[this.at] === 'e' || text[this.at] === 'E') {
      this.at += text[this.at + 1] === '+' || text[this.at + 1] === '-' ? 2 : 1;
      this.digits();
    }
    return this.numberFrom(start);
  }

  fail(text: string, hint?: string, at = this.at): never {
    throw new ParseError(text, this.position(at), hint);
  }

  exceed(limit: keyof Limits, text: string, at = this.at): never {
    throw new LimitError(limit, text, this.position(at));
  }

  unexpected(expected: string): never {
    JSON5_ONLY.lastIndex = this.at;
    const [relaxed, comment, quote] = (!this.trailingCommas && JSON5_ONLY.exec(this.text)) || [];
    const allowed = comment || expected === 'a value' || (quote && expected.includes('name'));
    if (relaxed && allowed) {
      this.fail(
        comment ? 'A comment' : quote ? 'A string in single quotes' : 'A number that JSON cannot spell',
        /[IN]/.test(relaxed) ? `${JSON5_HINT} for t.double or t.any` : JSON5_HINT,
      );
    }
    const code = this.text.codePointAt(this.at);
    if (code === undefined) this.fail(`Expected ${expected}, found the end of the input`);
    const found =
      code > 32 && code < 127 ? `'${this.text[this.at]}'` : `U+${code.toString(16).toUpperCase().padStart(4, '0')}`;
    return this.fail(`Expected ${expected}, found ${found}`);
  }

  protected numberFrom(start: number): string {
    const { maxNumberLength } = this.limits;
    if (this.at - start > maxNumberLength) {
      this.exceed('maxNumberLength', `A number is longer than ${maxNumberLength} characters`, start);
    }
    return this.text.slice(start, this.at);
  }

  /** Moves past what `pattern`, which is sticky, matches here. */
  protected skip(pattern: RegExp): boolean {
    pattern.lastIndex = this.at;
    const found = pattern.test(this.text);
    if (found) this.at = pattern.lastIndex;
    return found;
  }

  private digits(): void {
    if (!isDigit(this.text.charCodeAt(this.at))) this.unexpected('a digit');
    while (isDigit(this.text.charCodeAt(this.at))) this.at++;
  }

  private string(): string {
    const { text, at: start } = this;
    let escaped = false;
    this.at++;
    for (this.skip(UNESCAPED); text.charCodeAt(this.at) !== Char.quote; this.skip(UNESCAPED)) {
      if (this.at >= text.length) this.fail('A string that is never closed', undefined, start);
      if (text[this.at] !== '\\') {
        this.fail('A line break or control character inside a string', 'escape it, as in \\n');
      }
      if (!this.skip(ESCAPE)) this.fail('An invalid escape', 'write a backslash as \\\\');
      escaped = true;
    }
    this.at++;
    return escaped ? JSON.parse(text.slice(start, this.at)) : text.slice(start + 1, this.at - 1);
  }
}
