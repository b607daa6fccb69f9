import type { ContentModel } from '../plan/content-model.js';
import type { XmlPlacement } from '../plan/placement.js';
import { nodeAt, type ParsedNode } from './node.js';

/**
 * Assigns each child to a property, as a validator matches an `xs:sequence`: to the first property that reads its name
 * and can take another element, starting from the property of the previous child.
 */
function assignChildren(parent: ParsedNode, contentModel: ContentModel): Map<XmlPlacement, ParsedNode[]> {
  const order = contentModel.placements;
  const catchAlls = contentModel.catchAllsOf('elements');
  const assigned = new Map<XmlPlacement, ParsedNode[]>();
  const takesMore = (each: XmlPlacement): boolean => !assigned.has(each) || (each.count !== 'one' && !each.wrapped);
  let position = 0;
  for (const child of parent.children) {
    const readers = contentModel.readersOf(child, parent.uri);
    const exact = readers.filter(({ uri }) => (uri ?? parent.uri) === child.uri);
    const candidates = [exact, readers].find((found) => found.length > 0) ?? catchAlls;
    if (candidates === catchAlls && !contentModel.isFreeElement(child, parent.uri)) continue;
    const chosen =
      candidates.find((each) => order.indexOf(each) >= position && takesMore(each)) ??
      candidates.find(takesMore) ??
      candidates.at(-1);
    if (!chosen) continue;
    assigned.get(chosen)?.push(child) ?? assigned.set(chosen, [child]);
    position = order.indexOf(chosen);
  }
  return assigned;
}

/** `parent` with only the children that fall to a property which shares their name with another. */
export function withAssignedChildren(parent: ParsedNode, placement: XmlPlacement): ParsedNode {
  return nodeAt(parent, parent.role, {
    children: assignChildren(parent, placement.contentModel as ContentModel).get(placement),
  });
}
