import { ParseError } from '@mapwright/core';
import { positionFinder } from '@mapwright/core/extension';
import { unescapeFormula } from '../formulas.js';
import type { ColumnNames } from '../plan/column-names.js';
import { Bounds, type CsvRecord } from './record.js';
import { readRecord } from './tokenizer.js';

// The start of a file is cut into records with each delimiter that it may have. The header is the first record that has
// some of the model's names, unless it is a title above one that has more; that settles the delimiter too. Where no
// names help, the first record counts, with the delimiter that gives all records one width.

/** How many records are looked at, and from what length on fewer will do. */
const WINDOW = 30;
const LONG = 1 << 20;

/** What is known of a file before it is read. */
export interface Expectation {
  readonly delimiter: string | undefined;
  /** Those to try otherwise, in the order of preference. */
  readonly delimiters: readonly string[];
  readonly hasHeader: boolean;
  /** The header's line, if that is given. */
  readonly line: number | undefined;
  /** Absent if no header is to be found by its names. */
  readonly names: ColumnNames | undefined;
  /** Whether a file with none of those names is refused. */
  readonly needsNames: boolean;
  /** The number of columns, where a file with no header must have so many. */
  readonly width: number | undefined;
}

/** A file's delimiter and first record, which is absent if the file is empty. */
export interface Start {
  readonly delimiter: string;
  readonly first: CsvRecord | undefined;
}

interface Sample {
  readonly delimiter: string;
  readonly records: readonly CsvRecord[];
}

function sampleOf(
  text: string,
  from: number,
  delimiter: string,
  { hasHeader, line }: Expectation,
  isLast: boolean,
): Sample {
  const bounds = new Bounds(text);
  const records: CsvRecord[] = [];
  for (let at = from; at < text.length && records.length < (line ? 1 : WINDOW); ) {
    const record = readRecord(bounds, at, { delimiter, skipsSpaces: delimiter !== ' ' }, isLast);
    if (!record) break;
    const isEmpty =
      record.isEmpty(true) && record.isEmpty(hasHeader && record.width > 1 && !record.cells().includes(null));
    if (!isEmpty) records.push(record);
    at = record.end;
  }
  return { delimiter, records };
}

const filled = (record: CsvRecord): string[] => record.cells().flatMap((cell) => (cell ? unescapeFormula(cell) : []));

/** A record that may be the header, with those of its sample. */
interface Candidate extends Sample {
  readonly first: CsvRecord;
  readonly cells: readonly string[];
}

/** Whether a candidate may be a title above a later one, rather than the header of a table that the later one is in. */
function isTitleOf(earlier: Candidate, later: Candidate): boolean {
  if (earlier.delimiter === later.delimiter) return earlier.cells.length < later.cells.length;
  const below = earlier.records.filter(({ start }) => start > earlier.first.start && start <= later.first.start);
  return earlier.first.width === 1 || below.length === 0 || below.some(({ width }) => width !== earlier.first.width);
}

function byNames(samples: readonly Sample[], names: ColumnNames, isEnough: boolean): Start | undefined {
  const starts = samples.flatMap((sample) => sample.records.map((first) => ({ sample, first })));
  let best: Candidate | undefined;
  let most = 0;
  for (const { sample, first } of starts.sort((a, b) => a.first.start - b.first.start)) {
    const candidate = { ...sample, first, cells: filled(first) };
    const { cells, records } = candidate;
    const count = names.countIn(cells);
    if (count <= most || (best && !isTitleOf(best, candidate))) continue;
    // A name may be a value by chance, and the rows above it would then be lost as a title.
    const wide = records.filter((record) => record.start < first.start && filled(record).length >= cells.length);
    if (wide.length > (count > 1 ? 2 : names.row.others ? 0 : 1)) continue;
    // Closed names count too, so that every view of a model finds the same header.
    if (count >= 3 || (count === cells.length && count > 1) || 2 * count > names.row.children.size) return candidate;
    [best, most] = [candidate, count];
  }
  return isEnough ? best : undefined;
}

const hasStrayQuote = (record: CsvRecord): boolean =>
  record.cells().some((cell, index) => cell?.includes('"') && !record.isQuoted(index));

function byWidth(
  samples: readonly Sample[],
  text: string,
  width: number | undefined,
  isEnough: boolean,
): Start | undefined {
  const widthOf = ({ records }: Sample): number => records[0]?.width ?? 0;
  const startOf = ({ delimiter, records }: Sample): Start => ({ delimiter, first: records[0] });
  const splitting = samples.filter((sample) => (width ? widthOf(sample) === width : widthOf(sample) > 1));
  // One column has no delimiter to detect, and a file that has more must not pass for one.
  const usual = samples.slice(0, 3).find((sample) => widthOf(sample) > 1) ?? samples[0];
  if (width === 1) return startOf(usual as Sample);
  if (splitting.length === 1) return startOf(splitting[0] as Sample);
  if (!isEnough) return undefined;
  const fitting = splitting.filter((sample) => sample.records.every((record) => record.width === widthOf(sample)));
  // The wrong delimiter cuts quoted cells apart.
  const clean = fitting.filter(({ records }) => !records.some(hasStrayQuote));
  const likely = clean.length > 0 ? clean : fitting;
  // A comma that comes last in the order is the decimal mark.
  const even = likely.filter((sample) => likely.length === 1 || sample !== samples.at(-1) || sample.delimiter !== ',');
  const tabs = even.find(({ delimiter }) => delimiter === '\t');
  if (even.length > 1 && !tabs) {
    const start = even[0]?.records[0]?.start ?? 0;
    const both = even.map(({ delimiter }) => `'${delimiter}'`).join(' or ');
    throw new ParseError(`The delimiter may be ${both}`, positionFinder(text)(start), 'the option delimiter would say');
  }
  return startOf(tabs ?? even[0] ?? samples.reduce((a, b) => (widthOf(b) > widthOf(a) ? b : a)));
}

function noHeader(text: string, first: CsvRecord, { declared }: ColumnNames): ParseError {
  const some = declared.slice(0, 5).map((path) => JSON.stringify(path.join('.')));
  return new ParseError(
    `Expected a header with columns such as ${some.join(', ')}, found none that is sure`,
    positionFinder(text)(first.start),
    'header: false reads a file that has none, a number as header names its line, and @JsonAlias takes other names',
  );
}

function startOfLine(text: string, line: number): number {
  const lineEnd = /\r\n?|\n/g;
  for (let count = 1; count < line; count++) if (!lineEnd.test(text)) return text.length;
  return lineEnd.lastIndex;
}

/** Excel's way to name the delimiter. */
const SEP_LINE = /^("?)sep=([^"\r\n])\1[,;\t]*(?:\r\n?|\n|$)/i;

/**
 * Finds where a file's table starts. Returns `undefined` if more text is needed to tell.
 * `isLong` says that no more can be held.
 */
export function findStart(text: string, expected: Expectation, isLast: boolean, isLong: boolean): Start | undefined {
  const sep = SEP_LINE.exec(text);
  const given = sep?.[2] ?? expected.delimiter;
  const from = expected.line ? startOfLine(text, expected.line) : (sep?.[0].length ?? 0);
  const samples = (given ? [given] : expected.delimiters).map((each) => sampleOf(text, from, each, expected, isLast));
  const count = Math.max(...samples.map(({ records }) => records.length));
  const isEnough = isLast || count === (expected.line ? 1 : WINDOW) || (count > 0 && (isLong || text.length > LONG));
  const { names, needsNames, width } = expected;
  const named = names && byNames(samples, names, isEnough);
  if (named || (names && !isEnough)) return named;
  // Under the wrong delimiter, an empty row seems to hold something.
  const isEmpty = isLast && samples.some(({ records }) => records.length === 0);
  if (isEmpty) return { delimiter: given ?? ',', first: undefined };
  const start = byWidth(samples, text, width, isEnough || (given !== undefined && count > 0));
  if (names && needsNames && start?.first && !start.first.fault) throw noHeader(text, start.first, names);
  return start?.first || isLast ? start : undefined;
}
