import type { NodeKind } from '@mapwright/core/extension';

/** The offset of a node that user code has made. */
export const NO_OFFSET = -1;

/** A value in a document. It never changes once it is composed, so an alias can be the very node of its anchor. */
export class ParsedNode {
  /** The text of a plain scalar with no standard tag, to which the declared type may give another meaning. */
  plain: string | undefined = undefined;
  items: readonly ParsedNode[] | undefined = undefined;
  members: ReadonlyMap<string, ParsedNode> | undefined = undefined;
  /** What few nodes have. It is kept apart so that the others stay small. */
  extras: Extras | undefined = undefined;
  /** The levels of collections in it, itself included. */
  height = 0;

  constructor(
    /** A scalar's kind is the one that YAML 1.2's core schema gives it. */
    readonly kind: NodeKind,
    readonly offset: number,
    readonly value?: unknown,
  ) {}
}

/** A tag that is none of YAML's own, with the node that it stands on. */
export interface CustomTag {
  readonly name: string;
  readonly content: ParsedNode;
}

export interface Extras {
  readonly tag?: CustomTag;
  /** A mapping's keys that are not strings in the core schema, by their text. */
  readonly typedKeys?: ReadonlyMap<string, ParsedNode>;
  /** A mapping's keys that only a merge key gave it, in the order of their precedence, with where each came from. */
  readonly mergedFrom?: ReadonlyMap<string, ParsedNode>;
  /** Whether it is an integer such as `010`, which is 8 in YAML 1.1 and 10 in YAML 1.2. */
  readonly mayBeOctal?: boolean;
  /** For a number beyond `maxNumberLength`. It is thrown only if the digits are taken for a number and not for text. */
  readonly tooLong?: () => Error;
}

export const stringNode = (text: string, offset: number): ParsedNode => new ParsedNode('string', offset, text);

export function listNode(items: readonly ParsedNode[], offset: number): ParsedNode {
  const node = new ParsedNode('list', offset);
  node.items = items;
  return node;
}

export function mappingNode(members: ReadonlyMap<string, ParsedNode>, offset: number): ParsedNode {
  const node = new ParsedNode('object', offset);
  node.members = members;
  return node;
}

/** Whether nothing at all is written for a value, as opposed to `null` or `~`. */
export const isEmpty = (node: ParsedNode): boolean => node.plain === '' && !node.extras;
