import { type Type, type TypeLike, t } from '@mapwright/annotations';
import type { Planner, Reader, Site } from '@mapwright/core/extension';
import { Field } from '../plan/field.js';
import type { CsvNode } from './node.js';
import { isFilled } from './table.js';

/**
 * `inner`, which reads a `t.union`, with only the types that have a use for all of a row's filled cells. Each row has the
 * columns of every type, so an earlier type would fit by its empty cells, and drop the filled ones.
 */
export function byFilledCells(inner: Reader, type: Type, site: Site, planner: Planner): Reader {
  let fields: Field[] | undefined;
  const narrowed = new Map<string, Reader>();

  function readerFor({ columns, row }: CsvNode): Reader {
    if (!columns || !row || inner.wire.kind !== 'union' || inner.wire.options.length !== type.of.length) return inner;
    fields ??= inner.wire.options.map((option) => new Field('', [option]));
    const declared = [...columns.children].filter(
      ([name, column]) => fields?.some(({ children }) => children.has(name)) && isFilled(row, column),
    );
    const fits = fields.map(
      (field) => !!field.others || !!field.shape.any || declared.every(([name]) => field.children.has(name)),
    );
    if (!fits.includes(true) || !fits.includes(false)) return inner;
    const key = fits.join();
    if (!narrowed.has(key)) {
      const types = type.of.filter((_, index) => fits[index]) as [TypeLike, ...TypeLike[]];
      narrowed.set(key, planner.reader(t.union(...types), site));
    }
    return narrowed.get(key) as Reader;
  }

  return { ...inner, read: (node, context, owner) => readerFor(node as CsvNode).read(node, context, owner) };
}
