import { isBlank } from '../plan/characters.js';
import { XSI } from '../plan/names.js';

/**
 * - `element`, and `root` for a document's: may be read as text, as an object or as a list of its children.
 * - `scalar`: an attribute, or a piece of text.
 * - `hint`: an attribute for validators, such as `xsi:schemaLocation`, which does not make its element an object.
 * - `object`, `list`: can be read in only that way.
 * - `run`: all that an element has under one name, where no plan says whether that is a list.
 */
export type Role = 'root' | 'element' | 'scalar' | 'hint' | 'object' | 'list' | 'run';

export const NO_NODES: readonly XmlNode[] = [];

/** One class for all roles, so that the code that reads nodes sees one shape. */
export class XmlNode {
  /** The text after the last child: `undefined` for none, `null` for nil. User code may put any scalar here. */
  value: unknown = undefined;
  /** The parent's text between the previous child and this one. */
  lead: string | undefined = undefined;
  /** Whether some of its text is CDATA, and so no mere indentation. */
  verbatim = false;
  attributes: readonly XmlNode[] = NO_NODES;
  children: readonly XmlNode[] = NO_NODES;
  /** Its runs by name, once one is asked for. */
  runs: Map<string, XmlNode> | undefined = undefined;

  /**
   * @param uri `undefined` for what user code has made, which is at whatever place a property looks.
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
  place: XmlNode,
  role: Role,
  contents: Partial<Pick<XmlNode, 'value' | 'lead' | 'verbatim' | 'attributes' | 'children'>>,
): XmlNode {
  const node = new XmlNode(role, place.name, place.uri, place.offset);
  node.value = contents.value;
  node.lead = contents.lead;
  node.verbatim = contents.verbatim ?? false;
  node.attributes = contents.attributes ?? NO_NODES;
  node.children = contents.children ?? NO_NODES;
  return node;
}

/** `derive`, giving the same result each time. Unions know by a node's identity what they have bound already. */
export function stable<T = XmlNode>(derive: (node: XmlNode) => T): (node: XmlNode) => T {
  const derived = new WeakMap<XmlNode, T>();
  return (node) => derived.get(node) ?? (derived.set(node, derive(node)).get(node) as T);
}

const foremost = stable(
  ({ children, uri }) =>
    children.findLast((each) => each.uri === uri && each.role !== 'scalar') ?? (children.at(-1) as XmlNode),
);

/** The member of a run that stands for it where one value is wanted. Any other node stands for itself. */
export function single(node: XmlNode): XmlNode {
  if (node.role !== 'run') return node;
  return node.children.length > 1 ? foremost(node) : (node.children[0] as XmlNode);
}

export const isMany = ({ role, children }: XmlNode): boolean => role === 'run' && children.length > 1;

/** All of an element's own text, or `undefined` if it has none beyond the indentation of its children. */
export function textOf({ role, value, children, verbatim }: XmlNode): unknown {
  // An `object` may have borrowed its children, and the text between them is not its own.
  if (children.length === 0 || role === 'object' || (value !== undefined && typeof value !== 'string')) return value;
  let text = '';
  for (const { lead = '' } of children) text += lead;
  text += value ?? '';
  return verbatim || !isBlank(text) ? text : undefined;
}

export const hasAttributes = ({ attributes }: XmlNode): boolean =>
  attributes.length > 0 && attributes.some(({ role }) => role !== 'hint');

/** What an element has under each name, in any namespace. The attributes of `xsi` describe it, and are no data. */
export function runsOf(element: XmlNode): ReadonlyMap<string, XmlNode> {
  if (element.runs) return element.runs;
  const runs = new Map<string, XmlNode>();
  const add = (member: XmlNode): void => {
    const known = runs.get(member.name);
    if (known) {
      (known.children as XmlNode[]).push(member);
    } else {
      const run = new XmlNode('run', member.name, element.uri, member.offset);
      run.children = [member];
      runs.set(member.name, run);
    }
  };
  for (const attribute of element.attributes) if (attribute.uri !== XSI) add(attribute);
  for (const child of element.children) add(child);
  element.runs = runs;
  return runs;
}
