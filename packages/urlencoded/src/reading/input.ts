import type { Input } from '@mapwright/core/extension';
import { adopt } from './adopt.js';
import { isBlank, isSingle, type Node } from './node.js';

/** A key that comes once is a list of one, unless it has no value. */
function loneItems(node: Node): readonly Node[] | undefined {
  if (node.settled || node.clash || !isSingle(node)) return undefined;
  // The item is no list in its turn, or a recursive type would never get to the end of it.
  return isBlank(node) ? [] : [{ ...node, settled: true }];
}

export const formInput: Input<Node> = {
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
