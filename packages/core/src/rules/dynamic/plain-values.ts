import type { Context } from '../../context/context.js';
import type { Input } from '../../contract/format.js';
import { FAILED } from '../../contract/rule.js';
import { exactNumber, numberNode, plainNumber } from '../../formats/tree/number-nodes.js';
import { Row } from '../../formats/tree/row.js';
import { treeInput } from '../../formats/tree/tree-input.js';
import { isBytes, isDate } from '../../model/built-ins.js';
import { setOwn } from '../../model/classes.js';
import { kindOfInstance } from '../../model/classification.js';
import { ExactNumber } from '../../model/exact-number.js';
import { sourceText } from '../scalars/number-text.js';

/** A scalar as `t.any` has it, which is a copy where one can be made. */
export function plainScalar(node: unknown, input: Input, context: Context): unknown {
  const scalar = input.scalar(node);
  if (typeof scalar === 'number' || scalar instanceof ExactNumber) {
    const { exactNumbers } = context.settings;
    if (typeof scalar === 'number' && Math.abs(scalar) <= Number.MAX_SAFE_INTEGER && !exactNumbers) return scalar;
    const text = sourceText(scalar, context);
    const value = text === undefined ? scalar : exactNumbers ? exactNumber(text) : plainNumber(text);
    const overflows = typeof value === 'number' && !Number.isFinite(value) && /\d/.test(text ?? '');
    return overflows
      ? context.fail(
          'lost-digits',
          'found a number beyond the range of a double',
          node,
          'exactNumbers, t.decimal or t.raw would keep it',
        )
      : value;
  }
  if (isDate(scalar)) return new Date(scalar);
  if (isBytes(scalar)) return new Uint8Array(scalar);
  if (scalar instanceof URL) return new URL(scalar);
  // A form's file cannot be changed, so it may be shared. Nor can another library's value, such as an id, be copied.
  if (input.kind(node) !== 'other' || scalar instanceof Blob) return scalar;
  const isValue = input === treeInput && typeof node === 'object' && kindOfInstance(node as object) === 'scalar';
  return isValue ? node : context.mismatch('a plain value', node, input);
}

/** Copies a node into arrays and plain objects, with each scalar as `leaf` makes it. */
export function copyTree(node: unknown, input: Input, context: Context, leaf: (node: unknown) => unknown): unknown {
  const kind = input.kind(node);
  if (kind !== 'list' && kind !== 'object') return kind === 'null' ? null : leaf(node);
  context.open();
  const copy = (child: unknown, key: string | number): unknown => {
    context.enter(key);
    const value = context.full ? FAILED : copyTree(child, input, context, leaf);
    context.depth--;
    return value;
  };
  if (kind === 'list') return Array.from(input.items(node) ?? [], copy);
  const object = {};
  for (const key of input.keys(node)) {
    const child = input.find(node, key);
    if (child !== undefined) setOwn(object, key, copy(child, key));
  }
  return object;
}

const isPlainAlready = (node: unknown): boolean =>
  typeof node === 'number' ? Math.abs(node) <= Number.MAX_SAFE_INTEGER : typeof node !== 'object' || node === null;

/** Whether a node and all in it, within so many levels, are plain values. */
function isAllPlain(node: unknown, levels: number): boolean {
  if (typeof node !== 'object' || node === null) return isPlainAlready(node);
  if (levels <= 0) return false;
  if (Array.isArray(node)) return node.every((item) => isAllPlain(item, levels - 1));
  if (node instanceof ExactNumber || node instanceof Row) return false;
  for (const key in node) if (!isAllPlain((node as Record<string, unknown>)[key], levels - 1)) return false;
  return true;
}

/** A node of our own JSON parsers as plain values. Only what holds an inexact number is copied. */
export function parsedValue(node: unknown, context: Context): unknown {
  const levels = Math.min(context.maxDepth - context.depth, 100);
  return isAllPlain(node, levels) ? node : withPlainNumbers(node, context);
}

function withPlainNumbers(node: unknown, context: Context): unknown {
  const isScalar = typeof node !== 'object' || (!Array.isArray(node) && node instanceof ExactNumber);
  if (isScalar) return plainScalar(node, treeInput, context);
  if (node instanceof Row) return plainValue(node, treeInput, context);
  context.open();
  const children = node as Record<string, unknown>;
  let copy: object | undefined;
  const visit = (key: string | number): void => {
    context.enter(key);
    const value = withPlainNumbers(children[key], context);
    context.depth--;
    if (value === children[key]) return;
    copy ??= Array.isArray(node) ? [...node] : { ...node };
    setOwn(copy, String(key), value);
  };
  if (Array.isArray(node)) {
    for (let index = 0; index < node.length && !context.full; index++) if (!isPlainAlready(node[index])) visit(index);
  } else {
    for (const key in children) {
      if (!isPlainAlready(children[key]) && Object.hasOwn(children, key) && !context.full) visit(key);
    }
  }
  return copy ?? node;
}

/** A node as plain values, for user code to look at. */
export function plainValue(node: unknown, input: Input, context: Context): unknown {
  return node === undefined ? undefined : copyTree(node, input, context, (leaf) => plainScalar(leaf, input, context));
}

/** A node as plain values in which every number keeps its text. */
export function exactValue(node: unknown, input: Input, context: Context): unknown {
  return copyTree(node, input, context, (leaf) => {
    const text = sourceText(input.scalar(leaf), context);
    return text === undefined ? plainScalar(leaf, input, context) : numberNode(text);
  });
}
