import type { Context, Output } from '@mapwright/core/extension';
import { encode } from '../escaping.js';
import { nameProblem } from '../keys.js';

/** What is to be written. Text and names are escaped already. */
export type OutputNode = string | null | ListNode | ObjectNode;

export interface ListNode {
  readonly items: readonly OutputNode[];
  /** Whether the keys must show that it is a list, as in `a[]=x`, because the declared type does not. */
  readonly explicit?: boolean;
}

export interface ObjectNode {
  readonly members: [name: string, value: OutputNode][];
}

interface Slot {
  readonly name: string;
  /** Absent if the name cannot be written. */
  readonly escaped: string | undefined;
}

const LONE_SURROGATE = 'has a lone surrogate, which UTF-8 cannot hold';

function text(value: string, context: Context): string {
  const escaped = encode(value);
  if (escaped === undefined) context.fail('invalid-value', `the text ${LONE_SURROGATE}`);
  return escaped ?? '';
}

const decimal = (digits: string): string => digits.replace('+', '%2B');

export const urlEncodedOutput: Output<OutputNode, ObjectNode, Slot> = {
  null: () => null,
  boolean: String,
  string: text,
  number: (value) => (Object.is(value, -0) ? '-0' : decimal(String(value))),
  decimal,
  raw: text,
  list: (items) => ({ items }),
  slot: (name) => ({ name, escaped: nameProblem(name) ? undefined : encode(name) }),
  open: () => ({ members: [] }),
  add(object, { name, escaped }, value, context) {
    if (escaped === undefined) {
      context.enter(name);
      const hint = 't.embedded(…) around its object would write that as JSON';
      context.fail('invalid-value', `the name ${nameProblem(name) ?? LONE_SURROGATE}`, undefined, hint);
      context.depth--;
    } else {
      object.members.push([escaped, value]);
    }
    return object;
  },
  close: (object) => object,
};
