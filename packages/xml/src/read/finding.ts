import type { Context, FAILED } from '@mapwright/core';
import { isBlank } from '../plan/characters.js';
import type { ByType, XmlPlacement } from '../plan/placement.js';
import { NO_NODES, nodeAt, runsOf, stable, textOf, XmlNode } from './node.js';

type Found = XmlNode | undefined | typeof FAILED;

const isIn = (node: XmlNode, uri: string | undefined): boolean => node.uri === uri || node.uri === undefined;

/** Reports an element that is there again, where only one can be kept. */
export function repeated(element: XmlNode, context: Context): typeof FAILED {
  const hint = "a t.array would read them all, or duplicateKeys: 'last' would let the last one win";
  return context.fail('duplicate', 'the element is there more than once', element, hint);
}

function listAt(place: XmlNode, items: readonly XmlNode[]): XmlNode {
  const list = new XmlNode('list', place.name, place.uri, place.offset);
  list.children = items;
  return list;
}

export function findText(element: XmlNode): XmlNode | undefined {
  const value = textOf(element);
  return value === undefined ? undefined : nodeAt(element, 'scalar', { value });
}

function findAttribute({ attributes, children }: XmlNode, name: string, uri: string | undefined): XmlNode | undefined {
  for (const attribute of attributes) if (attribute.name === name && isIn(attribute, uri)) return attribute;
  for (const child of children) if (child.uri === undefined && child.name === name) return child;
  return undefined;
}

function findOne({ children }: XmlNode, name: string, uri: string | undefined, context?: Context): Found {
  let found: XmlNode | undefined;
  for (let index = children.length - 1; index >= 0; index--) {
    const child = children[index] as XmlNode;
    if (child.name !== name || !isIn(child, uri)) continue;
    if (context?.settings.duplicateKeys !== 'fail') return child;
    if (found) return repeated(found, context);
    found = child;
  }
  return found;
}

function findAll({ children }: XmlNode, name: string, uri: string | undefined): readonly XmlNode[] {
  let found: XmlNode[] | undefined;
  for (const child of children) {
    if (child.name !== name || !isIn(child, uri)) continue;
    if (found) found.push(child);
    else found = [child];
  }
  return found ?? NO_NODES;
}

/** Repeated elements as one node: a list, unless the only one is the list itself. */
function asList(items: readonly XmlNode[], { nilIsItem }: XmlPlacement): XmlNode | undefined {
  const first = items[0];
  if (!first) return undefined;
  const isWhole = items.length === 1 && (first.role === 'list' || (first.value === null && !nilIsItem));
  return isWhole ? first : listAt(first, items);
}

function findEither(element: XmlNode, name: string, uri: string | undefined): XmlNode | undefined {
  const items = findAll(element, name, uri);
  if (items.length === 0) return undefined;
  const run = runsOf(element).get(name) as XmlNode;
  return run.children.length === items.length ? run : narrowed(run, items);
}

const narrowedRuns = new WeakMap<XmlNode, XmlNode>();

/** `run` without the members that are at another place. It is remembered, as `stable` does. */
function narrowed(run: XmlNode, children: readonly XmlNode[]): XmlNode {
  const first = children[0] as XmlNode;
  if (!narrowedRuns.has(first)) narrowedRuns.set(first, nodeAt(run, 'run', { children }));
  return narrowedRuns.get(first) as XmlNode;
}

function objectOf(children: readonly XmlNode[]): XmlNode {
  const { uri, offset } = children[0] as XmlNode;
  const object = new XmlNode('object', '', uri, offset);
  object.children = children;
  return object;
}

/** An object that has `element` as its only key. */
export const holding = stable((element) => objectOf([element]));

/** The values among the contents of `parent`, for a property whose elements are named after them. */
function valuesByType(parent: XmlNode, { item, count }: XmlPlacement, byType: ByType): XmlNode[] {
  const values: XmlNode[] = [];
  const keys: XmlNode[] = [];
  let text = '';
  const endText = (): void => {
    if (text !== '' && byType.mixed) values.push(nodeAt(parent, 'scalar', { value: text }));
    text = '';
  };
  for (const child of parent.children) {
    text += child.lead ?? '';
    const isValue =
      byType.classes.has(child, parent.uri) || (child.name === item.name && isIn(child, item.uri ?? parent.uri));
    if (!isValue && !byType.isKey(child.name)) continue;
    endText();
    if (isValue || count === 'list') values.push(isValue ? child : holding(child));
    else keys.push(child);
  }
  text += parent.value ?? '';
  endText();
  if (values.length > 0 || keys.length === 0) return values;
  return [keys.length === 1 ? holding(keys[0] as XmlNode) : objectOf(keys)];
}

const isItem = (child: XmlNode, wrapper: XmlNode, { isItem: named, item }: XmlPlacement): boolean =>
  !named || (named(child.name) && isIn(child, item.uri ?? wrapper.uri));

function unwrap(wrapper: XmlNode, placement: XmlPlacement): XmlNode {
  const { children, role, value } = wrapper;
  const { byType } = placement;
  if (role === 'list' || value === null) return wrapper;
  // Text is no list, and the list's rule says so.
  if (children.length === 0 && !isBlank(value) && !byType?.mixed) return wrapper;
  const items = byType
    ? valuesByType(wrapper, placement, byType)
    : children.filter((child) => isItem(child, wrapper, placement));
  return items.length === 1 && items[0]?.role === 'list' ? items[0] : listAt(wrapper, items);
}

function findByType(element: XmlNode, placement: XmlPlacement, byType: ByType, context?: Context): Found {
  const values = valuesByType(element, placement, byType);
  if (placement.count === 'list' || (placement.count === 'either' && values.length > 1))
    return asList(values, placement);
  const last = values.at(-1);
  return last && values.length > 1 && context?.settings.duplicateKeys === 'fail' ? repeated(last, context) : last;
}

/** A property's node in the element of its object. */
export function findPlaced(element: XmlNode, name: string, placement: XmlPlacement, context?: Context): Found {
  const { form, count, wrapped, byType } = placement;
  if (form !== 'element') return form === 'text' ? findText(element) : findAttribute(element, name, placement.uri);
  const uri = placement.uri ?? element.uri;
  if (wrapped) {
    const wrapper = findOne(element, name, uri, context);
    return wrapper instanceof XmlNode ? unwrap(wrapper, placement) : wrapper;
  }
  if (byType) return findByType(element, placement, byType, context);
  if (count === 'one') return findOne(element, name, uri, context);
  return count === 'list' ? asList(findAll(element, name, uri), placement) : findEither(element, name, uri);
}

/** What an element has under a declared name, but where none of the properties of that name looks. */
export function findUnread(element: XmlNode, name: string, placements: readonly XmlPlacement[]): XmlNode | undefined {
  const attributes = new Set(element.attributes);
  for (const member of runsOf(element).get(name)?.children ?? NO_NODES) {
    if (member.uri === undefined) continue;
    const form = attributes.has(member) ? 'attribute' : 'element';
    const reader = placements.find((each) => each.form === form && member.uri === (each.uri ?? element.uri));
    if (!reader) return member;
    const stray =
      reader.wrapped && member.role !== 'list' && member.children.find((child) => !isRead(child, member, reader));
    if (stray) return stray;
  }
  return undefined;
}

function isRead(child: XmlNode, wrapper: XmlNode, placement: XmlPlacement): boolean {
  const { byType, item } = placement;
  if (!byType) return isItem(child, wrapper, placement);
  return byType.classes.has(child, wrapper.uri) || child.name === item.name || byType.isKey(child.name);
}
