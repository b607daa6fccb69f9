import { looksLikeNode } from './check-node.js';
import type { XmlNode } from './xml-node.js';

/**
 * A registered symbol, so that another copy of this package knows it. It is not enumerable, so a node stays plain data.
 */
const MARK = /* @__PURE__ */ Symbol.for('mapwright.xml.node');
const HIDDEN = { value: true };

/** Marks a node as read from XML. The mark is on its parts, so that a copy such as `{ ...node, name }` keeps it. */
export function markNode(node: XmlNode): XmlNode {
  const { attributes, children } = node;
  Object.defineProperty(attributes, MARK, HIDDEN);
  Object.defineProperty(children, MARK, HIDDEN);
  for (const child of children) if (typeof child !== 'string') markNode(child);
  return node;
}

/** Checks the mark as well as the shape: untrusted data may look like a node, and must not be written as markup. */
export const isMarkedNode = (value: unknown): boolean =>
  looksLikeNode(value) && (MARK in (value as XmlNode).attributes || MARK in (value as XmlNode).children);
