const QUOTE = 34;
const LF = 10;
const CR = 13;
const SPACE = 32;

/** How the cells of one file are spelled. */
export interface Dialect {
  readonly delimiter: string;
  /** Whether spaces after a delimiter are no part of the cell. */
  readonly skipsSpaces: boolean;
}

/** One record of a file, which may take several lines. */
export interface CsvRecord {
  /** Null for a cell with nothing in it, and the empty string for `""`. */
  readonly cells: (string | null)[];
  readonly start: number;
  /** The offset after its line break. */
  readonly end: number;
  /** How many line breaks it has, its last included. */
  readonly breaks: number;
  /** Present if a quoted cell does not end where it should. `at` is the offset of its opening quote. */
  readonly fault: { readonly at: number; readonly isOpen: boolean } | undefined;
}

function countBreaks(text: string, from: number, to: number): number {
  let count = 0;
  for (let at = from; at < to; at++) {
    const code = text.charCodeAt(at);
    if (code === LF || (code === CR && text.charCodeAt(at + 1) !== LF)) count++;
  }
  return count;
}

const endOfBreak = (text: string, at: number): number =>
  text.charCodeAt(at) === CR && text.charCodeAt(at + 1) === LF ? at + 2 : at + 1;

/** A record that is given up at the end of the line where a quote opens, so that the lines after it are not lost. */
function brokenRecord(text: string, start: number, quote: number, isOpen: boolean, isLast: boolean) {
  const lineEnd = /\r\n?|\n/g;
  lineEnd.lastIndex = quote;
  const isEnded = !isOpen && lineEnd.test(text);
  if (!isEnded && !isLast) return undefined;
  const end = isEnded ? lineEnd.lastIndex : text.length;
  return { cells: [], start, end, breaks: countBreaks(text, start, end), fault: { at: quote, isOpen } };
}

/**
 * The record that starts at an offset, as RFC 4180 has it, with any line ends. A quote inside an unquoted cell is text.
 * Returns `undefined` if the text ends first and more may follow. `starts` gets the offset of each cell.
 */
export function readRecord(
  text: string,
  start: number,
  { delimiter, skipsSpaces }: Dialect,
  isLast: boolean,
  starts?: number[],
): CsvRecord | undefined {
  const { length } = text;
  const between = delimiter.charCodeAt(0);
  const cells: (string | null)[] = [];
  let breaks = 0;
  for (let at = start; ; at++) {
    if (skipsSpaces) while (at < length && text.charCodeAt(at) === SPACE) at++;
    starts?.push(at);
    const first = at;
    let code = at < length ? text.charCodeAt(at) : -1;
    if (code === QUOTE) {
      let close = text.indexOf('"', at + 1);
      const isSimple = text.charCodeAt(close + 1) !== QUOTE;
      while (close >= 0 && text.charCodeAt(close + 1) === QUOTE) close = text.indexOf('"', close + 2);
      if (close < 0) return brokenRecord(text, start, first, true, isLast);
      const content = text.slice(at + 1, close);
      if (content.includes('\n') || content.includes('\r')) breaks += countBreaks(text, at, close);
      cells.push(isSimple ? content : content.replaceAll('""', '"'));
      for (at = close + 1; between !== SPACE && text.charCodeAt(at) === SPACE; ) at++;
      code = at < length ? text.charCodeAt(at) : -1;
      if (code !== between && code !== LF && code !== CR && code !== -1) {
        return brokenRecord(text, start, first, false, isLast);
      }
    } else {
      while (code !== between && (code > CR || (code !== LF && code !== CR && code !== -1))) {
        code = ++at < length ? text.charCodeAt(at) : -1;
      }
      cells.push(at > first ? text.slice(first, at) : null);
    }
    if (code === between) continue;
    if (code === -1) return isLast ? { cells, start, end: length, breaks, fault: undefined } : undefined;
    return { cells, start, end: endOfBreak(text, at), breaks: breaks + 1, fault: undefined };
  }
}

/** Whether a record has nothing but delimiters and white space. `""` counts as nothing where all cells are quoted. */
export function isEmptyRecord({ cells, start, end, fault }: CsvRecord, text: string, quotesAll: boolean): boolean {
  for (const cell of cells) if (cell !== null && (cell.charCodeAt(0) > SPACE || cell.trim() !== '')) return false;
  return !fault && (quotesAll || !text.slice(start, end).includes('"'));
}
