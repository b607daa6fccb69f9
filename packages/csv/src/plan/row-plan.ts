import type { TypeLike } from '@mapwright/annotations';
import { DefinitionError } from '@mapwright/core';
import { type Root, type Rule, type Settings, selectionOf } from '@mapwright/core/extension';
import { csvOptions } from '../options.js';
import { Field } from './field.js';
import { shapeOf, takesList, takesObject } from './shape.js';

/** The field of rows that no type describes. */
export const UNTYPED_ROW: Field = /* @__PURE__ */ new Field('', [{ wire: { kind: 'any' } }]);

const rowFields = new WeakMap<Rule, Field>();
const itemFields = new WeakMap<Rule, Field>();

/** The field of rows that a root binds one at a time. */
export function fieldOfRow({ rule, planner }: Root<Rule>): Field {
  if (!rowFields.has(rule)) rowFields.set(rule, new Field('', [rule], planner));
  return rowFields.get(rule) as Field;
}

/** The field of the rows of a file that a root binds whole, or `undefined` if it binds no list. */
export function fieldOfItems(root: Root<Rule>): Field | undefined {
  const { rule, planner } = root;
  const { shape } = fieldOfRow(root);
  if (shape.items.length === 0 && shape.any !== 'plain') return undefined;
  if (!itemFields.has(rule)) itemFields.set(rule, new Field('', shape.any ? [rule] : shape.items, planner));
  return itemFields.get(rule);
}

/** Whether a row's cells have names, are the items of a list, or are one cell that is the value. */
export type RowKind = 'object' | 'list' | 'scalar';

export function rowKindOf({ shape }: Field, header: unknown): RowKind {
  if (takesObject(shape) || (shape.any && header !== false)) return 'object';
  return takesList(shape) || shape.any ? 'list' : 'scalar';
}

const namesOf = (row: Field, settings: Settings): string[] =>
  row.columns(selectionOf(settings)).map((path) => path.join('.'));

const NAME_THEM = "header: ['a', 'b'] would name them";

/**
 * The columns of a file with no header. They are those that the class writes, on reading too: if the two differed, a
 * file that it wrote would be read with its columns shifted.
 */
function impliedHeader(row: Field, settings: Settings, root: Root<Rule>): string[] {
  const { planner, layout } = root as Required<Root<Rule>>;
  const writers = row.shape.objects.map(({ type }) =>
    planner.writer(type as TypeLike, { layout, label: 'The row', traits: {} }),
  );
  const names = namesOf(new Field('', shapeOf(writers).any ? [] : writers), settings);
  const unwritten = namesOf(row, settings).find((name) => !names.includes(name));
  if (names.length > 0 && unwritten === undefined) return names;
  const reason = names.length > 0 ? `"${unwritten}" is read but not written` : 'the type declares none';
  throw new DefinitionError([`With header: false, the order of the columns is unknown, since ${reason}; ${NAME_THEM}`]);
}

/** The names of the columns, where they come from the options or the class because the file has no header. */
export function givenNames(
  row: Field,
  kind: RowKind | undefined,
  settings: Settings,
  root: Root<Rule>,
): readonly string[] | undefined {
  const { header } = csvOptions(settings);
  if (typeof header === 'object') return header;
  return header === false && kind === 'object' ? impliedHeader(row, settings, root) : undefined;
}
