import type { Context, Selection } from '@mapwright/core/extension';
import { ColumnNames } from '../plan/column-names.js';
import type { ColumnPath, Field } from '../plan/field.js';

/** A column, a group of columns, or both where rows differ. */
export class Column {
  /** The place of its cell in a row's list, or -1. */
  id = -1;
  readonly children = new Map<string, Column>();
  /** What the model has for it, if that is one cell whatever its value. */
  declared: Field | undefined = undefined;
  /** Whether a row has had more than null in its own cell. */
  isUsed = false;

  constructor(readonly path: ColumnPath) {}

  get name(): string {
    return this.path.join('.');
  }

  child(key: string): Column {
    let child = this.children.get(key);
    if (!child) {
      child = new Column([...this.path, key]);
      this.children.set(key, child);
    }
    return child;
  }
}

/** The columns of a file that is being written. They come from the model, and then from rows that have more. */
export class Sheet {
  readonly root = new Column([]);
  private readonly models: { readonly field: Field; readonly group: Column }[] = [];
  private readonly ids = new Map<string, number>();
  private readonly owners = new Map<string, Column>();
  /** Present once no column can be added: the ids in the file's order, and what to advise for a value that has none. */
  private fixed: { readonly order: readonly number[]; readonly hint: string } | undefined;

  constructor(
    row: Field,
    private readonly selection: Selection | undefined,
    given: readonly string[] | undefined,
  ) {
    for (const [id, path] of (given ? ColumnNames.of(row).pathsOf(given) : []).entries())
      this.ids.set(path.join('.'), id);
    this.fixed = given && {
      order: [...given.keys()],
      hint: 'add it to the option header, or leave it out with except',
    };
    this.declare(row, this.root);
  }

  /** Adds the columns that a model declares inside a group. */
  declare(field: Field, group: Column): void {
    if (!field.shape.any) this.models.push({ field, group });
    if (this.selection && group !== this.root) return;
    for (const path of field.columns(this.selection)) {
      const column = path.reduce((outer, key) => outer.child(key), group);
      column.declared = path.reduce((outer, key) => outer.children.get(key) as Field, field);
      if (column.id < 0 && !this.owners.has(column.name)) this.allot(column);
    }
  }

  /** Gives a column a cell in each row, or reports why it cannot have one. A null needs none. */
  addCell(column: Column, isNull: boolean, context: Context): void {
    if (this.owners.has(column.name) || this.readsAsDeclared(column)) {
      const text = 'its column would read back as that of another property';
      if (!isNull) context.fail('invalid-value', text, undefined, 'rename one of them');
    } else if (!this.allot(column) && !isNull) {
      context.fail('invalid-value', 'the file has no column for it', undefined, this.fixed?.hint);
    }
  }

  /** Ends the adding of columns, and returns the header, unless that has been done. */
  fix(): string[] | undefined {
    if (this.fixed) return undefined;
    const columns = this.columns();
    const hint = "a stream's columns are those of its type and its first record, where a null is enough";
    const kept = new Set(columns);
    for (const column of this.owners.values()) if (!kept.has(column)) column.id = -1;
    this.ids.clear();
    this.owners.clear();
    for (const column of columns) this.owners.set(column.name, column);
    this.fixed = { order: columns.map(({ id }) => id), hint };
    return columns.map(({ name }) => name);
  }

  /** The ids of the columns in the file's order, once they are fixed. */
  get order(): readonly number[] {
    return this.fixed?.order ?? [];
  }

  /** The columns that have cells. One that stood for null where other rows have an object is not needed. */
  columns(group = this.root): Column[] {
    return [...group.children.values()].flatMap((column) => {
      const inner = this.columns(column);
      return column.id >= 0 && (column.isUsed || column.declared || inner.length === 0) ? [column, ...inner] : inner;
    });
  }

  /** Whether a reader would take a key that the model does not declare for a property, or for a part of one. */
  private readsAsDeclared({ path }: Column): boolean {
    return this.models.some(({ field, group }) => {
      if (!group.path.every((each, index) => each === path[index])) return false;
      const inside = path.slice(group.path.length);
      const others = field.columns(this.selection).map((each) => each.join('.'));
      const read = ColumnNames.of(field)
        .pathsOf([...others, inside.join('.')])
        .at(-1) as ColumnPath;
      const isNested = !!inside.at(-1)?.includes('.') && read.length > inside.length;
      return isNested || (read.length === inside.length && read.at(-1) !== inside.at(-1));
    });
  }

  private allot(column: Column): boolean {
    const { name } = column;
    column.id = this.fixed ? (this.ids.get(name) ?? -1) : this.owners.size;
    if (column.id >= 0) this.owners.set(name, column);
    return column.id >= 0;
  }
}
