// XML does not show whether an element is one value, an item of a list or a wrapper. A property's placement does, so
// the functions here take it to find the property's attribute, text or elements, and return them as one node.

import { type Context, type FAILED, groupBy } from '@mapwright/core/extension';
import { findFreeAttributes } from '../content/any-attributes.js';
import { refuseLongUri } from '../content/long-uris.js';
import { isBlank } from '../plan/characters.js';
import type { ContentModel } from '../plan/content-model.js';
import { XSI } from '../plan/names.js';
import type { ByType, XmlPlacement } from '../plan/placement.js';
import { isAttribute, memoize, NO_NODES, nodeAt, ParsedNode } from './node.js';
import { namespaceFound } from './other-namespace.js';
import { withAssignedChildren } from './sequences.js';
import { findText } from './text.js';

type Found = ParsedNode | undefined | typeof FAILED;

const isIn = (node: ParsedNode, uri: string | undefined): boolean => node.uri === uri || node.uri === undefined;

/** Reports an element that is there again, where only one can be kept. */
export function repeated(element: ParsedNode, context: Context): typeof FAILED {
  const hint = "a t.array would read them all, or duplicateKeys: 'last' would let the last one win";
  return context.fail('duplicate', 'the element is there more than once', element, hint);
}

function listAt(place: ParsedNode, items: readonly ParsedNode[]): ParsedNode {
  const list = new ParsedNode('list', place.name, place.uri, place.offset);
  list.children = items;
  return list;
}

/** Once an element has an index, going by it keeps the work linear however many names are asked for. */
const indexed = ({ groups }: ParsedNode, name: string): readonly ParsedNode[] | undefined =>
  groups && (groups.get(name)?.children ?? NO_NODES);

// These run for each property, where a loop with an index is measurably faster than `for…of`.
function findAttribute(element: ParsedNode, name: string, uri: string | undefined): ParsedNode | undefined {
  const known = uri === XSI ? undefined : indexed(element, name);
  const attributes = known ?? element.attributes;
  for (let index = 0; index < attributes.length; index++) {
    const each = attributes[index] as ParsedNode;
    if (each.name !== name || !isAttribute(each) || !isIn(each, uri)) continue;
    each.scope = element.scope;
    return each;
  }
  for (const child of known ?? element.children) if (child.uri === undefined && child.name === name) return child;
  return undefined;
}

function findOne(element: ParsedNode, name: string, uri: string | undefined, context?: Context): Found {
  const members = indexed(element, name) ?? element.children;
  let found: ParsedNode | undefined;
  for (let index = members.length - 1; index >= 0; index--) {
    const member = members[index] as ParsedNode;
    if (member.name !== name || !isIn(member, uri) || isAttribute(member)) continue;
    if (context?.settings.duplicateKeys !== 'fail') return member;
    if (found) return repeated(found, context);
    found = member;
  }
  return found;
}

const byLowerCase = memoize((element) => groupBy(element.children, ({ name }) => name.toLowerCase()));

function findAll(element: ParsedNode, name: string, uri: string | undefined, anyCase: boolean): readonly ParsedNode[] {
  if (anyCase) {
    // Core asks for each letter case that the input has. All the items are returned for the first one, so that none is
    // lost or read twice.
    const items = byLowerCase(element).get(name.toLowerCase());
    return items?.[0]?.name === name ? items.filter((item) => isIn(item, uri)) : NO_NODES;
  }
  let found: ParsedNode[] | undefined;
  const { children } = element;
  for (let index = 0; index < children.length; index++) {
    const child = children[index] as ParsedNode;
    if (child.name !== name || !isIn(child, uri)) continue;
    if (found) found.push(child);
    else found = [child];
  }
  return found ?? NO_NODES;
}

/** Repeated elements as one node: a list, unless the only one is the list itself. */
function asList(items: readonly ParsedNode[], { nilIsItem }: XmlPlacement): ParsedNode | undefined {
  const first = items[0];
  if (!first) return undefined;
  const isWhole = items.length === 1 && (first.role === 'list' || (first.value === null && !nilIsItem));
  return isWhole ? first : listAt(first, items);
}

const groupsByFirst = new WeakMap<ParsedNode, ParsedNode>();

/** Elements that may be a list or one value. The same ones give the same node, as with `memoize`. */
function asGroup(items: readonly ParsedNode[]): ParsedNode | undefined {
  const first = items[0];
  if (!first) return undefined;
  if (groupsByFirst.get(first)?.children.length !== items.length) {
    groupsByFirst.set(first, nodeAt(first, 'group', { children: items }));
  }
  return groupsByFirst.get(first);
}

function objectOf(children: readonly ParsedNode[]): ParsedNode {
  const { uri, offset } = children[0] as ParsedNode;
  const object = new ParsedNode('object', '', uri, offset);
  object.children = children;
  return object;
}

/** An object that has `element` as its only key. */
export const objectHolding = memoize((element) => objectOf([element]));

const asWhole = memoize((element) => nodeAt(element, 'whole', { children: [element] }));

/** The values among the contents of `parent`, for a property whose elements are named after them. */
function valuesByType(parent: ParsedNode, placement: XmlPlacement, byType: ByType): ParsedNode[] {
  const { item, count, wrapped, contentModel } = placement;
  const values: ParsedNode[] = [];
  const keys: ParsedNode[] = [];
  let text = '';
  const endText = (): void => {
    if (text !== '' && byType.mixed) values.push(nodeAt(parent, 'scalar', { value: text }));
    text = '';
  };
  for (const child of parent.children) {
    text += child.textBefore ?? '';
    const hasOwnName = byType.readsOwnName && child.name === item.name && isIn(child, item.uri ?? parent.uri);
    const isValue = hasOwnName || byType.classes.hasChild(child, parent.uri);
    const isNode = !isValue && byType.keepsNodes && (wrapped || contentModel?.isFreeElement(child, parent.uri));
    if (!isValue && !isNode && !byType.isKey(child.name)) continue;
    endText();
    if (isNode) for (const each of child.role === 'list' ? child.children : [child]) values.push(asWhole(each));
    else if (isValue || count === 'list') values.push(isValue ? child : objectHolding(child));
    else keys.push(child);
  }
  text += parent.value ?? '';
  endText();
  if (values.length > 0 || keys.length === 0) return values;
  return [keys.length === 1 ? objectHolding(keys[0] as ParsedNode) : objectOf(keys)];
}

/** The children of a wrapper that are items. As anywhere, unqualified ones count where there are no others. */
export function itemsOf(wrapper: ParsedNode, { isItem, item }: XmlPlacement): readonly ParsedNode[] {
  if (!isItem) return wrapper.children;
  const inNamespace = (uri: string | undefined): ParsedNode[] =>
    wrapper.children.filter((child) => isItem(child.name) && isIn(child, uri));
  const items = inNamespace(item.uri ?? wrapper.uri);
  return items.length > 0 || item.uri !== undefined ? items : inNamespace('');
}

function unwrap(wrapper: ParsedNode, placement: XmlPlacement, context?: Context): Found {
  const { children, role, value } = wrapper;
  const { byType, isItem, statesNamespace } = placement;
  if (role === 'list' || value === null) return wrapper;
  // A wrapper with only text is passed on, for the list's rule to report.
  if (children.length === 0 && !isBlank(value) && !byType?.mixed) return wrapper;
  const items = byType ? valuesByType(wrapper, placement, byType) : itemsOf(wrapper, placement);
  // WCF has the items of an array in a namespace of their own, and an empty list would hide that all were missed.
  const missed = items.length === 0 && !statesNamespace && children.find(({ name }) => isItem?.(name));
  if (missed && context) {
    const { text, hint } = namespaceFound(missed, '@XmlElement');
    return context.fail('invalid-value', `expected the items of a list, ${text}`, missed, hint);
  }
  return items.length === 1 && items[0]?.role === 'list' ? items[0] : listAt(wrapper, items);
}

function findByType(element: ParsedNode, placement: XmlPlacement, byType: ByType, context?: Context): Found {
  const values = valuesByType(element, placement, byType);
  if (placement.count === 'list' || (placement.count === 'either' && values.length > 1)) {
    return asList(values, placement);
  }
  const last = values.at(-1);
  if (context && byType.keepsNodes && values.some(({ name }) => name !== last?.name)) {
    return context.fail('wrong-type', 'expected one element, found several', last, 'a t.array would read them all');
  }
  return last && values.length > 1 && context?.settings.duplicateKeys === 'fail' ? repeated(last, context) : last;
}

/**
 * The namespace in which a property reads its elements. One that names none looks in its parent's, and failing that
 * takes unqualified elements, which is what a schema's local elements are by default.
 */
export function uriToRead(element: ParsedNode, name: string, { uri, contentModel }: XmlPlacement): string | undefined {
  if (uri !== undefined || !element.uri) return uri ?? element.uri;
  const members = indexed(element, name) ?? element.children;
  let hasUnqualified = false;
  for (let index = 0; index < members.length; index++) {
    const member = members[index] as ParsedNode;
    if (member.name !== name || isAttribute(member)) continue;
    if (member.uri === element.uri) return element.uri;
    hasUnqualified ||= member.uri === '';
  }
  return hasUnqualified && contentModel?.mayReadUnqualified(name) ? '' : element.uri;
}

function findNamed(
  element: ParsedNode,
  name: string,
  uri: string | undefined,
  placement: XmlPlacement,
  context?: Context,
): Found {
  const { count, wrapped } = placement;
  if (wrapped) {
    const wrapper = findOne(element, name, uri, context);
    return wrapper instanceof ParsedNode ? unwrap(wrapper, placement, context) : wrapper;
  }
  if (count === 'one') return findOne(element, name, uri, context);
  const items = findAll(element, name, uri, placement.anyCase);
  return count === 'list' ? asList(items, placement) : asGroup(items);
}

/** A property's node in the element of its object. */
export function findPlaced(parent: ParsedNode, name: string, placement: XmlPlacement, context?: Context): Found {
  const { form, byType } = placement;
  if (form === 'attribute') return findAttribute(parent, name, placement.uri);
  if (form === 'text') return findText(parent, placement);
  if (form === 'attributes') {
    const refused = context && refuseLongUri(parent, false, context);
    return refused ?? findFreeAttributes(parent, placement.contentModel as ContentModel);
  }
  const element = placement.byPosition ? withAssignedChildren(parent, placement) : parent;
  if (byType && !placement.wrapped) {
    const { anyCase, item } = placement;
    const isRespelled = anyCase && name !== item.name && name.toLowerCase() === item.name.toLowerCase();
    return isRespelled ? undefined : findByType(element, placement, byType, context);
  }
  const found = findNamed(element, name, placement.uri ?? element.uri, placement, context);
  if (found !== undefined || placement.uri !== undefined || !element.uri) return found;
  return uriToRead(element, name, placement) === '' ? findNamed(element, name, '', placement, context) : undefined;
}
