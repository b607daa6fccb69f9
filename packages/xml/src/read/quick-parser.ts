import { SaxesParser } from 'saxes';

/** The private members of saxes 6 that reading a name involves. */
interface Cursor {
  readonly chunk: string;
  i: number;
  name: string;
  getCode(): number;
  captureNameChars(): number;
}

const IS_NAME_CHARACTER = /* @__PURE__ */ Uint8Array.from({ length: 128 }, (_, code) =>
  Number(/[\w.:-]/.test(String.fromCharCode(code))),
);

const SPACE = 32;

/**
 * saxes takes a name one code point at a time, which is a fifth of its work. This takes a run of ASCII at once, and leaves
 * to saxes all else that may follow: other letters, line ends and the end of the chunk.
 */
function captureNameChars(this: Cursor): number {
  const { chunk, i: start } = this;
  let end = start;
  let code = -1;
  for (; end < chunk.length; end++) {
    code = chunk.charCodeAt(end);
    if (code >= 128 || IS_NAME_CHARACTER[code] === 0) break;
  }
  this.name += chunk.slice(start, end);
  this.i = end;
  const isOver = end < chunk.length && code >= SPACE && code < 127;
  return isOver ? this.getCode() : (SaxesParser.prototype as unknown as Cursor).captureNameChars.call(this);
}

/** saxes, with the same results. It relies on private members, so package.json pins the exact version. */
export class QuickParser extends SaxesParser {}
Object.assign(QuickParser.prototype, { captureNameChars });
