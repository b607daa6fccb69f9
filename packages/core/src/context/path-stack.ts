import type { Path } from '@mapwright/annotations';
import type { Input } from '../contract/format.js';

/** The object whose property a deserializer is reading. */
export interface Owner {
  readonly owner: unknown;
  readonly node: unknown;
  readonly input: Input;
  /** The length of the object's path. */
  readonly depth: number;
}

/** Where a call is in its document. */
export class PathStack {
  /** The path's keys, of which the first `depth` count. */
  keys: (string | number)[] = new Array(6);
  depth = 0;
  /** On writing, the list or object at each depth: for naming a cycle, and for telling a serializer its owner. */
  values: unknown[] | undefined = undefined;
  /** Those of `values` that are declared as records, and so own no properties. */
  records: unknown[] | undefined = undefined;
  /** On reading, set while a deserializer may ask for it. */
  owner: Owner | undefined = undefined;

  constructor(public maxDepth: number) {}

  /** Starts at the record `index` of a stream under the keys `around`. The depth limit counts from there. */
  startAt(around: readonly string[], index: number): void {
    for (const key of around) this.keys[this.depth++] = key;
    this.keys[this.depth++] = index;
    this.maxDepth += this.depth;
  }

  /** Notes that the value being written is a record. */
  noteRecord(record: unknown): void {
    this.records ??= [];
    this.records[this.depth] = record;
  }

  /** Runs `run` as if the call were at `path`. */
  at<T>(path: Path, run: () => T): T {
    const { keys, depth } = this;
    this.keys = [...path];
    this.depth = path.length;
    const value = run();
    this.keys = keys;
    this.depth = depth;
    return value;
  }
}
