import { XSI } from '../plan/names.js';
import type { Neighbours } from '../plan/neighbours.js';
import type { XmlPlacement } from '../plan/placement.js';
import { itemsOf, uriToRead } from './finding.js';
import { isAttribute, NO_NODES, type ParsedNode, runsOf } from './node.js';
import { namespaceFound } from './other-namespace.js';

const membersOf = (element: ParsedNode, name: string): readonly ParsedNode[] =>
  runsOf(element).get(name)?.children ?? NO_NODES;

function isCaught(member: ParsedNode, parent: ParsedNode, neighbours: Neighbours | undefined): boolean {
  if (!neighbours?.catchAllsOf(isAttribute(member) ? 'attributes' : 'elements').length) return false;
  return isAttribute(member) ? neighbours.isFreeAttribute(member) : neighbours.isFreeElement(member, parent.uri);
}

/** Whether catch-alls keep all that an element has under a name. */
export function areCaught(element: ParsedNode, name: string, neighbours: Neighbours): boolean {
  const members = membersOf(element, name);
  return members.length > 0 && members.every((member) => isCaught(member, element, neighbours));
}

function strayIn(wrapper: ParsedNode, placement: XmlPlacement): ParsedNode | undefined {
  const { byType, item } = placement;
  const items = new Set(byType ? [] : itemsOf(wrapper, placement));
  const isRead = (child: ParsedNode): boolean =>
    byType
      ? byType.keepsNodes ||
        byType.classes.hasChild(child, wrapper.uri) ||
        child.name === item.name ||
        byType.isKey(child.name)
      : items.has(child);
  return wrapper.children.find((child) => !isRead(child)) ?? wrapper.attributes.find(({ uri }) => uri !== XSI);
}

/** What an element has under a declared name, but where none of the properties of that name looks. */
export function findUnread(
  element: ParsedNode,
  name: string,
  placements: readonly XmlPlacement[],
): ParsedNode | undefined {
  const uris = placements.map((each) => (each.form === 'element' ? uriToRead(element, name, each) : each.uri));
  for (const member of membersOf(element, name)) {
    if (member.uri === undefined) continue;
    const form = isAttribute(member) ? 'attribute' : 'element';
    const reader = placements.find((each, index) => each.form === form && member.uri === uris[index]);
    if (!reader && !isCaught(member, element, placements[0]?.neighbours)) return member;
    const stray = reader?.wrapped && member.role !== 'list' && strayIn(member, reader);
    if (stray) return stray;
  }
  return undefined;
}

/** Names the namespace of what has a property's local name, but is not read for being in another. */
export function explain(
  element: ParsedNode,
  name: string,
  placements: readonly XmlPlacement[],
): { text: string; hint: string } | undefined {
  const unread = findUnread(element, name, placements);
  if (!unread) return undefined;
  const form = isAttribute(unread) ? 'attribute' : 'element';
  const placement = placements.find((each) => each.form === form && !each.byType);
  if (!placement) return undefined;
  if (!membersOf(element, name).includes(unread)) {
    return placement.isItem?.(unread.name) ? namespaceFound(unread, '@XmlElement') : undefined;
  }
  const { neighbours, wrapped } = placement;
  const isFree =
    form === 'attribute' ? neighbours?.isFreeAttribute(unread) : neighbours?.isFreeElement(unread, element.uri);
  if (!isFree) return undefined;
  return namespaceFound(
    unread,
    form === 'attribute' ? '@XmlAttribute' : wrapped ? '@XmlElementWrapper' : '@XmlElement',
  );
}
