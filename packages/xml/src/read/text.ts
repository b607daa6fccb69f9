import { isBlank } from '../plan/characters.js';
import type { ContentModel } from '../plan/content-model.js';
import type { XmlPlacement } from '../plan/placement.js';
import { contentText, nodeAt, type ParsedNode, textOf } from './node.js';

function allText(element: ParsedNode, includes?: (child: ParsedNode) => boolean): string {
  let text = '';
  for (const child of element.children)
    text += (child.textBefore ?? '') + (includes?.(child) === false ? '' : allText(child));
  return text + (contentText(element) ?? '');
}

/** An element's text with that of the markup inside it, which is the children that no property knows. */
function textWithNested(element: ParsedNode, contentModel: ContentModel): unknown {
  const own = textOf(element);
  // If the class has element properties and the element has no text, an unknown child is an unknown property and not
  // inline markup.
  const isRecord = isBlank(own) && contentModel.placements.some(({ form }) => form === 'element');
  if (isRecord || contentModel.catchAllsOf('elements').length > 0) return own;
  const text = allText(element, ({ name, uri }) => uri !== undefined && !contentModel.siblings.isKnown(name));
  return isBlank(text) ? own : text;
}

/** An element's content without the children that properties read, or that have a closed one's name. */
function freeContent(element: ParsedNode, contentModel: ContentModel): ParsedNode | undefined {
  const children: ParsedNode[] = [];
  let text = '';
  for (const child of element.children) {
    text += child.textBefore ?? '';
    if (!contentModel.isFreeElement(child, element.uri)) continue;
    children.push(nodeAt(child, child.role, { ...child, textBefore: text }));
    text = '';
  }
  if (children.length === 0 && textOf(element) === undefined) return undefined;
  return nodeAt(element, 'element', { children, value: text + (element.value ?? '') });
}

/** What `@XmlText` reads. Without a placement, it is the element's own text alone. */
export function findText(element: ParsedNode, placement?: XmlPlacement): ParsedNode | undefined {
  const contentModel = element.children.length > 0 && element.role !== 'object' ? placement?.contentModel : undefined;
  if (contentModel && placement?.catchAll) return freeContent(element, contentModel);
  const value = contentModel && placement?.includesNestedText ? textWithNested(element, contentModel) : textOf(element);
  return value === undefined ? undefined : nodeAt(element, 'scalar', { value });
}
