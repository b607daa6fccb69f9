import type { Context, Output } from '@mapwright/core/extension';
import { encode } from '../escapes.js';
import { flawOf } from '../keys.js';

/** What is to be written. Text and names are escaped already. */
export type Written = string | null | WrittenList | WrittenObject;

export interface WrittenList {
  readonly items: readonly Written[];
  /** Whether its reader may not know that it is a list, unless the keys say so. */
  readonly explicit?: boolean;
}

export interface WrittenObject {
  readonly members: [name: string, value: Written][];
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

export const formOutput: Output<Written, WrittenObject, Slot> = {
  null: () => null,
  boolean: String,
  string: text,
  number: (value) => (Object.is(value, -0) ? '-0' : decimal(String(value))),
  decimal,
  raw: text,
  list: (items) => ({ items }),
  slot: (name) => ({ name, escaped: flawOf(name) ? undefined : encode(name) }),
  open: () => ({ members: [] }),
  add(object, { name, escaped }, value, context) {
    if (escaped === undefined) {
      context.enter(name);
      const hint = 't.embedded(…) around its object would write that as JSON';
      context.fail('invalid-value', `the name ${flawOf(name) ?? LONE_SURROGATE}`, undefined, hint);
      context.depth--;
    } else {
      object.members.push([escaped, value]);
    }
    return object;
  },
  close: (object) => object,
};
