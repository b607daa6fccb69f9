import type { Columns, Row } from '../formats/tree/row.js';

/** Where rows have some keys. One rule may meet several kinds of row, as a subtype does that is also read on its own. */
export class KeyPositions {
  /** The kind of row that was met last, if any was. */
  columns: Columns | undefined = undefined;
  private found: readonly number[] | undefined = undefined;
  private readonly known = new WeakMap<Columns, readonly number[] | undefined>();

  constructor(private readonly keys: readonly (string | undefined)[]) {}

  /** The position of each key, or `undefined` if the columns lack one. */
  in(columns: Columns): readonly number[] | undefined {
    if (columns !== this.columns) this.turnTo(columns);
    return this.found;
  }

  /** A row's values, moved to the positions that another kind of row has them at. */
  moved(row: Row, to: readonly number[]): unknown[] | undefined {
    const from = this.in(row.columns);
    if (!from) return undefined;
    const values: unknown[] = [];
    for (let index = 0; index < to.length; index++) {
      if (this.keys[index] !== undefined) values[to[index] as number] = row.values[from[index] as number];
    }
    return values;
  }

  private turnTo(columns: Columns): void {
    if (!this.known.has(columns)) {
      const found = this.keys.map((key) => (key === undefined ? 0 : (columns.positions.get(key) ?? -1)));
      this.known.set(columns, found.includes(-1) ? undefined : found);
    }
    this.columns = columns;
    this.found = this.known.get(columns);
  }
}
