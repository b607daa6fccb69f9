import { type Context, FAILED, type Reader } from '@mapwright/core/extension';
import type { ParsedNode } from './node.js';

/** Gives the node to read in place of another, or reports why there is none. */
export type Transform = (node: ParsedNode, context: Context) => ParsedNode | typeof FAILED;

/** A reader that hands `inner` each node as `transform` makes it. */
export function transforming(inner: Reader, transform: Transform): Reader {
  return {
    ...inner,
    read(given, context, owner) {
      const node = transform(given as ParsedNode, context);
      return node === FAILED ? node : inner.read(node, context, owner);
    },
    update:
      inner.update &&
      ((target, given, context, owner) => {
        const node = transform(given as ParsedNode, context);
        return node === FAILED ? node : inner.update?.(target, node, context, owner);
      }),
  };
}
