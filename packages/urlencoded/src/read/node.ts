import type { NodeKind } from '@mapwright/core/extension';

/**
 * A value in a form. Its `kind` is how it reads with no type to go by, but the text leaves more open: one field may be
 * a list of one, and `a[0]` may be a map's entry.
 */
export interface ParsedNode {
  /** A file is `'other'`, and so is a conflict. */
  readonly kind: NodeKind;
  /** Where it starts, if it comes from text. */
  readonly offset?: number | undefined;
  readonly scalar?: unknown;
  /** Present if it can be a list. */
  readonly items?: readonly ParsedNode[];
  /** Present if it can be an object. */
  readonly members?: ReadonlyMap<string, ParsedNode>;
  /** Says how its key is used in two ways that exclude each other. */
  readonly conflict?: string;
  /** Whether its `kind` is final, so that it can no longer be coerced to another shape. */
  readonly isFinal?: boolean;
}

const NO_MEMBERS: ReadonlyMap<string, ParsedNode> = new Map();

/** A list or an object with nothing in it, either of which can be the other. */
export function emptyNode(kind: 'list' | 'object', offset?: number): ParsedNode {
  return { kind, offset, items: [], members: NO_MEMBERS };
}

/** Whether it is an empty field, or a key with no value at all. */
export function isBlank({ kind, scalar }: ParsedNode): boolean {
  return kind === 'null' || scalar === '';
}

export function isSingle({ kind }: ParsedNode): boolean {
  return kind !== 'list' && kind !== 'object';
}
