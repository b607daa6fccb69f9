/**
 * Where the cells of many records start and end in their text. A cell becomes a string only when it is read, so the rows
 * of a large file give the garbage collector little to trace.
 */
export class Bounds {
  /** Two for each cell. The start is complemented if the cell is quoted, and the end if it has doubled quotes. */
  offsets: Int32Array;
  length = 0;
  /** Whether the last record's cells were so short that testing each character is quicker than searching. */
  hasShortCells = false;
  /** What a search finds is good until it is passed. */
  private nextDelimiter = -1;
  private nextFeed = -1;
  private nextReturn = -1;

  /** `expected` is a guess at the number of cells, which spares growing. */
  constructor(
    readonly text: string,
    expected = 32,
  ) {
    this.offsets = new Int32Array(2 * Math.max(32, expected));
  }

  /** Where the unquoted cell at an offset ends. Offsets must be asked for in order. */
  endOfCell(at: number, delimiter: string): number {
    if (this.hasShortCells) return this.scan(at, delimiter.charCodeAt(0));
    if (this.nextDelimiter < at) this.nextDelimiter = this.next(delimiter, at);
    if (this.nextFeed < at) this.nextFeed = this.next('\n', at);
    if (this.nextReturn < at) this.nextReturn = this.next('\r', at);
    return Math.min(this.nextDelimiter, this.nextFeed, this.nextReturn);
  }

  private scan(from: number, delimiter: number): number {
    const { text } = this;
    for (let at = from; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === delimiter || code === 10 || code === 13) return at;
    }
    return text.length;
  }

  private next(character: string, from: number): number {
    const at = this.text.indexOf(character, from);
    return at < 0 ? this.text.length : at;
  }

  add(start: number, end: number): void {
    if (this.length === this.offsets.length) {
      const grown = new Int32Array(2 * this.length);
      grown.set(this.offsets);
      this.offsets = grown;
    }
    this.offsets[this.length++] = start;
    this.offsets[this.length++] = end;
  }
}

/** A quoted cell that does not end where it should. `at` is the offset of its opening quote. */
export interface Fault {
  readonly at: number;
  readonly isOpen: boolean;
  /** Set where `at` is instead the start of a line that has the closing quote of such a cell. */
  readonly isTail?: boolean;
}

/** One record of a file, which may take several lines. */
export class CsvRecord {
  constructor(
    private readonly bounds: Bounds,
    /** The index of its first offset in `bounds`. */
    private readonly first: number,
    readonly width: number,
    readonly start: number,
    /** The offset after its line break. */
    readonly end: number,
    /** How many line breaks it has, its last included. */
    readonly breaks: number,
    readonly fault: Fault | undefined,
  ) {}

  /** Null for a cell with nothing in it, and the empty string for `""`. */
  cell(index: number): string | null {
    if (index < 0 || index >= this.width) return null;
    const { offsets, text } = this.bounds;
    const start = offsets[this.first + 2 * index] as number;
    const end = offsets[this.first + 2 * index + 1] as number;
    if (start >= 0) return end > start ? text.slice(start, end) : null;
    if (end >= 0) return text.slice(~start + 1, end);
    let done = '';
    let from = ~start + 1;
    for (let quote = text.indexOf('"', from); quote < ~end; quote = text.indexOf('"', from)) {
      done += text.slice(from, quote + 1);
      from = quote + 2;
    }
    return done + text.slice(from, ~end);
  }

  cells(): (string | null)[] {
    return Array.from({ length: this.width }, (_, index) => this.cell(index));
  }

  /** The offset of a cell, or of the record if it has no such cell. */
  startOf(index: number): number {
    const start =
      index >= 0 && index < this.width ? (this.bounds.offsets[this.first + 2 * index] as number) : this.start;
    return start < 0 ? ~start : start;
  }

  isQuoted(index: number): boolean {
    return (this.bounds.offsets[this.first + 2 * index] as number) < 0;
  }

  /** Whether it has nothing but delimiters and white space. `""` counts as nothing where all cells are quoted. */
  isEmpty(quotesAll: boolean): boolean {
    const code = this.bounds.text.charCodeAt(this.start);
    if (this.fault || (code >= 48 && code <= 57) || (code >= 97 && code <= 122)) return false;
    for (let index = 0; index < this.width; index++) {
      if (this.cell(index)?.trim() || (!quotesAll && this.isQuoted(index))) return false;
    }
    return true;
  }

  hasOddQuotes(): boolean {
    return this.bounds.text.slice(this.start, this.end).split('"').length % 2 === 0;
  }

  /** The same record with no cells. */
  emptied(fault?: Fault): CsvRecord {
    return new CsvRecord(this.bounds, this.first, 0, this.start, this.end, this.breaks, fault);
  }
}
