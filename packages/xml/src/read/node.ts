import { isBlank } from '../plan/characters.js';
import { XSI } from '../plan/names.js';
import type { NamespaceScope } from '../plan/namespace-scope.js';

/**
 * - `element`, and `root` for a document's: may be read as text, as an object or as a list of its children.
 * - `scalar`: an attribute, or a piece of text.
 * - `hint`: an attribute for validators, such as `xsi:schemaLocation`, which does not make its element an object.
 * - `object`, `list`: can be read in only that way.
 * - `whole`: holds one element, which only `xmlNode` may read.
 * - `group`: an element's attributes and children of one name, where no plan says whether they are a list.
 */
export type Role = 'root' | 'element' | 'scalar' | 'hint' | 'object' | 'list' | 'whole' | 'group';

export const NO_NODES: readonly ParsedNode[] = [];

/** One class for all roles, so that the code that reads nodes sees one shape. */
export class ParsedNode {
  /** The text after the last child: `undefined` for none, `null` for nil. User code may put any scalar here. */
  value: unknown = undefined;
  /** The parent's text between the previous child and this one. */
  textBefore: string | undefined = undefined;
  /** Whether some of its text is CDATA, and so no mere indentation. */
  hasCData = false;
  attributes: readonly ParsedNode[] = NO_NODES;
  children: readonly ParsedNode[] = NO_NODES;
  /** The declarations in force. An attribute gets those of its element when it is found. */
  scope: NamespaceScope | undefined = undefined;
  /** Its groups by name, once one is asked for. */
  groups: Map<string, ParsedNode> | undefined = undefined;

  /**
   * @param uri `undefined` for a node from user code, which matches a property in any form and namespace.
   * @param offset Where its start tag or its quoted value ends in the text, or -1.
   */
  constructor(
    readonly role: Role,
    readonly name: string,
    public uri: string | undefined,
    readonly offset: number,
  ) {}
}

/** A node with the name and position of `place`, and nothing in it but `contents`. */
export function nodeAt(
  place: ParsedNode,
  role: Role,
  contents: Partial<Pick<ParsedNode, 'value' | 'textBefore' | 'hasCData' | 'attributes' | 'children'>>,
): ParsedNode {
  const node = new ParsedNode(role, place.name, place.uri, place.offset);
  node.scope = place.scope;
  node.value = contents.value;
  node.textBefore = contents.textBefore;
  node.hasCData = contents.hasCData ?? false;
  node.attributes = contents.attributes ?? NO_NODES;
  node.children = contents.children ?? NO_NODES;
  return node;
}

/** Caches `derive` by node. Unions compare nodes by identity to know what they have already bound. */
export function memoize<T = ParsedNode>(derive: (node: ParsedNode) => T): (node: ParsedNode) => T {
  const derived = new WeakMap<ParsedNode, T>();
  return (node) => derived.get(node) ?? (derived.set(node, derive(node)).get(node) as T);
}

const preferredMember = memoize(
  ({ children, uri }) =>
    children.findLast((each) => each.uri === uri && each.role !== 'scalar') ?? (children.at(-1) as ParsedNode),
);

/** The member of a group to use where one value is wanted. Any other node is returned as it is. */
export function single(node: ParsedNode): ParsedNode {
  if (node.role !== 'group') return node;
  return node.children.length > 1 ? preferredMember(node) : (node.children[0] as ParsedNode);
}

export const isMany = ({ role, children }: ParsedNode): boolean => role === 'group' && children.length > 1;

/** All of an element's own text, or `undefined` if it has none beyond the indentation of its children. */
export function textOf({ role, value, children, hasCData }: ParsedNode): unknown {
  // An `object` may have borrowed its children, and the text between them is not its own.
  if (children.length === 0 || role === 'object' || (value !== undefined && typeof value !== 'string')) return value;
  let text = '';
  for (const { textBefore = '' } of children) text += textBefore;
  text += value ?? '';
  return hasCData || !isBlank(text) ? text : undefined;
}

/** The text after an element's last child, even if the element is nil. */
export const contentText = ({ value, attributes }: ParsedNode): unknown =>
  value === null ? attributes.find(isNilAttribute)?.textBefore : value;

/** A nil element has null for a value, so any text that it has is kept as the `textBefore` of this attribute. */
export const isNilAttribute = ({ name, uri }: ParsedNode): boolean => name === 'nil' && uri === XSI;

export const isAttribute = ({ role }: ParsedNode): boolean => role === 'scalar' || role === 'hint';

export const hasAttributes = ({ attributes }: ParsedNode): boolean =>
  attributes.length > 0 && attributes.some(({ role }) => role !== 'hint');

/** What an element has under each name, in any namespace. The attributes of `xsi` describe it, and are no data. */
export function groupsOf(element: ParsedNode): ReadonlyMap<string, ParsedNode> {
  if (element.groups) return element.groups;
  const groups = new Map<string, ParsedNode>();
  const add = (member: ParsedNode): void => {
    const known = groups.get(member.name);
    if (known) {
      (known.children as ParsedNode[]).push(member);
    } else {
      const group = new ParsedNode('group', member.name, element.uri, member.offset);
      group.children = [member];
      groups.set(member.name, group);
    }
  };
  for (const attribute of element.attributes) {
    attribute.scope = element.scope;
    if (attribute.uri !== XSI) add(attribute);
  }
  for (const child of element.children) add(child);
  element.groups = groups;
  return groups;
}
