import type { ObjectWire, Writer } from '@mapwright/core/extension';
import type { XmlNode } from '../content/xml-node.js';
import type { Name } from '../plan/names.js';
import type { XmlPlacement } from '../plan/placement.js';
import { clarkName, type QualifiedName } from '../plan/qualified-names.js';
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

/** Words with spaces between them, of which some are QNames. Those get their prefixes when they are printed. */
export class Names extends Text {
  constructor(readonly parts: readonly (QualifiedName | string)[]) {
    super(parts.map((part) => (typeof part === 'string' ? part : clarkName(part))).join(' '), false);
  }
}

/** An `XmlNode` that has been checked. */
export class WholeElement {
  constructor(readonly node: XmlNode) {}
}

/** The content of an element, parsed from `innerXml`. */
export class Fragment {
  constructor(readonly content: readonly (XmlNode | string)[]) {}
}

/** The entries of `@XmlAnyAttribute`. */
export class Attributes {
  readonly entries: [QualifiedName, string | Text][] = [];

  /** @param declarations The URIs of the prefixes that the values need. */
  constructor(readonly declarations: ReadonlyMap<string, string>) {}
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
export type Piece = null | string | Text | List | Members | WholeElement | Fragment | Attributes;

export const isScalar = (piece: Piece): piece is string | Text => typeof piece === 'string' || piece instanceof Text;

export const textOf = (piece: string | Text): string => (typeof piece === 'string' ? piece : piece.value);

export function entriesOf({ entries }: Members): [Slot, Piece][] {
  return Array.from({ length: entries.length / 2 }, (_, at) => entries.slice(at * 2, at * 2 + 2) as [Slot, Piece]);
}
