import type { Path } from '@mapwright/annotations';
import { ParseError, type Position } from '@mapwright/core';
import {
  type Document,
  decodeText,
  type Piece,
  type Reader,
  type Root,
  type Settings,
  type Source,
  type Splitter,
} from '@mapwright/core/extension';
import { csvOptions, encodingNamed } from '../options.js';
import { Field } from '../plan/field.js';
import { fieldOfItems, fieldOfRow } from '../plan/row-plan.js';
import { cellNode, emptyNode, nodesByPosition } from './cells.js';
import { adopt, CsvNode } from './node.js';
import { RowReader } from './row-reader.js';
import { cellAt, checkRow, positionOfCell, Row } from './table.js';

export const ENCODING_HINT = "for a file in a legacy code page, name it in the option encoding, such as 'windows-1252'";

/** The first bytes of a zip archive, as .xlsx and .ods are, and of an .xls file. */
const WORKBOOKS = ['80,75,3,4', '208,207,17,224'];

export function declaredEncoding(start: Uint8Array, settings?: Settings): string | undefined {
  if (WORKBOOKS.includes(start.subarray(0, 4).join())) {
    throw new ParseError(
      'Expected CSV, found a workbook or an archive',
      { line: 1, column: 1 },
      'save the sheet as CSV',
    );
  }
  const encoding = settings && csvOptions(settings).encoding;
  return encoding && encodingNamed(encoding);
}

function rowNode(row: Row): CsvNode {
  const { kind, columns } = row.batch.table;
  const { shape } = columns.field as Field;
  if (kind === 'object') return new CsvNode('object', columns, row, -1);
  if (kind === 'list') return new CsvNode('list', nodesByPosition(shape, row), row, -1);
  const cell = cellAt(row, 0);
  return cell === null ? (emptyNode(shape, row, 0) ?? adopt(null, row, 0)) : cellNode(cell, shape, row, 0);
}

function checkedNode(row: Row): CsvNode {
  checkRow(row);
  return rowNode(row);
}

/** The place of a node, or of the cell that the path names in it. `rowAt` stands in for an issue that has no node. */
function sourceOf(rowAt: (path: Path) => Row | undefined): Source {
  return {
    locate(path, reported): Position {
      const node = reported instanceof CsvNode ? reported : undefined;
      const row = node?.row ?? rowAt(path);
      const cell = node?.columns?.children.get(String(path.at(-1)))?.index ?? node?.index ?? -1;
      return row ? positionOfCell(row, cell) : { line: 1, column: 1 };
    },
  };
}

/** A file as one value, which is its only row. With just a header, that row is empty. */
function soleRow([row, second]: readonly Row[], { header }: RowReader): CsvNode {
  if (second) {
    const hint = 't.array(…) as the type, or readValues, would read them all';
    throw new ParseError('Expected one row, found more', positionOfCell(second, -1), hint);
  }
  if (row || !header) return row ? checkedNode(row) : adopt({}, undefined, -1);
  return rowNode(new Row(header.batch, header.record.emptied(), header.line));
}

/** Under `at`, the type says nothing of the header, and every dot in it leads into an object. */
const ANY_ROW = /* @__PURE__ */ new Field('', [{ wire: { kind: 'any', custom: true } }]);

export function parse(input: unknown, settings: Settings, root: Root<Reader>): Document<CsvNode> {
  const text = decodeText(input, settings.limits, (bytes) => declaredEncoding(bytes, settings), ENCODING_HINT);
  const { at } = settings;
  const items = at ? undefined : fieldOfItems(root);
  const field = at && !/^\/\d+$/.test(at) ? ANY_ROW : (items ?? fieldOfRow(root));
  const reader = new RowReader(field, settings, root, items !== undefined);
  const rows = reader.push(text, true);
  const isList = items !== undefined || (at ? /^\/\d+(\/|$)/.test(at) : field.shape.any && rows.length !== 1);
  return {
    root: isList ? new CsvNode('list', rows.map(checkedNode), undefined, -1) : soleRow(rows, reader),
    source: sourceOf(([index]) => rows[isList ? Number(index) : 0]),
  };
}

class RowPiece implements Piece<CsvNode> {
  constructor(
    private readonly row: Row,
    private readonly reader: RowReader,
  ) {}

  get unfinished(): boolean {
    return this.row.record.fault?.isOpen === true;
  }

  parse(): Document<CsvNode> {
    const { row } = this;
    const { start, end } = row.record;
    if (end - start > row.batch.table.settings.limits.maxDocumentLength) throw this.reader.tooLong(row.line);
    return { root: checkedNode(row), source: sourceOf(() => row) };
  }
}

export function split(settings: Settings, root: Root<Reader>): Splitter<CsvNode> {
  const reader = new RowReader(fieldOfRow(root), settings, root, true);
  function* piecesOf(text: string, isLast: boolean): Iterable<Piece<CsvNode>> {
    for (const row of reader.push(text, isLast)) yield new RowPiece(row, reader);
    reader.checkRest();
  }
  return {
    push: (text) => piecesOf(text, false),
    end: () => piecesOf('', true),
    position: () => reader.position(),
    get outside() {
      return reader.table === undefined;
    },
  };
}
