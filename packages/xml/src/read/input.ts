import type { Input, NodeKind } from '@mapwright/core/extension';
import { isBlank } from '../plan/characters.js';
import { ITEM, TEXT, XSI } from '../plan/names.js';
import type { XmlPlacement } from '../plan/placement.js';
import { adopt } from './adopt.js';
import { findPlaced } from './find-property.js';
import { groupsOf, hasAttributes, isMany, type ParsedNode, single, textOf } from './node.js';
import { findText } from './text.js';
import { explain, findUnmatched } from './unmatched.js';

/** Whether an element holds nothing but the `<item>`s of a list. */
export const isWrapper = (element: ParsedNode): boolean =>
  element.role === 'element' &&
  element.attributes.length === 0 &&
  element.children.every(({ name }) => name === ITEM) &&
  isBlank(textOf(element));

function kind(given: ParsedNode): NodeKind {
  const node = single(given);
  if (isMany(given) || node.role === 'list') return 'list';
  if (node.value === null) return 'null';
  if (node.role === 'object' || node.children.length > 0 || hasAttributes(node)) return 'object';
  const type = typeof (node.value ?? '');
  return type === 'string' || type === 'boolean' ? type : type === 'number' || type === 'bigint' ? 'number' : 'other';
}

function scalar(given: ParsedNode): unknown {
  const { role, children, value } = given;
  if (role === 'group') return children.length === 1 ? scalar(children[0] as ParsedNode) : undefined;
  if (children.length > 0 || value === null || role === 'list' || role === 'object') return undefined;
  return value ?? '';
}

/** Whether a group is a list, and not one element beside attributes or elements of other namespaces. */
const isRepeated = (group: ParsedNode): boolean =>
  isMany(group) && group.children.filter(({ role, uri }) => role !== 'scalar' && uri === group.uri).length !== 1;

function isObject(given: ParsedNode, declares?: (name: string) => boolean): boolean {
  if (given.role === 'group') return !(declares && isRepeated(given)) && isObject(single(given), declares);
  const { role, children, value } = given;
  if (value === null || role === 'list' || role === 'scalar' || role === 'hint' || role === 'whole') return false;
  return (
    children.length > 0 || role === 'object' || isBlank(value) || hasAttributes(given) || (declares?.(TEXT) ?? true)
  );
}

function items(node: ParsedNode): readonly ParsedNode[] | undefined {
  const { role, children } = node;
  if (role === 'list' || isMany(node)) return children;
  if (role === 'group') {
    // One element under a name is a list of one, unless it is written as the whole list.
    const only = children[0] as ParsedNode;
    return only.value === null ? undefined : only.role === 'list' || isWrapper(only) ? only.children : children;
  }
  return (role === 'element' || role === 'root') && node.value !== null && isBlank(textOf(node)) ? children : undefined;
}

function findAnywhere(given: ParsedNode, name: string): ParsedNode | undefined {
  const element = single(given);
  if (name === TEXT) return findText(element);
  // No element is called 0, so this is the `at` option asking for the first of what may be a list.
  if (name === '0' && given.role === 'group' && !groupsOf(element).has(name)) return element;
  return groupsOf(element).get(name);
}

/** Names are local ones. Only a placement tells an attribute from an element, and one namespace from another. */
export const xmlInput: Input<ParsedNode, XmlPlacement> = {
  textual: true,
  kind,
  scalar,
  isObject,
  items,
  adopt,
  isNull: (node) => (node.role === 'group' ? !isMany(node) && single(node).value === null : node.value === null),
  keys(node) {
    const element = single(node);
    const keys = [...groupsOf(element).keys()];
    if (!isBlank(textOf(element))) keys.push(TEXT);
    return keys;
  },
  find: (node, name, placement, context) =>
    placement
      ? findPlaced(single(node), name, placement, context)
      : (findAnywhere(node, name) ?? single(node).attributes.find((each) => each.uri === XSI && each.name === name)),
  unread: (node, name, placements) => findUnmatched(single(node), name, placements),
  explain: (node, name, placements) => explain(single(node), name, placements),
  hintFor: (expected, node) =>
    expected === 'a string' && !isMany(node) && single(node).role !== 'list' && single(node).children.length > 0
      ? 'innerXml would read its markup, or a class with @XmlText its text'
      : undefined,
};
