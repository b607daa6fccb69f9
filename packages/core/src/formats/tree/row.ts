// The JSON parser makes a row of an object whose keys the model knows: the values by position, and nothing of the keys
// that the model does not declare. Which keys those are is only a guess for speed. A rule that asks for more than a row
// holds gets its answer from a second parse of the document, so no result depends on the guess.

/** The keys that the rows of one kind have a position for. */
export interface Columns {
  readonly names: readonly string[];
  readonly positions: ReadonlyMap<string, number>;
}

/** Gives the object that starts at an offset of a document, whole. */
export interface WholeObjects {
  at(offset: number): Record<string, unknown>;
}

export class Row {
  declare readonly columns: Columns;
  /** `undefined` where the object lacks the key. */
  declare readonly values: readonly unknown[];
  /** Whether the object has other keys too. */
  declare readonly skipped: boolean;
  /** Present if it has, or if its keys came in another order than the columns'. */
  declare readonly whole: WholeObjects | undefined;
  declare readonly offset: number;

  constructor(columns: Columns, values: unknown[], skipped: boolean, whole: WholeObjects | undefined, offset: number) {
    this.columns = columns;
    this.values = values;
    this.skipped = skipped;
    this.whole = whole;
    this.offset = offset;
  }

  find(name: string): unknown {
    const position = this.columns.positions.get(name);
    if (position !== undefined) return this.values[position];
    const object = this.skipped ? this.whole?.at(this.offset) : undefined;
    return object && Object.hasOwn(object, name) ? object[name] : undefined;
  }

  /** The keys, in the order that a plain object would have. */
  keys(): string[] {
    if (this.whole) return Object.keys(this.whole.at(this.offset));
    const names = this.columns.names.filter((_, position) => this.values[position] !== undefined);
    const hasIndexes = names.some((name) => name.charCodeAt(0) <= 57);
    return hasIndexes ? Object.keys(Object.fromEntries(names.map((name) => [name, 0]))) : names;
  }

  /** Whether `test` holds for every key, as far as the row itself can tell. */
  hasOnly(test: (name: string) => boolean): boolean {
    return !this.skipped && this.columns.names.every((name, at) => this.values[at] === undefined || test(name));
  }
}
