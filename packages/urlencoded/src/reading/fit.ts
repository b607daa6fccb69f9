import type { Context, FAILED } from '@mapwright/core/extension';
import { isIndex } from '../keys.js';
import { ownOptions } from '../options.js';
import { type Shape, takesList, takesOne } from '../shapes.js';
import { isBlank, isSingle, type Node } from './node.js';

/** What a rule takes. */
export interface Demand {
  readonly shapes: ReadonlySet<Shape>;
  readonly optional: boolean;
  /** For a boolean: whether two fields are a hidden `false` and the checked box that overrides it. */
  readonly isCheckbox?: (hidden: Node, box: Node, context: Context) => boolean;
}

/** `undefined` means as if missing. */
type Fitted = Node | undefined | typeof FAILED;

/** Unions and object ids know a value by its node, so each node has one view of each kind. */
const VIEWS = { list: new WeakMap<Node, Node>(), object: new WeakMap<Node, Node>() };

function settle(node: Node, kind: 'list' | 'object', contents: Pick<Node, 'items' | 'members'>): Node {
  if (!VIEWS[kind].has(node)) VIEWS[kind].set(node, { kind, offset: node.offset, settled: true, ...contents });
  return VIEWS[kind].get(node) as Node;
}

/** A form whose rows can be removed leaves gaps in their indexes. */
function closeGaps(node: Node, members: ReadonlyMap<string, Node>, { shapes }: Demand, context: Context): Fitted {
  if (![...members.keys()].every(isIndex)) return node;
  if (shapes.has('tuple')) {
    return context.fail('invalid-value', 'expected items at fixed positions, found a gap in their indexes', node);
  }
  const { maxIndex } = ownOptions(context.settings);
  const indexed = Array.from(members, ([name, item]) => ({ index: Number(name), item }));
  if (indexed.some(({ index }) => index > Math.min(maxIndex, Number.MAX_SAFE_INTEGER))) {
    const text = `expected no index above ${maxIndex} in a list with gaps, found a higher one`;
    return context.fail('invalid-value', text, node, 'maxIndex sets the bound');
  }
  return settle(node, 'list', { items: indexed.sort((a, b) => a.index - b.index).map(({ item }) => item) });
}

/** Takes one value out of a list. Picking one of several unasked would let a proxy and a server disagree on which. */
function pickOne(node: Node, items: readonly Node[], demand: Demand, context: Context): Fitted {
  const [first, last] = [items[0], items.at(-1)];
  if (!first || !last) return demand.shapes.has('null') ? { kind: 'null' } : demand.optional ? undefined : node;
  if (!items.every(isSingle)) return node;
  const { duplicateKeys } = context.settings;
  const lastWins = duplicateKeys
    ? duplicateKeys === 'last'
    : items.length === 2 && demand.isCheckbox?.(first, last, context);
  if (items.length === 1 || lastWins) return fit(last, demand, context);
  const hint = "t.array(…) would take them all, or duplicateKeys: 'last' the last";
  return context.fail('duplicate', `expected one value, found ${items.length}`, items[1], hint);
}

function fitBlank(node: Node, { shapes, optional }: Demand): Fitted {
  const { kind, offset } = node;
  if (kind === 'null' && shapes.has('null')) return node;
  // Whether empty text is a value or the lack of one is for core's rules to say.
  if (shapes.has('text')) return kind === 'null' ? { kind: 'string', scalar: '', offset } : node;
  if (shapes.has('null')) return { kind: 'null', offset };
  return optional && !takesList(shapes) ? undefined : node;
}

/** A node in a shape that the rule takes, if it has one. If not, it is left for the rule to refuse. */
export function fit(node: Node, demand: Demand, context: Context): Fitted {
  const { shapes } = demand;
  const { kind, items, members, clash } = node;
  if (clash) return context.fail('wrong-type', `the key is used ${clash}`, node);
  if (node.settled || shapes.has('any')) return node;
  if (isBlank(node)) return fitBlank(node, demand);
  if (node.scalar instanceof Blob && shapes.has('text') && !shapes.has('file') && !takesList(shapes)) {
    return context.fail('wrong-type', 'expected text, found a file', node, 'the type File would take it');
  }

  const isList = takesList(shapes);
  // Where a union has both, the node's own kind decides, and not the order of the alternatives.
  if (members && shapes.has('object') && !(kind === 'list' && isList)) {
    return items || isList ? settle(node, 'object', { members }) : node;
  }
  if (!items) return members && isList ? closeGaps(node, members, demand, context) : node;
  if (isList) return shapes.has('object') || takesOne(shapes) ? settle(node, 'list', { items }) : node;
  return takesOne(shapes) ? pickOne(node, items, demand, context) : node;
}
