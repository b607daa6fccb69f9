import type { Context, FAILED } from '@mapwright/core/extension';
import { isIndex } from '../keys.js';
import { urlEncodedOptions } from '../options.js';
import { type Shape, takesList, takesOne } from '../plan/shapes.js';
import { isBlank, isSingle, type ParsedNode } from './node.js';

/** The shapes of input that a rule accepts. */
export interface Expected {
  readonly shapes: ReadonlySet<Shape>;
  readonly optional: boolean;
  /** For a boolean: whether two fields are a hidden `false` and the checked box that overrides it. */
  readonly isCheckbox?: (hidden: ParsedNode, box: ParsedNode, context: Context) => boolean;
}

/** `undefined` means that the property is treated as missing. */
type Coerced = ParsedNode | undefined | typeof FAILED;

/** Unions and object ids compare nodes by identity, so a node's list view and object view are each made once. */
const VIEWS = { list: new WeakMap<ParsedNode, ParsedNode>(), object: new WeakMap<ParsedNode, ParsedNode>() };

function viewAs(
  node: ParsedNode,
  kind: 'list' | 'object',
  contents: Pick<ParsedNode, 'items' | 'members'>,
): ParsedNode {
  if (!VIEWS[kind].has(node)) VIEWS[kind].set(node, { kind, offset: node.offset, isFinal: true, ...contents });
  return VIEWS[kind].get(node) as ParsedNode;
}

/** A form whose rows can be removed leaves gaps in their indexes. */
function closeGaps(
  node: ParsedNode,
  members: ReadonlyMap<string, ParsedNode>,
  { shapes }: Expected,
  context: Context,
): Coerced {
  if (![...members.keys()].every(isIndex)) return node;
  if (shapes.has('tuple')) {
    return context.fail('invalid-value', 'expected items at fixed positions, found a gap in their indexes', node);
  }
  const { maxIndex } = urlEncodedOptions(context.settings);
  const indexed = Array.from(members, ([name, item]) => ({ index: Number(name), item }));
  if (indexed.some(({ index }) => index > Math.min(maxIndex, Number.MAX_SAFE_INTEGER))) {
    const text = `expected no index above ${maxIndex} in a list with gaps, found a higher one`;
    return context.fail('invalid-value', text, node, 'maxIndex sets the bound');
  }
  return viewAs(node, 'list', { items: indexed.sort((a, b) => a.index - b.index).map(({ item }) => item) });
}

/**
 * Takes one value from a repeated key. Several are an issue by default, since a proxy and a server might pick different
 * ones.
 */
function pickOne(node: ParsedNode, items: readonly ParsedNode[], expected: Expected, context: Context): Coerced {
  const [first, last] = [items[0], items.at(-1)];
  if (!first || !last) return expected.shapes.has('null') ? { kind: 'null' } : expected.optional ? undefined : node;
  if (!items.every(isSingle)) return node;
  const { duplicateKeys } = context.settings;
  const lastWins = duplicateKeys
    ? duplicateKeys === 'last'
    : items.length === 2 && expected.isCheckbox?.(first, last, context);
  if (items.length === 1 || lastWins) return coerceShape(last, expected, context);
  const hint = "t.array(…) would take them all, or duplicateKeys: 'last' the last";
  return context.fail('duplicate', `expected one value, found ${items.length}`, items[1], hint);
}

function coerceBlank(node: ParsedNode, { shapes, optional }: Expected): Coerced {
  const { kind, offset } = node;
  if (kind === 'null' && shapes.has('null')) return node;
  // Whether empty text is a value or the lack of one is for core's rules to say.
  if (shapes.has('text')) return kind === 'null' ? { kind: 'string', scalar: '', offset } : node;
  if (shapes.has('null')) return { kind: 'null', offset };
  return optional && !takesList(shapes) ? undefined : node;
}

/** Converts a node to a shape that the rule accepts. If there is none, the node is returned for the rule to refuse. */
export function coerceShape(node: ParsedNode, expected: Expected, context: Context): Coerced {
  const { shapes } = expected;
  const { kind, items, members, conflict } = node;
  if (conflict) return context.fail('wrong-type', `the key is used ${conflict}`, node);
  if (node.isFinal || shapes.has('any')) return node;
  if (isBlank(node)) return coerceBlank(node, expected);
  if (node.scalar instanceof Blob && shapes.has('text') && !shapes.has('file') && !takesList(shapes)) {
    return context.fail('wrong-type', 'expected text, found a file', node, 'the type File would take it');
  }

  const isList = takesList(shapes);
  // Where a union has both, the node's own kind decides, and not the order of the alternatives.
  if (members && shapes.has('object') && !(kind === 'list' && isList)) {
    return items || isList ? viewAs(node, 'object', { members }) : node;
  }
  if (!items) return members && isList ? closeGaps(node, members, expected, context) : node;
  if (isList) return shapes.has('object') || takesOne(shapes) ? viewAs(node, 'list', { items }) : node;
  return takesOne(shapes) ? pickOne(node, items, expected, context) : node;
}
