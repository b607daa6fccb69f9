import type { Context, Reader } from '@mapwright/core/extension';
import type { CsvNode } from './node.js';
import { isAmbiguous, withPoint } from './numbers.js';
import type { Row, Table } from './table.js';

/** Reads a cell, given its text. */
export type CellReader = (node: CsvNode, text: string, context: Context) => unknown;

/** Whether text is digits with at most a sign and a point, and the point is not three digits from the end. */
function isPlainNumber(text: string, allowsPoint: boolean): boolean {
  for (let at = text.charCodeAt(0) === 45 ? 1 : 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === 46 ? !allowsPoint || at === text.length - 4 : code < 48 || code > 57) return false;
  }
  return true;
}

/** Puts the minus where JSON has it. Accounts have it after the number, or brackets in its place. */
const withLeadingSign = (text: string): string => text.replace(/^(?:−(\d.*)|\((\d[^()]*)\)|(\d[^-]*)-)$/, '-$1$2$3');

/** What else a spreadsheet's column of numbers may hold, each with what would read it. */
const OTHER_TEXT: readonly (readonly [pattern: RegExp, found: string, hint: string])[] = [
  [/^#[A-Z/0]+[!?]?$/, "a spreadsheet's error value", 'mend its formula'],
  [/^(n\/?a|null|none|\\N|-+)$/i, 'a word for no value', 'an empty cell says that, and a codec could read the word'],
  [/\p{Sc}|%$|^[-\d][\d.,]* \p{L}+$/u, 'one with a currency or a unit', 'a codec over a string could read it'],
];

/** How spreadsheets show an integer of over 11 digits, and how other programs show one that a double cannot hold. */
const ROUNDED = /^-?\d([.,]\d+)?(E\+(1[1-9]|[2-9]\d)|e\+(1[6-9]|[2-9]\d))$/;

/**
 * Why a number cannot be read without knowing the decimal mark, if that is so. `1.234` is a fraction until the file shows
 * a decimal comma. Whichever of the two comes second is refused, so that a stream needs no look ahead.
 */
function doubtAbout(text: string, isInteger: boolean, table: Table): string | undefined {
  if (!isAmbiguous(text)) {
    if (withPoint(text, '.') !== undefined) return undefined;
    table.mark ??= ',';
    return table.mark === ','
      ? undefined
      : 'this number has a decimal comma, so the point in an earlier one may part thousands';
  }
  if (!text.includes(',') && !isInteger) table.mark ??= '.';
  if (!text.includes(',') && !isInteger && table.mark === '.') return undefined;
  return `the ${text.includes(',') ? 'comma' : 'point'} in this number may part thousands or start a fraction`;
}

/** `inner`, for numbers as spreadsheets spell them. `decimal` is the decimal mark, if the options name one. */
export function numberReader(inner: Reader, isInteger: boolean, decimal: string | undefined): CellReader {
  return (node, given, context) => {
    if (isPlainNumber(given, decimal !== ',')) return inner.read(node, context);
    const text = withLeadingSign(given.trim());
    if (isInteger && ROUNDED.test(text)) {
      const hint = 'have the spreadsheet save the column as text';
      return context.fail('lost-digits', 'expected an integer, found one that a spreadsheet has rounded', node, hint);
    }
    const number = withPoint(text, decimal ?? '.') ?? (decimal ? undefined : withPoint(text, ','));
    const doubt =
      decimal || number === undefined ? undefined : doubtAbout(text, isInteger, (node.row as Row).batch.table);
    if (doubt) return context.fail('invalid-value', doubt, node, "decimal: '.' or decimal: ',' would say which");
    if (number !== undefined) return inner.read(node.respelled(number), context);
    if (decimal && withPoint(text, decimal === '.' ? ',' : '.')) {
      const cause = `expected the decimal mark '${decimal}', found another`;
      return context.fail('invalid-value', cause, node, 'the option decimal sets it');
    }
    // A rule that takes text too, such as a date's, has its own view of that.
    const [, found, hint] = (inner.wire.kind === 'number' && OTHER_TEXT.find(([pattern]) => pattern.test(text))) || [];
    return found
      ? context.fail('invalid-value', `expected a number, found ${found}`, node, hint)
      : inner.read(node, context);
  };
}
