import { ExactNumber } from '@mapwright/core';
import type { NodeKind } from '@mapwright/core/extension';
import { listNode, mappingNode, NO_OFFSET, ParsedNode } from './node.js';

const KINDS: Readonly<Record<string, NodeKind>> = {
  string: 'string',
  number: 'number',
  bigint: 'number',
  boolean: 'boolean',
};

const isLeaf = (value: object): boolean => [ExactNumber, Date, URL, Uint8Array].some((type) => value instanceof type);

function adoptScalar(plain: unknown, original: ParsedNode | undefined): ParsedNode {
  const kind = plain === null ? 'null' : plain instanceof ExactNumber ? 'number' : (KINDS[typeof plain] ?? 'other');
  // A scalar that user code has left alone keeps its text, so that `007` is still `007` to a string.
  const isUnchanged = kind !== 'other' && original?.kind === kind && String(original.value) === String(plain);
  return isUnchanged ? original : new ParsedNode(kind, NO_OFFSET, plain);
}

/** Plain values from user code as a node. `original` is the node that they were made from. */
export function adopt(plain: unknown, original?: ParsedNode): ParsedNode {
  if (typeof plain !== 'object' || plain === null || isLeaf(plain)) return adoptScalar(plain ?? null, original);
  const offset = original?.offset ?? NO_OFFSET;
  if (Array.isArray(plain) || plain instanceof Set) {
    const items = Array.from(plain as Iterable<unknown>, (item, index) => adopt(item, original?.items?.[index]));
    return listNode(items, offset);
  }
  const members = new Map<string, ParsedNode>();
  for (const [key, value] of plain instanceof Map ? plain : Object.entries(plain)) {
    const name = key instanceof Date ? key.toJSON() : String(key);
    if (value !== undefined) members.set(name, adopt(value, original?.members?.get(name)));
  }
  const node = mappingNode(members, offset);
  if (original?.extras?.typedKeys) node.extras = { typedKeys: original.extras.typedKeys };
  return node;
}
