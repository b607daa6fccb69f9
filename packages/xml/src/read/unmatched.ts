import type { ContentModel } from '../plan/content-model.js';
import { XSI } from '../plan/names.js';
import type { XmlPlacement } from '../plan/placement.js';
import { itemsOf, uriToRead } from './find-property.js';
import { groupsOf, isAttribute, NO_NODES, type ParsedNode } from './node.js';
import { namespaceFound } from './other-namespace.js';

const membersOf = (element: ParsedNode, name: string): readonly ParsedNode[] =>
  groupsOf(element).get(name)?.children ?? NO_NODES;

function isCaught(member: ParsedNode, parent: ParsedNode, contentModel: ContentModel | undefined): boolean {
  if (!contentModel?.catchAllsOf(isAttribute(member) ? 'attributes' : 'elements').length) return false;
  return isAttribute(member) ? contentModel.isFreeAttribute(member) : contentModel.isFreeElement(member, parent.uri);
}

/** Whether catch-alls keep all that an element has under a name. */
export function areCaught(element: ParsedNode, name: string, contentModel: ContentModel): boolean {
  const members = membersOf(element, name);
  return members.length > 0 && members.every((member) => isCaught(member, element, contentModel));
}

function unmatchedIn(wrapper: ParsedNode, placement: XmlPlacement): ParsedNode | undefined {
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
export function findUnmatched(
  element: ParsedNode,
  name: string,
  placements: readonly XmlPlacement[],
): ParsedNode | undefined {
  const uris = placements.map((each) => (each.form === 'element' ? uriToRead(element, name, each) : each.uri));
  for (const member of membersOf(element, name)) {
    if (member.uri === undefined) continue;
    const form = isAttribute(member) ? 'attribute' : 'element';
    const reader = placements.find((each, index) => each.form === form && member.uri === uris[index]);
    if (!reader && !isCaught(member, element, placements[0]?.contentModel)) return member;
    const unmatched = reader?.wrapped && member.role !== 'list' && unmatchedIn(member, reader);
    if (unmatched) return unmatched;
  }
  return undefined;
}

/** Names the namespace of what has a property's local name, but is not read for being in another. */
export function explain(
  element: ParsedNode,
  name: string,
  placements: readonly XmlPlacement[],
): { text: string; hint: string } | undefined {
  const unread = findUnmatched(element, name, placements);
  if (!unread) return undefined;
  const form = isAttribute(unread) ? 'attribute' : 'element';
  const placement = placements.find((each) => each.form === form && !each.byType);
  if (!placement) return undefined;
  if (!membersOf(element, name).includes(unread)) {
    return placement.isItem?.(unread.name) ? namespaceFound(unread, '@XmlElement') : undefined;
  }
  const { contentModel, wrapped } = placement;
  const isFree =
    form === 'attribute' ? contentModel?.isFreeAttribute(unread) : contentModel?.isFreeElement(unread, element.uri);
  if (!isFree) return undefined;
  return namespaceFound(
    unread,
    form === 'attribute' ? '@XmlAttribute' : wrapped ? '@XmlElementWrapper' : '@XmlElement',
  );
}
