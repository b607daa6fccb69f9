import { toJsonNumber } from '../../model/exact-number.js';
import { Scanner } from './scanner.js';

const SPACE = /\s+|\/\/.*/y;
const NUMBER = /[+-]?(?:Infinity|NaN|0[xX][\dA-Fa-f]+|(?:(?:0|[1-9]\d*)(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?)/y;
const NAME_CHARACTERS = /[\p{ID_Continue}\p{Join_Control}$\\]+/uy;
const NAME = /^[\p{ID_Start}$_][\p{ID_Continue}\p{Join_Control}$]*$/u;
const UNESCAPED = { '"': /[^"\\\n\r]*/y, "'": /[^'\\\n\r]*/y };
const ESCAPE = /\\(?:u[\dA-Fa-f]{4}|x[\dA-Fa-f]{2}|0(?!\d)|\r\n|[^\dux])/y;
const ESCAPED: Readonly<Record<string, string>> = { b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v', 0: '\0' };

function unescaped(sequence: string): string {
  const letter = sequence.charAt(1);
  if (letter === 'u' || letter === 'x') return String.fromCharCode(Number.parseInt(sequence.slice(2), 16));
  // A backslash before a line break continues the string on the next line.
  return ESCAPED[letter] ?? (/./.test(letter) ? letter : '');
}

/** Reads the tokens of JSON5. */
export class Json5Scanner extends Scanner {
  override readonly trailingCommas = true;

  override peek(): number {
    for (;;) {
      if (this.text.startsWith('/*', this.at)) {
        const end = this.text.indexOf('*/', this.at + 2);
        if (end < 0) this.fail('A comment that is never closed');
        this.at = end + 2;
      } else if (!this.skip(SPACE)) return this.text.charCodeAt(this.at);
    }
  }

  override key(): string {
    const quoted = this.maybeString(this.peek());
    if (quoted !== undefined) return quoted;
    const start = this.at;
    this.skip(NAME_CHARACTERS);
    const name = this.text.slice(start, this.at).replace(/\\u[\dA-Fa-f]{4}/g, unescaped);
    if (NAME.test(name)) return name;
    this.at = start;
    return this.unexpected('a property name');
  }

  override maybeString(code: number): string | undefined {
    const quote = String.fromCharCode(code);
    if (quote !== '"' && quote !== "'") return undefined;
    const { text, at: start } = this;
    let value = '';
    for (this.at++; ; ) {
      let from = this.at;
      this.skip(UNESCAPED[quote]);
      value += text.slice(from, this.at);
      from = this.at;
      if (text[from] === quote) break;
      if (from >= text.length) this.fail('A string that is never closed', undefined, start);
      if (text[from] !== '\\') this.fail('A line break inside a string', 'escape it, as in \\n');
      if (!this.skip(ESCAPE)) this.fail('An invalid escape', 'write a backslash as \\\\');
      value += unescaped(text.slice(from, this.at));
    }
    this.at++;
    return value;
  }

  /** `Infinity` and `NaN` have no spelling in JSON, and come back as they are. */
  override number(): string {
    const start = this.at;
    if (!this.skip(NUMBER)) this.unexpected('a value');
    const text = this.numberFrom(start);
    const sign = text.startsWith('-') ? '-' : '';
    return /x/i.test(text) ? sign + BigInt(text.replace(/^[+-]/, '')) : (toJsonNumber(text) ?? text);
  }
}
