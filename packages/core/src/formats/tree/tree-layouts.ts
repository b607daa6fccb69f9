import type { Layout, Output } from '../../contract/format.js';
import { setOwn } from '../../model/classes.js';
import { parseExactly } from '../json/exact-parser.js';
import { exactNumber, numberNode, plainNumber } from './number-nodes.js';
import { treeInput } from './tree-input.js';

function treeOutput(
  decimal: (text: string) => unknown,
  inRaw: (text: string) => unknown,
): Output<unknown, object, string> {
  return {
    null: () => null,
    boolean: (value) => value,
    string: (value) => value,
    number: (value) => value,
    decimal,
    raw: (text, { settings }) => parseExactly(text, { limits: settings.limits }, inRaw),
    list: (items) => items,
    slot: (name) => name,
    open: () => ({}),
    add(members, name, node) {
      setOwn(members, name, node);
      return members;
    },
    close: (members) => members,
  };
}

const AS_TEXT = treeOutput(String, plainNumber);
const AS_IN_TREES = treeOutput(exactNumber, exactNumber);
const AS_NODES = treeOutput(numberNode, numberNode);

/** Plain values for users, in which a decimal stays its text or, under `exactNumbers`, is as `readTree` has it. */
export const PLAIN: Layout = { input: treeInput, output: ({ exactNumbers }) => (exactNumbers ? AS_IN_TREES : AS_TEXT) };

/** Plain values in which a decimal stays a number and keeps its digits. */
export const EXACT: Layout = { input: treeInput, output: () => AS_NODES };

/** `EXACT` for a value that is written only to be read back, where no rule of inclusion may leave a part of it out. */
export const COMPLETE: Layout = { ...EXACT };
