import type { Context } from '../context/context.js';
import type { Reader } from '../contract/rule.js';

/** Runs the inner rule, on `node` if that is given in place of the original. */
type Proceed = (node?: unknown) => unknown;

/** A reader that does `around` each read and each update of `inner`. */
export function wrapReader(
  inner: Reader,
  around: (node: unknown, context: Context, proceed: Proceed) => unknown,
): Reader {
  return {
    wire: inner.wire,
    type: inner.type,
    custom: inner.custom,
    empty: inner.empty,
    read: (node, context, owner) => around(node, context, (given = node) => inner.read(given, context, owner)),
    update:
      inner.update &&
      ((target, node, context, owner) =>
        around(node, context, (given = node) => inner.update?.(target, given, context, owner))),
  };
}
