import type { Context, FAILED } from '@mapwright/core';
import { isBlank } from '../plan/characters.js';
import { XSI } from '../plan/names.js';
import type { ByType, XmlPlacement } from '../plan/placement.js';
import { NO_NODES, nodeAt, runsOf, stable, textOf, XmlNode } from './node.js';

type Found = XmlNode | undefined | typeof FAILED;

const isAttribute = ({ role }: XmlNode): boolean => role === 'scalar' || role === 'hint';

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

/** Once an element has an index, going by it keeps the work linear however many names are asked for. */
const indexed = ({ runs }: XmlNode, name: string): readonly XmlNode[] | undefined =>
  runs && (runs.get(name)?.children ?? NO_NODES);

// These run for each property, where a loop with an index is measurably faster than `for…of`.
function findAttribute(element: XmlNode, name: string, uri: string | undefined): XmlNode | undefined {
  const known = uri === XSI ? undefined : indexed(element, name);
  const attributes = known ?? element.attributes;
  for (let index = 0; index < attributes.length; index++) {
    const each = attributes[index] as XmlNode;
    if (each.name === name && isAttribute(each) && isIn(each, uri)) return each;
  }
  for (const child of known ?? element.children) if (child.uri === undefined && child.name === name) return child;
  return undefined;
}

function findOne(element: XmlNode, name: string, uri: string | undefined, context?: Context): Found {
  const members = indexed(element, name) ?? element.children;
  let found: XmlNode | undefined;
  for (let index = members.length - 1; index >= 0; index--) {
    const member = members[index] as XmlNode;
    if (member.name !== name || !isIn(member, uri) || isAttribute(member)) continue;
    if (context?.settings.duplicateKeys !== 'fail') return member;
    if (found) return repeated(found, context);
    found = member;
  }
  return found;
}

const byLowerCase = stable((element) => {
  const groups = new Map<string, XmlNode[]>();
  for (const child of element.children) {
    const name = child.name.toLowerCase();
    groups.get(name)?.push(child) ?? groups.set(name, [child]);
  }
  return groups;
});

function findAll(element: XmlNode, name: string, uri: string | undefined, anyCase: boolean): readonly XmlNode[] {
  if (anyCase) {
    // Each spelling is asked for in turn. All the items are under that of the first, so that none is lost.
    const items = byLowerCase(element).get(name.toLowerCase());
    return items?.[0]?.name === name ? items.filter((item) => isIn(item, uri)) : NO_NODES;
  }
  let found: XmlNode[] | undefined;
  const { children } = element;
  for (let index = 0; index < children.length; index++) {
    const child = children[index] as XmlNode;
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

const runsByFirst = new WeakMap<XmlNode, XmlNode>();

/** Elements that may be a list or one value. The same ones give the same node, as with `stable`. */
function asRun(items: readonly XmlNode[]): XmlNode | undefined {
  const first = items[0];
  if (!first) return undefined;
  if (runsByFirst.get(first)?.children.length !== items.length) {
    runsByFirst.set(first, nodeAt(first, 'run', { children: items }));
  }
  return runsByFirst.get(first);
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
  if (placement.count === 'list' || (placement.count === 'either' && values.length > 1)) {
    return asList(values, placement);
  }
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
  if (byType) {
    const { anyCase, item } = placement;
    const isRespelled = anyCase && name !== item.name && name.toLowerCase() === item.name.toLowerCase();
    return isRespelled ? undefined : findByType(element, placement, byType, context);
  }
  if (count === 'one') return findOne(element, name, uri, context);
  const items = findAll(element, name, uri, placement.anyCase);
  return count === 'list' ? asList(items, placement) : asRun(items);
}

/** What an element has under a declared name, but where none of the properties of that name looks. */
export function findUnread(element: XmlNode, name: string, placements: readonly XmlPlacement[]): XmlNode | undefined {
  for (const member of runsOf(element).get(name)?.children ?? NO_NODES) {
    if (member.uri === undefined) continue;
    const form = isAttribute(member) ? 'attribute' : 'element';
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
