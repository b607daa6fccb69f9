import type { Context } from '../../contract/context.js';
import type { Input } from '../../contract/format.js';
import { pointerOf } from '../../errors/issue.js';
import { ExactNumber } from '../../formats/tree/exact-number.js';
import { treeInput } from '../../formats/tree/tree-input.js';
import { copyTree, plainScalar } from '../dynamic/plain-values.js';
import { fillPlaceholders, hasPlaceholder } from './placeholders.js';

/** Input that has been handed to user code as plain values. */
export interface Exposure {
  readonly value: unknown;
  /** Binds values that user code gives back. Numbers that came from the input regain the text they had there. */
  bind(plain: unknown, read: (node: unknown) => unknown): unknown;
}

/** With `fill`, placeholders are filled in before user code sees them; otherwise when what it gives back is bound. */
export function expose(node: unknown, input: Input, context: Context, fill: boolean): Exposure {
  const { depth } = context;
  const here = (): string => pointerOf(context.keys.slice(depth, context.depth));
  const byPlace = new Map<string, unknown>();
  const byValue = new Map<unknown, unknown>();
  let spelled = false;

  const value = copyTree(node, input, context, (leaf) => {
    const scalar = input.scalar(leaf);
    if (fill && hasPlaceholder(scalar, context)) return fillPlaceholders(scalar, leaf, context);
    const plain = plainScalar(leaf, input, context);
    if (typeof plain !== 'number') return plain;
    spelled ||= scalar instanceof ExactNumber;
    byPlace.set(here(), scalar);
    // A number that user code has moved is known by its value; of two spellings, the longer loses nothing.
    if (String(scalar).length > String(byValue.get(plain) ?? '').length) byValue.set(plain, scalar);
    return plain;
  });

  const respell = (leaf: unknown): unknown => {
    if (typeof leaf !== 'number') return leaf;
    const original = byPlace.get(here());
    return Number(original) === leaf ? original : (byValue.get(leaf) ?? leaf);
  };

  return {
    value,
    bind: (plain, read) =>
      context.aside({ source: undefined, literal: context.literal || fill }, () =>
        read(input.adopt(spelled ? copyTree(plain, treeInput, context, respell) : plain)),
      ),
  };
}
