import type { NodeKind } from '@mapwright/core/extension';
import { emptyNode, type ParsedNode } from './node.js';

const KINDS: Readonly<Record<string, NodeKind>> = {
  string: 'string',
  number: 'number',
  bigint: 'number',
  boolean: 'boolean',
};

const isLeaf = (value: object): boolean => [Blob, Date, URL, Uint8Array].some((type) => value instanceof type);

/** Plain values as a node. `visit` is told of each, with how deep it lies, so that it can hold the limits. */
export function adopt(plain: unknown, visit?: (value: unknown, depth: number) => void, depth = 0): ParsedNode {
  visit?.(plain, depth);
  if (plain === null || plain === undefined) return { kind: 'null' };
  if (typeof plain !== 'object' || isLeaf(plain)) return { kind: KINDS[typeof plain] ?? 'other', scalar: plain };

  const members = new Map<string, ParsedNode>();
  const isList = Array.isArray(plain) || plain instanceof Set;
  // A list keeps its indexes as names: user code may hand back a map that it was shown as a list.
  const entries = isList ? [...plain].entries() : plain instanceof Map ? plain : Object.entries(plain);
  for (const [key, value] of entries) {
    if (isList || value !== undefined) members.set(String(key), adopt(value, visit, depth + 1));
  }
  if (members.size === 0) return emptyNode(isList ? 'list' : 'object');
  return isList ? { kind: 'list', items: [...members.values()], members } : { kind: 'object', members };
}
