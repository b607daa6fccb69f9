import { nearestName } from '@mapwright/annotations';
import type { Context, FAILED, Input } from '@mapwright/core/extension';
import type { CsvPlacement } from '../plan/placement.js';
import { type Shape, takesList } from '../plan/shape.js';
import { cellNode, emptyNode, isStructured, textNode } from './cells.js';
import type { Column } from './columns.js';
import { adopt, CsvNode } from './node.js';
import { cellAt, isFilled, type Row } from './table.js';

/** A list or an object of a row, which is made once for each shape of rule that asks. */
function kept(row: Row, column: Column, kind: unknown, make: () => CsvNode): CsvNode {
  row.nodes ??= new Map();
  const known = row.nodes.get(column) as { kind: unknown; node: CsvNode } | undefined;
  const node = known && known.kind === kind ? known.node : make();
  row.nodes.set(column, { kind, node });
  return node;
}

const groupNode = (row: Row, column: Column): CsvNode =>
  kept(row, column, column, () => new CsvNode('object', column, row, column.inner[0] as number));

/** What a property is when all of its cells are empty. */
function emptyProperty(row: Row, column: Column, placement: CsvPlacement): CsvNode | undefined {
  if (column.twins.some((twin) => isFilled(row, twin))) return undefined;
  const index = column.index >= 0 ? column.index : (column.inner[0] as number);
  if (placement.takesNull) return new CsvNode('null', undefined, row, index);
  if (column.children.size > 0) return placement.optional ? undefined : groupNode(row, column);
  return placement.required ? emptyNode(placement.shape, row, index) : undefined;
}

/** The same for a name that is no property's. A row that is a map has every column; an any-setter skips it. */
function emptyEntry(row: Row, owner: Column, column: Column): CsvNode | undefined {
  if (column.field?.isPathKey) return groupNode(row, column);
  const { shape } = owner.field ?? {};
  const isMapRow = owner === row.batch.table.columns && shape?.objects.length === 0 && column.index >= 0;
  return isMapRow && shape.any !== 'custom' ? emptyNode(column.field?.shape as Shape, row, column.index) : undefined;
}

function findInRow(
  { row, content }: CsvNode,
  name: string,
  placement: CsvPlacement | undefined,
  context: Context | undefined,
): CsvNode | undefined | typeof FAILED {
  const column = (content as Column).children.get(name);
  if (!column || !row) return undefined;
  const { index, inner } = column;
  const cell = cellAt(row, index);
  if (inner.length > 0 && inner.some((each) => cellAt(row, each) !== null)) {
    if (cell === null || !context) return groupNode(row, column);
    return context.fail(
      'duplicate',
      'it has both a cell of its own and cells for its parts',
      textNode(cell, row, index),
    );
  }
  if (cell === null)
    return placement ? emptyProperty(row, column, placement) : emptyEntry(row, content as Column, column);
  const shape = placement ? placement.shape : column.field?.shape;
  if (!shape || !isStructured(shape)) {
    if (placement && inner.length + column.twins.length === 0) placement.remember((content as Column).id, name, index);
    return textNode(cell, row, index);
  }
  const kind = [shape.any, shape.scalar, takesList(shape)].join();
  return kept(row, column, kind, () => cellNode(cell, shape, row, index));
}

function explain(node: CsvNode, name: string): { text: string; hint: string } | undefined {
  const { columns } = node;
  if (!columns) return undefined;
  if (columns.children.has(name)) {
    return { text: 'its cell is empty', hint: 'an initial value, t.optional(…) or t.nullable(…) would allow that' };
  }
  const unknown = [...columns.children.keys()].filter((key) => !columns.field?.children.has(key));
  const near = nearestName(name, unknown);
  const index = near === undefined ? -1 : (columns.children.get(near) as Column).index;
  const hint = index >= 0 ? `@JsonAlias would take the like name of column ${index + 1}` : undefined;
  return { text: 'the file has no such column', hint: hint ?? 'an initial value or t.optional(…) would allow that' };
}

export const csvInput: Input<CsvNode, CsvPlacement> = {
  textual: true,
  kind: ({ kind }) => kind,
  isNull: ({ kind }) => kind === 'null',
  isObject: ({ kind }) => kind === 'object',
  scalar: ({ kind, content }) => (kind === 'list' || kind === 'object' ? undefined : content),
  items: ({ kind, content }) => (kind === 'list' ? (content as CsvNode[]) : undefined),
  keys(node) {
    const { kind, content, columns, row } = node;
    if (!columns || !row) return kind === 'object' ? [...(content as Map<string, CsvNode>).keys()] : [];
    const isThere = (column: Column): boolean =>
      isFilled(row, column) || (!column.field?.isPathKey && emptyEntry(row, columns, column) !== undefined);
    return [...columns.children].flatMap(([name, column]) => (isThere(column) ? [name] : []));
  },
  find(node, name, placement, context) {
    if (
      placement !== undefined &&
      node.kind === 'object' &&
      placement.group === (node.content as Column).id &&
      placement.name === name
    ) {
      const cell = cellAt(node.row as Row, placement.index);
      if (cell !== null) return textNode(cell, node.row as Row, placement.index);
      if (placement.takesNull) return new CsvNode('null', undefined, node.row, placement.index);
    }
    if (node.kind !== 'object') return undefined;
    return node.content instanceof Map ? node.content.get(name) : findInRow(node, name, placement, context);
  },
  explain,
  hintFor: (expected, { kind }) =>
    kind === 'string' && expected === 'an object'
      ? 'a cell holds an object as JSON, or a column holds each property'
      : undefined,
  adopt: (plain, original) => adopt(plain, original?.row, original?.index ?? -1),
};
