import type { ColumnPath, Field } from '../plan/field.js';

/** A column of a file, or a group of those whose names start alike, such as `address` for `address.city`. */
export class Column {
  private static count = 0;
  /** Lets a plan know it again without keeping it, and with it the text of its file, alive. */
  readonly id = Column.count++;
  /** The index of its own cell, or -1 if it is only a group. */
  index = -1;
  readonly children = new Map<string, Column>();
  /** The indexes of all cells in the group. */
  readonly inner: number[] = [];
  /** The other columns of the same property, under its aliases. */
  readonly twins: Column[] = [];

  /** `field` is absent where the model has no use for it. */
  constructor(readonly field: Field | undefined) {}

  /** The column under a key, which is made if need be. */
  child(key: string): Column {
    let child = this.children.get(key);
    if (!child) {
      const { field } = this;
      const declared = field?.children.get(key);
      child = new Column(declared ?? field?.others ?? (field?.shape.any ? field : undefined));
      for (const other of declared ? this.children.values() : []) {
        if (other.field !== declared) continue;
        other.twins.push(child);
        child.twins.push(other);
      }
      this.children.set(key, child);
    }
    return child;
  }
}

/** Adds the column at `index` to a row's. Returns the index of an earlier one of its name, where that would be read. */
export function addColumn(row: Column, path: ColumnPath, index: number): number | undefined {
  const column = path.reduce((outer, key) => {
    outer.inner.push(index);
    return outer.child(key);
  }, row);
  const earlier = column.field?.isOpen && column.index >= 0 ? column.index : undefined;
  column.index = index;
  return earlier;
}
