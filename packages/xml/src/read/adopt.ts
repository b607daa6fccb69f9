import { ExactNumber } from '@mapwright/core';
import { isBlank } from '../plan/characters.js';
import { TEXT, XSI } from '../plan/names.js';
import { groupsOf, hasAttributes, NO_NODES, nodeAt, ParsedNode, textOf } from './node.js';

const unplaced = (name: string): ParsedNode => new ParsedNode('element', name, undefined, -1);

const isLeaf = (plain: unknown): boolean =>
  typeof plain !== 'object' ||
  plain instanceof Date ||
  plain instanceof URL ||
  plain instanceof ExactNumber ||
  plain instanceof Uint8Array;

function itemsOf(plain: unknown): readonly unknown[] | undefined {
  return Array.isArray(plain) ? plain : plain instanceof Set ? [...plain] : undefined;
}

function adoptScalar(plain: unknown, old: ParsedNode): ParsedNode {
  const bare = old.children.length === 0 && !hasAttributes(old) && old.role !== 'list' && old.role !== 'object';
  const same = old.value === null ? plain === null : bare && plain === (old.value ?? '');
  if (same) return old;
  return nodeAt(old, old.role === 'scalar' ? 'scalar' : 'element', { value: plain, textBefore: old.textBefore });
}

function adoptList(items: readonly unknown[], old: ParsedNode): ParsedNode {
  const olds = old.role === 'list' || old.role === 'group' ? old.children : NO_NODES;
  const children = Array.from(items, (item, index) => adoptAt(item, olds[index] ?? unplaced(old.name)));
  const same = olds.length > 0 && children.length === olds.length && children.every((each, at) => each === olds[at]);
  return same ? old : nodeAt(old, 'list', { children, textBefore: old.textBefore });
}

/**
 * Matches `entries` to the old element's attributes and children. Returns the new node for each match, and the nodes
 * that are added.
 */
function adoptMembers(
  entries: readonly [string, unknown][],
  old: ParsedNode,
): [Map<ParsedNode, ParsedNode>, ParsedNode[]] {
  const kept = new Map<ParsedNode, ParsedNode>();
  const added: ParsedNode[] = [];
  for (const [name, value] of entries) {
    const olds = (old.role !== 'list' && groupsOf(old).get(name)?.children) || NO_NODES;
    const items = itemsOf(value);
    // Several of one name may be at different places, as <link> and <atom:link> are, and go back one by one.
    const isSpread = items && items.length > 1 && olds.length > 1;
    for (const [index, each] of (isSpread ? items : [value]).entries()) {
      const before = isSpread ? olds[index] : olds.at(-1);
      if (before) kept.set(before, adoptAt(each, before));
      else added.push(adoptAt(each, unplaced(name)));
    }
  }
  return [kept, added];
}

function adoptObject(plain: object, old: ParsedNode): ParsedNode {
  const all = (plain instanceof Map ? [...plain] : Object.entries(plain)).filter(([, value]) => value !== undefined);
  const entries = all.map(([key, value]): [string, unknown] => [String(key), value]);
  const text = entries.find(([name]) => name === TEXT)?.[1] ?? undefined;
  const [kept, added] = adoptMembers(
    entries.filter(([name]) => name !== TEXT),
    old,
  );
  const wasObject = old.role !== 'list' && old.value !== null && (old.children.length > 0 || hasAttributes(old));
  const sameText = wasObject && (text === undefined ? isBlank(textOf(old)) : text === textOf(old));

  const attributes = old.attributes.flatMap((each) => (each.uri === XSI ? each : (kept.get(each) ?? [])));
  const children: ParsedNode[] = [];
  // The text before a child that is dropped goes to the next one.
  let textBefore: string | undefined;
  for (const before of old.role === 'list' ? NO_NODES : old.children) {
    if (sameText && before.textBefore !== undefined) textBefore = (textBefore ?? '') + before.textBefore;
    const child = kept.get(before);
    if (!child) continue;
    children.push(child.textBefore === textBefore ? child : nodeAt(child, child.role, { ...child, textBefore }));
    textBefore = undefined;
  }
  const isSame = (now: readonly ParsedNode[], before: readonly ParsedNode[]): boolean =>
    now.length === before.length && now.every((each, index) => each === before[index]);
  if (sameText && added.length === 0 && isSame(attributes, old.attributes) && isSame(children, old.children)) {
    return old;
  }

  const value = !sameText ? text : textBefore === undefined ? old.value : textBefore + (old.value ?? '');
  const role = old.role === 'root' || (wasObject && old.role === 'element') ? old.role : 'object';
  return nodeAt(old, role, { ...old, value, attributes, children: [...children, ...added] });
}

function adoptAt(given: unknown, old: ParsedNode): ParsedNode {
  const plain = given ?? null;
  const items = itemsOf(plain);
  if (old.role === 'group' && !(items && old.children.length > 1)) {
    const member = old.children.at(-1) as ParsedNode;
    const node = adoptAt(plain, member);
    return node === member && old.children.length === 1 ? old : node;
  }
  if (items) return adoptList(items, old);
  return plain === null || isLeaf(plain) ? adoptScalar(plain, old) : adoptObject(plain, old);
}

/**
 * Turns plain values from user code into a node. Plain values have no attributes, namespaces, order or positions, so a
 * key that `original` also has takes those from it. A new key matches a property in any form and namespace.
 */
export function adopt(plain: unknown, original?: ParsedNode): ParsedNode {
  return adoptAt(plain, original ?? unplaced(''));
}
