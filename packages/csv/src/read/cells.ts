import { LimitError, MapperError, ObjectMapper } from '@mapwright/core';
import { unescapeFormula } from '../formulas.js';
import { csvOptions } from '../options.js';
import { type Shape, shapeOf, takesList, takesObject } from '../plan/shape.js';
import { adopt, CsvNode } from './node.js';
import { cellAt, positionOfCell, type Row } from './table.js';

const json = /* @__PURE__ */ new ObjectMapper({ exactNumbers: true, duplicateKeys: 'fail' });

/** The list or object in a cell's JSON, or `undefined` if the text is something else. */
function jsonNode(text: string, shape: Shape, row: Row, index: number): CsvNode | undefined {
  const isWanted = shape.any || (text.startsWith('[') ? takesList(shape) : takesObject(shape));
  if (!isWanted || !/^[[{]/.test(text)) return undefined;
  try {
    const plain = json.readTree(text, { limits: row.batch.table.settings.limits });
    // Where text would do as well, only JSON that is written back the same may be taken for more.
    return (shape.any || shape.scalar) && json.writeValueAsString(plain) !== text
      ? undefined
      : adopt(plain, row, index);
  } catch (error) {
    if (!(error instanceof MapperError)) throw error;
    if (!(error instanceof LimitError)) return undefined;
    throw new LimitError(error.limit, 'The JSON in a cell is beyond a limit', positionOfCell(row, index));
  }
}

function plainOf({ kind, content }: CsvNode): unknown {
  if (kind === 'list') return (content as CsvNode[]).map(plainOf);
  if (!(content instanceof Map)) return content ?? null;
  return new Map([...content].map(([key, member]) => [key, plainOf(member)]));
}

/** A cell that has been taken for a list or an object, as its JSON again. Any other node is returned as it is. */
export function asJsonText(node: CsvNode): CsvNode {
  const isParsed = node.kind === 'list' || node.content instanceof Map;
  return isParsed ? node.respelled(json.writeValueAsString(plainOf(node))) : node;
}

/** The content of a node that `isOtherList`. */
export const OTHER_LIST: unique symbol = Symbol('other list');

/** Whether text is a list in another spelling, which must not pass for one item: broken JSON, or numbers with commas. */
function isOtherList(text: string, { items }: Shape, { batch }: Row): boolean {
  if (/^(\[.*\]|\{.*\})$/s.test(text) && !text.includes(';')) return true;
  return (
    text.includes(',') && !text.includes(';') && !csvOptions(batch.table.settings).decimal && shapeOf(items).number
  );
}

function splitList(text: string, row: Row, index: number): CsvNode {
  const items = text === '' ? [] : text.split(';');
  return new CsvNode(
    'list',
    items.map((item) => new CsvNode('string', item.trim(), row, index)),
    row,
    index,
  );
}

/** Whether a cell of this shape may be more than its text. */
export const isStructured = (shape: Shape): boolean => shape.any !== false || takesList(shape) || takesObject(shape);

export function textNode(cell: string, row: Row, index: number): CsvNode {
  const isEscaped = cell.charCodeAt(0) === 39 && csvOptions(row.batch.table.settings).escapeFormulas !== false;
  return new CsvNode('string', isEscaped ? unescapeFormula(cell) : cell, row, index);
}

/** The node of a cell that has text, as a value of a shape. */
export function cellNode(cell: string, shape: Shape, row: Row, index: number): CsvNode {
  const node = textNode(cell, row, index);
  const text = node.content as string;
  const structure = jsonNode(text, shape, row, index);
  if (structure || shape.any || shape.scalar) return structure ?? node;
  if (takesList(shape))
    return isOtherList(text, shape, row) ? new CsvNode('other', OTHER_LIST, row, index) : splitList(text, row, index);
  return text === '' && shape.values.length > 0 ? adopt({}, row, index) : node;
}

/** The node of an empty cell that must have a value, or `undefined` if the shape has none for it. */
export function emptyNode(shape: Shape, row: Row, index: number): CsvNode | undefined {
  if (shape.nullable || shape.any === 'plain') return new CsvNode('null', undefined, row, index);
  const hasEmpty = shape.emptyText || shape.any || (!shape.scalar && shape.items.length + shape.values.length > 0);
  return hasEmpty ? cellNode('', shape, row, index) : undefined;
}

const positionShapes = new WeakMap<Shape, Shape[]>();

/** The cells of a row whose values have no names, as the items of a list of a shape. */
export function nodesByPosition(list: Shape, row: Row): CsvNode[] {
  const shapes = positionShapes.get(list) ?? [];
  positionShapes.set(list, shapes);
  return Array.from({ length: row.record.width }, (_, index) => {
    const cell = cellAt(row, index);
    const at = list.tuples.length > 0 ? index : 0;
    shapes[at] ??= list.any ? list : shapeOf([...list.items, ...list.tuples.flatMap((rules) => rules[at] ?? [])]);
    if (cell !== null) return cellNode(cell, shapes[at], row, index);
    return emptyNode(shapes[at], row, index) ?? new CsvNode('null', undefined, row, index);
  });
}
