import type { Layout, Output } from '../../contract/format.js';
import { setOwn } from '../../model/classes.js';
import { parseExactly } from '../json/exact-parser.js';
import { numberNode, plainNumber } from './exact-number.js';
import { treeInput } from './tree-input.js';

function treeLayout(decimal: (text: string) => unknown, inRaw: (text: string) => unknown): Layout {
  const output: Output<unknown, object, string> = {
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
  return { input: treeInput, output: () => output };
}

/** Plain values for users, in which a decimal stays its text. */
export const PLAIN: Layout = treeLayout(String, plainNumber);

/** Plain values in which a decimal stays a number and keeps its digits. */
export const EXACT: Layout = treeLayout(numberNode, numberNode);
