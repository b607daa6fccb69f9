import type { Type } from '@mapwright/annotations';
import { type Context, FAILED, type Planner, type Reader, type Site } from '@mapwright/core/extension';
import type { ParsedNode } from './node.js';

/** Wraps a reader in what XML needs for it, or returns it as it is. */
export type ReaderWrapper = (reader: Reader, type: Type, site: Site, planner: Planner) => Reader;

/** A reader that gives `inner` what `transform` makes of each node. */
export function transformNode(
  inner: Reader,
  transform: (node: ParsedNode, context: Context) => ParsedNode | typeof FAILED,
): Reader {
  const { update } = inner;
  return {
    ...inner,
    read(given, context, owner) {
      const node = transform(given as ParsedNode, context);
      return node === FAILED ? FAILED : inner.read(node, context, owner);
    },
    update:
      update &&
      ((target, given, context, owner) => {
        const node = transform(given as ParsedNode, context);
        return node === FAILED ? FAILED : inner.update?.(target, node, context, owner);
      }),
  };
}
