import { ParseError } from '@mapwright/core';
import { positionFinder } from '@mapwright/core/extension';
import { unescapeFormula } from '../formulas.js';
import { DELIMITERS } from '../options.js';
import type { ColumnNames } from '../plan/column-names.js';
import { Bounds, type CsvRecord } from './record.js';
import { readRecord } from './tokenizer.js';

// The start of a file is cut into records with each delimiter that it may have. The header is the record that has most
// of the model's names, and that settles the delimiter too. Where no names help, the first record counts, with the
// delimiter that gives all records one width.

/** How many records are looked at, and from what length on fewer will do. */
const WINDOW = 30;
const LONG = 1 << 20;

/** What is known of a file before it is read. */
export interface Expectation {
  readonly delimiter: string | undefined;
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

function sampleOf(text: string, from: number, delimiter: string, isLast: boolean): Sample {
  const bounds = new Bounds(text);
  const records: CsvRecord[] = [];
  for (let at = from; at < text.length && records.length < WINDOW; ) {
    const record = readRecord(bounds, at, { delimiter, skipsSpaces: delimiter !== ' ' }, isLast);
    if (!record) break;
    if (!record.isEmpty(record.width > 1 && !record.cells().includes(null))) records.push(record);
    at = record.end;
  }
  return { delimiter, records };
}

const filled = (record: CsvRecord): string[] => record.cells().flatMap((cell) => (cell ? unescapeFormula(cell) : []));

function byNames(samples: readonly Sample[], names: ColumnNames, isEnough: boolean): Start | undefined {
  const candidates = samples.flatMap(({ delimiter, records }) =>
    records.map((first, index) => ({ delimiter, first, above: records.slice(0, index) })),
  );
  let best: (Start & { count: number }) | undefined;
  for (const { delimiter, first, above } of candidates.sort((a, b) => a.first.start - b.first.start)) {
    const count = names.countIn(filled(first));
    // One name may be a value by chance, and rows above that are as wide would then be lost as a title.
    const isDoubtful = count === 1 && above.some((record) => filled(record).length >= filled(first).length);
    if (isDoubtful && names.declared.length > 1) continue;
    if (count >= 3 || 2 * count > names.declared.length) return { delimiter, first };
    if (count > (best?.count ?? 0)) best = { delimiter, first, count };
  }
  return isEnough ? best : undefined;
}

function byWidth(
  samples: readonly Sample[],
  text: string,
  width: number | undefined,
  isEnough: boolean,
): Start | undefined {
  const widthOf = ({ records }: Sample): number => records[0]?.width ?? 0;
  const startOf = ({ delimiter, records }: Sample): Start => ({ delimiter, first: records[0] });
  const splitting = samples.filter((sample) => (width ? widthOf(sample) === width : widthOf(sample) > 1));
  if (splitting.length === 1 || (width === 1 && splitting.length > 0)) return startOf(splitting[0] as Sample);
  if (!isEnough) return undefined;
  const even = splitting.filter((sample) => sample.records.every((record) => record.width === widthOf(sample)));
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
    `Expected a header with columns such as ${some.join(', ')}, found none`,
    positionFinder(text)(first.start),
    'header: false reads a file that has none, @JsonAlias takes other names, and the option delimiter an unusual one',
  );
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
  const samples = (given ? [given] : DELIMITERS).map((each) => sampleOf(text, sep?.[0].length ?? 0, each, isLast));
  const count = Math.max(...samples.map(({ records }) => records.length));
  const isEnough = isLast || count === WINDOW || (count > 0 && (isLong || text.length > LONG));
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
