import type { Context } from '../../context/context.js';
import type { Input } from '../../contract/format.js';
import { pointerOf } from '../../errors/issue.js';
import { numberNode } from '../../formats/tree/number-nodes.js';
import { treeInput } from '../../formats/tree/tree-input.js';
import { ExactNumber } from '../../model/exact-number.js';
import { copyTree, plainScalar } from '../dynamic/plain-values.js';
import { fillPlaceholders, hasPlaceholder } from './placeholders.js';

/** Input that has been handed to user code as plain values. */
export interface PlainInput {
  readonly value: unknown;
  /** Binds values that user code gives back. Numbers that came from the input regain the text they had there. */
  bind(plain: unknown, read: (node: unknown) => unknown): unknown;
}

/** The input's numbers, by the JSON Pointer of each. */
type Numbers = ReadonlyMap<string, number | ExactNumber>;

/** The text of a number that user code has moved, found by its value. It is doubtful if two texts have that value. */
function textOfMovedNumber(value: number, texts: ReadonlySet<string> = new Set()): unknown {
  const [longest = String(value), ...others] = [...texts].sort((a, b) => b.length - a.length);
  const doubtful = others.some((other) => !longest.startsWith(other) || /[^.0]/.test(longest.slice(other.length)));
  return doubtful ? new ExactNumber(String(value), true) : texts.size > 0 ? numberNode(longest) : value;
}

/** A copy of `plain` in which the numbers that came from the input have the text that they had there. */
function restoreNumberTexts(plain: unknown, numbers: Numbers, here: () => string, context: Context): unknown {
  const stayed = new Set<string>();
  const stays = (leaf: unknown): boolean => typeof leaf === 'number' && Number(numbers.get(here())) === leaf;
  copyTree(plain, treeInput, context, (leaf) => stays(leaf) && stayed.add(here()));
  const [moved, all] = [new Map<number, Set<string>>(), new Map<number, Set<string>>()];
  for (const [place, number] of numbers) {
    for (const texts of stayed.has(place) ? [all] : [all, moved]) {
      texts.set(Number(number), (texts.get(Number(number)) ?? new Set<string>()).add(String(number)));
    }
  }
  return copyTree(plain, treeInput, context, (leaf) => {
    if (typeof leaf !== 'number') return leaf;
    return stays(leaf) ? numbers.get(here()) : textOfMovedNumber(leaf, moved.get(leaf) ?? all.get(leaf));
  });
}

/** With `fill`, placeholders are filled in before user code sees them; otherwise when what it gives back is bound. */
export function toPlainInput(node: unknown, input: Input, context: Context, fill: boolean): PlainInput {
  const { depth } = context;
  const here = (): string => pointerOf(context.pathStack.keys.slice(depth, context.depth));
  const numbers = new Map<string, number | ExactNumber>();
  let spelled = false;

  const value = copyTree(node, input, context, (leaf) => {
    const scalar = input.scalar(leaf);
    if (fill && hasPlaceholder(scalar, context)) return fillPlaceholders(scalar, leaf, context);
    spelled ||= scalar instanceof ExactNumber && !context.settings.exactNumbers;
    return plainScalar(leaf, input, context);
  });
  if (spelled) {
    copyTree(node, input, context, (leaf) => {
      const scalar = input.scalar(leaf);
      if (typeof scalar === 'number' || scalar instanceof ExactNumber) numbers.set(here(), scalar);
    });
  }

  return {
    value,
    bind: (plain, read) =>
      context.withModes({ source: undefined, keepsPlaceholders: context.modes.keepsPlaceholders || fill }, () =>
        read(input.adopt(spelled ? restoreNumberTexts(plain, numbers, here, context) : plain, node)),
      ),
  };
}
