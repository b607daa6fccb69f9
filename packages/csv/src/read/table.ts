import { LimitError, ParseError, type Position } from '@mapwright/core';
import { positionFinder, type Settings } from '@mapwright/core/extension';
import { unescapeFormula } from '../formulas.js';
import { csvOptions } from '../options.js';
import { ColumnNames } from '../plan/column-names.js';
import type { Field } from '../plan/field.js';
import type { RowKind } from '../plan/row-plan.js';
import { addColumn, type Column } from './columns.js';
import type { CsvRecord } from './record.js';
import type { Dialect } from './tokenizer.js';

/** What all rows of one file share. */
export interface Table extends Dialect {
  readonly settings: Settings;
  readonly kind: RowKind;
  readonly width: number;
  readonly columns: Column;
  /** Whether the file quotes cells that do not need it, so that `""` says no more than an empty cell. */
  readonly quotesAll: boolean;
  /** The decimal mark that the file has been taken to have so far. */
  mark: '.' | ',' | undefined;
}

/** A piece of a file's text, which some rows came in. */
export interface Batch {
  readonly table: Table;
  readonly text: string;
}

export class Row {
  /** The lists and objects that have been made of it. A union must meet the same node each time. */
  nodes: Map<Column, unknown> | undefined = undefined;

  constructor(
    readonly batch: Batch,
    readonly record: CsvRecord,
    readonly line: number,
  ) {}
}

/** The position of an offset in the text of a row. */
export function positionIn({ batch, record, line }: Row, offset: number): Position {
  return positionFinder(batch.text.slice(record.start, offset + 1), { line, column: 1 })(offset - record.start);
}

/** Where a cell starts, or the row if it has no such cell. */
export function positionOfCell(row: Row, index: number): Position {
  return positionIn(row, row.record.startOf(index));
}

/** Throws for a quote that does not close as it should. */
export function checkQuotes(row: Row): void {
  const { fault } = row.record;
  if (!fault) return;
  if (fault.isTail) throw new ParseError('What seems to be the end of a broken quoted cell', positionIn(row, fault.at));
  const text = fault.isOpen ? 'A quote that is never closed' : 'A quoted cell with more text after its closing quote';
  throw new ParseError(text, positionIn(row, fault.at), 'a quote inside a quoted cell is written twice');
}

/** Throws unless a row has one cell for each column. */
export function checkRow(row: Row): void {
  const { width, delimiter } = row.batch.table;
  const { width: length } = row.record;
  checkQuotes(row);
  if (length === width) return;
  const hint =
    length > width
      ? `a cell that holds ${JSON.stringify(delimiter)} needs quotes around it`
      : 'an empty cell still needs its delimiter, and readValues with onError skips a row such as a footer';
  const expected = `${width} ${width === 1 ? 'cell' : 'cells'}`;
  throw new ParseError(`Expected a row of ${expected}, found one of ${length}`, positionOfCell(row, width), hint);
}

/** How the first record of a file is spelled, which the rest are taken to follow. Its spaces have been skipped. */
export function styleOf(text: string, first: CsvRecord, delimiter: string): Dialect & { quotesAll: boolean } {
  const cells = first.cells();
  const isSpaced = (_cell: unknown, index: number): boolean => index === 0 || text[first.startOf(index) - 1] === ' ';
  return {
    delimiter,
    skipsSpaces: delimiter !== ' ' && cells.length > 1 && cells.every(isSpaced),
    quotesAll: cells.some((cell, index) => first.isQuoted(index) && /^[\p{L}\p{N}_]+$/u.test(cell ?? '')),
  };
}

/** Null for a cell that has nothing in it. */
export function cellAt({ batch, record }: Row, index: number): string | null {
  const cell = record.cell(index);
  return cell === '' && batch.table.quotesAll ? null : cell;
}

/** Whether any of a column's cells has something in it. */
export const isFilled = (row: Row, { index, inner }: Column): boolean =>
  cellAt(row, index) !== null || inner.some((each) => cellAt(row, each) !== null);

/** The names in a header. Spaces around one count only inside quotes. */
export function namesIn(header: Row): string[] {
  const { escapeFormulas = true } = csvOptions(header.batch.table.settings);
  return header.record.cells().map((_, index) => {
    const cell = cellAt(header, index);
    const name = header.record.isQuoted(index) ? cell : cell?.trim() || null;
    // A column with no name may still hold values, which an any-setter must be able to tell apart.
    if (name === null) return `column ${index + 1}`;
    return escapeFormulas ? unescapeFormula(name) : name;
  });
}

/** Gives a table its columns. `first` is its header, or its first row if the names come from elsewhere. */
export function nameColumns(first: Row, names: readonly string[]): void {
  const { columns, settings } = first.batch.table;
  const { maxDepth } = settings.limits;
  for (const [index, path] of ColumnNames.of(columns.field as Field)
    .pathsOf(names)
    .entries()) {
    if (path.join('.').split('.').length > maxDepth) {
      throw new LimitError('maxDepth', `Nesting goes deeper than ${maxDepth} levels`, positionOfCell(first, index));
    }
    const earlier = addColumn(columns, path, index);
    if (earlier !== undefined && settings.duplicateKeys !== 'last') {
      const text = `Columns ${earlier + 1} and ${index + 1} have the same name`;
      throw new ParseError(text, positionOfCell(first, index), "duplicateKeys: 'last' would let the last one win");
    }
  }
}
