import { type Bounds, CsvRecord, type Fault } from './record.js';

const END = -1;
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
function brokenRecord(bounds: Bounds, start: number, fault: Fault, isLast: boolean): CsvRecord | undefined {
  const { text } = bounds;
  const lineEnd = /\r\n?|\n/g;
  lineEnd.lastIndex = fault.at;
  const isEnded = !fault.isOpen && lineEnd.test(text);
  if (!isEnded && !isLast) return undefined;
  const end = isEnded ? lineEnd.lastIndex : text.length;
  return new CsvRecord(bounds, 0, 0, start, end, countBreaks(text, start, end), fault);
}

/**
 * The record that starts at an offset of the text in `bounds`, as RFC 4180 has it, with any line ends. A quote inside an
 * unquoted cell is text. Returns `undefined` if the text ends first and more may follow.
 */
export function readRecord(
  bounds: Bounds,
  start: number,
  { delimiter, skipsSpaces }: Dialect,
  isLast: boolean,
): CsvRecord | undefined {
  const { text, length: first } = bounds;
  const { length } = text;
  const between = delimiter.charCodeAt(0);
  let breaks = 0;
  for (let at = start; ; at++) {
    if (skipsSpaces) while (at < length && text.charCodeAt(at) === SPACE) at++;
    const from = at;
    let code = at < length ? text.charCodeAt(at) : END;
    if (code === QUOTE) {
      let close = text.indexOf('"', at + 1);
      const firstQuote = close;
      while (close >= 0 && close + 1 < length && text.charCodeAt(close + 1) === QUOTE)
        close = text.indexOf('"', close + 2);
      if (close < 0) return brokenRecord(bounds, start, { at: from, isOpen: true }, isLast);
      breaks += countBreaks(text, at, close);
      bounds.add(~from, close === firstQuote ? close : ~close);
      for (at = close + 1; between !== SPACE && at < length && text.charCodeAt(at) === SPACE; ) at++;
      code = at < length ? text.charCodeAt(at) : END;
      if (code !== between && code !== LF && code !== CR && code !== END) {
        return brokenRecord(bounds, start, { at: from, isOpen: false }, isLast);
      }
    } else {
      at = bounds.endOfCell(at, delimiter);
      code = at < length ? text.charCodeAt(at) : END;
      bounds.add(from, at);
    }
    if (code === between) continue;
    const width = (bounds.length - first) >> 1;
    bounds.hasShortCells = at - start < 8 * width;
    if (code === END) return isLast ? new CsvRecord(bounds, first, width, start, length, breaks, undefined) : undefined;
    return new CsvRecord(bounds, first, width, start, endOfBreak(text, at), breaks + 1, undefined);
  }
}
