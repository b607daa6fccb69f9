import { isBlank } from '../plan/characters.js';
import type { Neighbours } from '../plan/neighbours.js';
import type { XmlPlacement } from '../plan/placement.js';
import { contentText, nodeAt, type ParsedNode, textOf } from './node.js';

function allText(element: ParsedNode, includes?: (child: ParsedNode) => boolean): string {
  let text = '';
  for (const child of element.children)
    text += (child.lead ?? '') + (includes?.(child) === false ? '' : allText(child));
  return text + (contentText(element) ?? '');
}

/** An element's text with that of the markup inside it, which is the children that no property knows. */
function runningText(element: ParsedNode, neighbours: Neighbours): unknown {
  const own = textOf(element);
  // Where the class has elements of its own and the document no text, an unknown child is one more of those.
  const isRecord = isBlank(own) && neighbours.placements.some(({ form }) => form === 'element');
  if (isRecord || neighbours.catchAllsOf('elements').length > 0) return own;
  const text = allText(element, ({ name, uri }) => uri !== undefined && !neighbours.siblings.isKnown(name));
  return isBlank(text) ? own : text;
}

/** An element's content without the children that properties read, or that have a closed one's name. */
function freeContent(element: ParsedNode, neighbours: Neighbours): ParsedNode | undefined {
  const children: ParsedNode[] = [];
  let text = '';
  for (const child of element.children) {
    text += child.lead ?? '';
    if (!neighbours.isFreeElement(child, element.uri)) continue;
    children.push(nodeAt(child, child.role, { ...child, lead: text }));
    text = '';
  }
  if (children.length === 0 && textOf(element) === undefined) return undefined;
  return nodeAt(element, 'element', { children, value: text + (element.value ?? '') });
}

/** What `@XmlText` reads. Without a placement, it is the element's own text alone. */
export function findText(element: ParsedNode, placement?: XmlPlacement): ParsedNode | undefined {
  const neighbours = element.children.length > 0 && element.role !== 'object' ? placement?.neighbours : undefined;
  if (neighbours && placement?.catches) return freeContent(element, neighbours);
  const value = neighbours && placement?.isProse ? runningText(element, neighbours) : textOf(element);
  return value === undefined ? undefined : nodeAt(element, 'scalar', { value });
}
