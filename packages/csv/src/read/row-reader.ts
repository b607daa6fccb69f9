import { LimitError, type Position } from '@mapwright/core';
import { positionFinder, type Root, type Rule, type Settings } from '@mapwright/core/extension';
import { csvOptions, DELIMITERS } from '../options.js';
import { ColumnNames } from '../plan/column-names.js';
import type { Field } from '../plan/field.js';
import { givenNames, type RowKind, rowKindOf } from '../plan/row-plan.js';
import { Column } from './columns.js';
import { type Expectation, findStart } from './header-search.js';
import { Bounds, type CsvRecord } from './record.js';
import { type Batch, checkQuotes, nameColumns, namesIn, Row, styleOf, type Table } from './table.js';
import { readRecord } from './tokenizer.js';

/** From this length on, text that has given no row is not looked at again until it has doubled. */
const LONG = 4096;

const TAIL_ROWS = 20;

/** Cuts a file's text into rows as it comes. */
export class RowReader {
  /** The file's header, if it has one. */
  header: Row | undefined = undefined;
  table: Table | undefined = undefined;
  private readonly kind: RowKind;
  private readonly given: readonly string[] | undefined;
  private readonly expected: Expectation;
  /** The text that has not become rows yet, and the line that it starts. */
  private rest = '';
  private line = 1;
  private triedLength = 0;
  private afterReturn = false;
  /** For how many more rows the end of a broken quoted cell is looked out for. */
  private tailRows = 0;

  /** `isList` says that rows are bound one by one, so that a header with none of their names must be a mistake. */
  constructor(
    private readonly field: Field,
    private readonly settings: Settings,
    root: Root<Rule>,
    isList: boolean,
  ) {
    const { header, delimiter, decimal } = csvOptions(settings);
    this.kind = rowKindOf(field, header);
    const hasHeader = header === true || typeof header === 'number' || (header === undefined && this.kind === 'object');
    this.given = givenNames(field, this.kind, settings, root);
    this.expected = {
      delimiter,
      // A comma in a file with decimal commas is a delimiter only if nothing else is.
      delimiters: decimal === ',' ? [...DELIMITERS.slice(1), ','] : DELIMITERS,
      hasHeader,
      line: typeof header === 'number' ? header : undefined,
      names: hasHeader && field.children.size > 0 ? ColumnNames.of(field) : undefined,
      needsNames: isList && header !== true && !field.others && !field.shape.any,
      width: this.kind === 'scalar' ? 1 : this.given?.length,
    };
  }

  position(): Position {
    return positionFinder(this.rest, { line: this.line, column: 1 })(this.rest.length);
  }

  /** The rows that end in this text. They are not checked yet. */
  push(more: string, isLast: boolean): readonly Row[] {
    // A chunk may end in the middle of a CRLF.
    const text = this.rest + (this.afterReturn && more.startsWith('\n') ? more.slice(1) : more);
    this.afterReturn = false;
    this.rest = text;
    const isOver = text.length > this.settings.limits.maxDocumentLength;
    if (!isLast && !isOver && this.triedLength > LONG && text.length < 2 * this.triedLength) return [];
    const at = this.table ? 0 : this.start(text, isLast, isOver);
    const rows = this.table ? this.readRows({ table: this.table, text }, at, isLast) : [];
    this.triedLength = this.rest.length;
    return rows;
  }

  /** Throws if a row that has not ended is too long already. */
  checkRest(): void {
    if (this.rest.length > this.settings.limits.maxDocumentLength) throw this.tooLong(this.line);
  }

  tooLong(line: number): LimitError {
    const text = `The row is longer than ${this.settings.limits.maxDocumentLength}`;
    return new LimitError('maxDocumentLength', text, { line, column: 1 });
  }

  /** Makes the table, if the text is enough for that. Returns the offset of its first row. */
  private start(text: string, isLast: boolean, isOver: boolean): number {
    const { delimiter, first } = findStart(text, this.expected, isLast, isOver) ?? {};
    if (!first || !delimiter) return 0;
    const { settings, kind, given } = this;
    const { hasHeader } = this.expected;
    const style = styleOf(text, first, delimiter);
    const record = readRecord(new Bounds(text), first.start, style, true) as CsvRecord;
    // A spread would give each table a layout of its own in the engine, and slow down the reading of every cell.
    const table: Table = {
      delimiter,
      skipsSpaces: style.skipsSpaces,
      quotesAll: style.quotesAll,
      settings,
      kind,
      width: this.expected.width ?? record.width,
      columns: new Column(this.field),
      // Semicolons are what spreadsheets save where the comma is the decimal mark.
      mark: delimiter === ';' && this.expected.delimiter === undefined ? ',' : undefined,
    };
    const { line } = positionFinder(text)(record.start);
    const row = new Row({ table, text }, record, line);
    checkQuotes(row);
    if (kind === 'object') nameColumns(row, given ?? namesIn(row));
    this.table = table;
    this.header = hasHeader ? row : undefined;
    this.line = hasHeader ? line + record.breaks : line;
    return hasHeader ? record.end : record.start;
  }

  /** A broken cell is given up at the end of its first line. Its last line must not then pass for a row. */
  private afterFault(record: CsvRecord): CsvRecord {
    const isOdd = record.hasOddQuotes();
    const isTail = isOdd && this.tailRows > 0;
    this.tailRows = isTail ? 0 : isOdd ? TAIL_ROWS : Math.max(0, this.tailRows - 1);
    return isTail && !record.fault ? record.emptied({ at: record.start, isOpen: false, isTail }) : record;
  }

  private readRows(batch: Batch, from: number, isLast: boolean): Row[] {
    const { table, text } = batch;
    const rows: Row[] = [];
    const bounds = new Bounds(text, Math.min(text.length >> 3, 1 << 20));
    let at = from;
    while (at < text.length) {
      const found = readRecord(bounds, at, table, isLast);
      if (!found) break;
      const record = found.fault || this.tailRows > 0 ? this.afterFault(found) : found;
      if (!record.isEmpty(table.quotesAll)) rows.push(new Row(batch, record, this.line));
      this.line += record.breaks;
      at = record.end;
    }
    this.afterReturn = at === text.length && text.endsWith('\r');
    this.rest = text.slice(at);
    return rows;
  }
}
