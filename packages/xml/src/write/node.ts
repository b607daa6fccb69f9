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
export class TextNode {
  constructor(
    readonly value: string,
    readonly cdata: boolean,
  ) {}
}

/** Words with spaces between them, of which some are QNames. Those get their prefixes when they are printed. */
export class QNameText extends TextNode {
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
  readonly entries: [QualifiedName, string | TextNode][] = [];

  /** @param declarations The URIs of the prefixes that the values need. */
  constructor(readonly declarations: ReadonlyMap<string, string>) {}
}

export class ListNode {
  /**
   * How the list will be read back. `typed`: as a list, however few its items. `data`: as `t.any`. `undeclared`:
   * unknown, since the property that holds it has no declared type.
   */
  origin: 'typed' | 'data' | 'undeclared' = 'typed';

  constructor(readonly items: readonly OutputNode[]) {}
}

export class ObjectNode {
  /** Slots and their values, alternating. */
  readonly entries: (Slot | OutputNode)[] = [];
  /** Whether some are text, where indentation would change it. */
  hasText = false;
  hasElements = false;
  wire: ObjectWire<Writer> | undefined = undefined;
}

/**
 * A value that is written but not yet printed. An element's name, namespace and indentation depend on its parent, so
 * writing builds this tree and the printer then walks it from the root. A string is text that needs no escaping.
 */
export type OutputNode = null | string | TextNode | ListNode | ObjectNode | WholeElement | Fragment | Attributes;

export const isTextNode = (written: OutputNode): written is string | TextNode =>
  typeof written === 'string' || written instanceof TextNode;

export const textOf = (written: string | TextNode): string => (typeof written === 'string' ? written : written.value);

export function entriesOf({ entries }: ObjectNode): [Slot, OutputNode][] {
  return Array.from({ length: entries.length / 2 }, (_, at) => entries.slice(at * 2, at * 2 + 2) as [Slot, OutputNode]);
}
