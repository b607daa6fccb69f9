import { ExactNumber } from '@mapwright/core';
import type { NodeKind } from '@mapwright/core/extension';
import { Column } from './columns.js';
import type { Row } from './table.js';

/** A value in a file: a cell, something inside one, a group of cells, a row, or the list of rows. */
export class CsvNode {
  declare readonly kind: NodeKind;
  /** A scalar; a list's items; or an object's members, which a group of columns finds in the row. */
  declare readonly content: unknown;
  declare readonly row: Row | undefined;
  /** The index of its cell, or -1. */
  declare readonly index: number;

  constructor(kind: NodeKind, content: unknown, row: Row | undefined, index: number) {
    this.kind = kind;
    this.content = content;
    this.row = row;
    this.index = index;
  }

  /** Another scalar in the same place. */
  respelled(text: string): CsvNode {
    return new CsvNode('string', text, this.row, this.index);
  }

  get columns(): Column | undefined {
    return this.content instanceof Column ? this.content : undefined;
  }
}

const KINDS: Readonly<Record<string, NodeKind>> = {
  string: 'string',
  number: 'number',
  bigint: 'number',
  boolean: 'boolean',
};

/** Plain values as a node, all of which stands in one cell. */
export function adopt(plain: unknown, row: Row | undefined, index: number): CsvNode {
  const node = (kind: NodeKind, content: unknown): CsvNode => new CsvNode(kind, content, row, index);
  if (plain === null || plain === undefined) return node('null', undefined);
  if (plain instanceof ExactNumber) return node('number', plain);
  if (typeof plain !== 'object' || [Date, URL, Uint8Array].some((type) => plain instanceof type)) {
    return node(KINDS[typeof plain] ?? 'other', plain);
  }
  if (Array.isArray(plain) || plain instanceof Set)
    return node(
      'list',
      Array.from(plain, (item) => adopt(item, row, index)),
    );
  const members = new Map<string, CsvNode>();
  for (const [key, value] of plain instanceof Map ? plain : Object.entries(plain)) {
    if (value !== undefined) members.set(String(key), adopt(value, row, index));
  }
  return node('object', members);
}
