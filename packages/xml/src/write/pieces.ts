import type { ObjectWire, Writer } from '@mapwright/core';
import type { Name } from '../plan/names.js';
import type { XmlPlacement } from '../plan/placement.js';
import type { Tags } from './tags.js';

/** A name, ready to be written. */
export interface Slot extends Name {
  readonly placement: XmlPlacement;
  /** Whether XML can hold the name. */
  readonly valid: boolean;
  /** Its tags where it needs no prefix and no declaration. */
  readonly tags: Tags;
}

/** Text that has to be escaped, or to be CDATA. */
export class Text {
  constructor(
    readonly value: string,
    readonly cdata: boolean,
  ) {}
}

export class List {
  /**
   * What is known of the list where it is read. A `typed` one is read as a list however few its items, and `data`
   * as `t.any`. An `undeclared` one belongs to a class or an object that may be read with any type.
   */
  origin: 'typed' | 'data' | 'undeclared' = 'typed';

  constructor(readonly items: readonly Piece[]) {}
}

export class Members {
  /** Slots and their pieces, by turns. */
  readonly entries: (Slot | Piece)[] = [];
  /** Whether some are text, where indentation would change it. */
  hasText = false;
  hasElements = false;
  wire: ObjectWire<Writer> | undefined = undefined;
}

/**
 * A value that is written but not yet printed. Its name, its namespace and its indentation come from above, so the
 * text cannot be built from the leaves up. A string is text that needs no escaping anywhere.
 */
export type Piece = null | string | Text | List | Members;

export const isScalar = (piece: Piece): piece is string | Text => typeof piece === 'string' || piece instanceof Text;

export const textOf = (piece: string | Text): string => (typeof piece === 'string' ? piece : piece.value);

export function entriesOf({ entries }: Members): [Slot, Piece][] {
  return Array.from({ length: entries.length / 2 }, (_, at) => entries.slice(at * 2, at * 2 + 2) as [Slot, Piece]);
}
