import type { Input } from '@mapwright/core/extension';
import { adopt } from './adopt.js';
import { isBlank, isSingle, type ParsedNode } from './node.js';

/** A key that comes once is a list of one, unless it has no value. */
function loneItems(node: ParsedNode): readonly ParsedNode[] | undefined {
  if (node.isFinal || node.conflict || !isSingle(node)) return undefined;
  // The item must not count as a list again, or a recursive type would never end.
  return isBlank(node) ? [] : [{ ...node, isFinal: true }];
}

export const urlEncodedInput: Input<ParsedNode> = {
  textual: true,
  kind: ({ kind }) => kind,
  isNull: ({ kind }) => kind === 'null',
  isObject: ({ members }) => members !== undefined,
  scalar: ({ scalar }) => scalar,
  items: (node) => node.items ?? loneItems(node),
  keys: ({ members }) => (members ? [...members.keys()] : []),
  find: ({ members }, name) => members?.get(name),
  adopt: (plain) => adopt(plain),
};
