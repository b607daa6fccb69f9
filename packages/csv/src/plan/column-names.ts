import { DefinitionError } from '@mapwright/core';
import type { ColumnPath, Field } from './field.js';
import { takesObject } from './shape.js';

/** A name without what people vary in a header: case, spaces and the marks between words. */
const fold = (name: string): string =>
  name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s_.\-\p{Cf}]/gu, '');

/** The keys that a column's name leads to inside a field. A dot parts them only where the model has an object. */
function exactPath(field: Field, name: string, isRow: boolean): string[] {
  const { children, shape } = field;
  if (children.has(name)) return [name];
  for (const [key, child] of children) {
    if (!name.startsWith(`${key}.`) || (child.shape.scalar && !takesObject(child.shape))) continue;
    return [key, ...exactPath(child, name.slice(key.length + 1), false)];
  }
  if (shape.any === 'custom' || (shape.any && !isRow)) return name.split('.');
  const { others } = field;
  const dot = name.indexOf('.');
  return others && takesObject(others.shape) && dot > 0
    ? [name.slice(0, dot), ...exactPath(others, name.slice(dot + 1), false)]
    : [name];
}

const fieldAt = (row: Field, path: ColumnPath): Field | undefined =>
  path.reduce((outer: Field | undefined, key) => outer?.children.get(key), row);

/** A model with too many columns to write can still be read by exact names. */
function declaredColumns(row: Field): ColumnPath[] {
  try {
    return row.columns();
  } catch (error) {
    if (error instanceof DefinitionError) return [];
    throw error;
  }
}

/** Matches the names in a header to the columns that a model declares. */
export class ColumnNames {
  private static readonly known = new WeakMap<Field, ColumnNames>();

  static of(row: Field): ColumnNames {
    if (!ColumnNames.known.has(row)) ColumnNames.known.set(row, new ColumnNames(row));
    return ColumnNames.known.get(row) as ColumnNames;
  }

  readonly declared: readonly ColumnPath[];
  /** Null where two open columns fold to one name. */
  private readonly folded = new Map<string, ColumnPath | null>();

  private constructor(readonly row: Field) {
    this.declared = declaredColumns(row);
    const groups = new Map([['', [] as ColumnPath]]);
    for (const path of this.declared) {
      for (let length = 1; length < path.length; length++)
        groups.set(JSON.stringify(path.slice(0, length)), path.slice(0, length));
    }
    for (const outer of groups.values()) {
      for (const [name, field] of (fieldAt(row, outer) as Field).children) {
        const key = fold([...outer, name].join(''));
        const rival = this.folded.get(key);
        if (rival === undefined) this.folded.set(key, [...outer, name]);
        else if (rival && fieldAt(row, rival) !== field) this.folded.set(key, this.preferred(rival, [...outer, name]));
      }
    }
  }

  /** Of two paths that fold to one name, the open one. */
  private preferred(...paths: ColumnPath[]): ColumnPath | null {
    const open = paths.filter((path) => fieldAt(this.row, path)?.isOpen);
    return open.length > 1 ? null : (open[0] ?? paths[0] ?? null);
  }

  /** The path of a name that is spelled in another way than the model's, whole or up to a dot. */
  private nearPath(name: string): ColumnPath | undefined {
    const whole = this.folded.get(fold(name));
    if (whole) return whole;
    const dot = name.indexOf('.');
    const outer = dot > 0 ? this.folded.get(fold(name.slice(0, dot))) : undefined;
    const path = outer && exactPath(this.row, outer.join('.') + name.slice(dot), true);
    return path && path.length > 1 ? path : undefined;
  }

  /** The path of each name. One that is spelled exactly takes a column before one that only folds to it. */
  pathsOf(names: readonly string[]): ColumnPath[] {
    const exact = names.map((name) => exactPath(this.row, name, true));
    const taken = new Set(exact.map((path) => JSON.stringify(path)));
    return exact.map((path, index) => {
      const near = fieldAt(this.row, path) ? undefined : this.nearPath(names[index] as string);
      if (!near || !taken.has(JSON.stringify(near))) return near ?? path;
      // A closed property keeps every spelling of its name.
      return fieldAt(this.row, near)?.isOpen === false ? near : path;
    });
  }

  /** How many of the model's columns are among some names. */
  countIn(names: readonly string[]): number {
    const own = this.pathsOf(names).filter(([key]) => this.row.children.has(key as string));
    return new Set(own.map((path) => path.join('.'))).size;
  }
}
