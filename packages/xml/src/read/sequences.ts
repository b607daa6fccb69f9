import type { Neighbours } from '../plan/neighbours.js';
import type { XmlPlacement } from '../plan/placement.js';
import { nodeAt, type ParsedNode } from './node.js';

/**
 * Gives each child to a property, as a validator matches a sequence: to the first that could read it and has room, from
 * the property of the previous child on.
 */
function shareOut(parent: ParsedNode, neighbours: Neighbours): Map<XmlPlacement, ParsedNode[]> {
  const order = neighbours.placements;
  const catchAlls = neighbours.catchAllsOf('elements');
  const shares = new Map<XmlPlacement, ParsedNode[]>();
  const hasRoom = (each: XmlPlacement): boolean => !shares.has(each) || (each.count !== 'one' && !each.wrapped);
  let position = 0;
  for (const child of parent.children) {
    const readers = neighbours.readersOf(child, parent.uri);
    const exact = readers.filter(({ uri }) => (uri ?? parent.uri) === child.uri);
    const candidates = [exact, readers].find((found) => found.length > 0) ?? catchAlls;
    if (candidates === catchAlls && !neighbours.isFreeElement(child, parent.uri)) continue;
    const chosen =
      candidates.find((each) => order.indexOf(each) >= position && hasRoom(each)) ??
      candidates.find(hasRoom) ??
      candidates.at(-1);
    if (!chosen) continue;
    shares.get(chosen)?.push(child) ?? shares.set(chosen, [child]);
    position = order.indexOf(chosen);
  }
  return shares;
}

/** `parent` with only the children that fall to a property which shares their name with another. */
export function shareOf(parent: ParsedNode, placement: XmlPlacement): ParsedNode {
  return nodeAt(parent, parent.role, { children: shareOut(parent, placement.neighbours as Neighbours).get(placement) });
}
