import { type Planner, presentWire, type Reader, type Rule } from '@mapwright/core/extension';
import { ClassNames } from '../plan/class-names.js';
import { localName } from '../plan/names.js';
import { type TypeId, typeIdsOf } from '../plan/type-ids.js';
import { alternativesOf } from '../plan/wires.js';
import { isNamedByType } from '../traits.js';
import { objectHolding } from './find-property.js';
import { isWrapper } from './input.js';
import { groupsOf, memoize, nodeAt, ParsedNode } from './node.js';
import { type ReaderWrapper, transformNode } from './transform-node.js';
import { withXsiType } from './xsi-type.js';

/** An element that is named after its class needs no type id, and gets the one that its name stands for. */
function withIdsFromNames(reader: Reader, typeIds: readonly TypeId[], planner: Planner): Reader {
  const named = typeIds.map((typeId) => ({ ...typeId, classes: new ClassNames(typeId.rule, planner) }));
  const completed = memoize((element) => {
    const attributes = [...element.attributes];
    for (const { property, ids, classes } of named) {
      const name = localName(property);
      if (ids.length === 0 || !classes.has(element) || attributes.some((each) => each.name === name)) continue;
      if (!property.startsWith('@') && groupsOf(element).has(name)) continue;
      attributes.push(nodeAt(new ParsedNode('scalar', name, undefined, element.offset), 'scalar', { value: ids[0] }));
    }
    return nodeAt(element, element.role, { ...element, attributes });
  });
  return transformNode(reader, (node) => (node.role === 'element' || node.role === 'object' ? completed(node) : node));
}

const asPair = memoize((element) => nodeAt(element, 'list', { children: element.children }));

/** A subtype that cannot hold an attribute is written as a list of its id and its value, which may be two `<item>`s. */
function withPairs(reader: Reader): Reader {
  return transformNode(reader, (node) => (node.children.length === 2 && isWrapper(node) ? asPair(node) : node));
}

/** A root that is named with a type id stands for the wrapper that would hold it. */
function withRootAsKey(reader: Reader, ids: ReadonlySet<string>): Reader {
  const isKey = ({ role, name, children }: ParsedNode): boolean =>
    role === 'root' && ids.has(name) && !(children.length === 1 && ids.has(children[0]?.name as string));
  return transformNode(reader, (node) => (isKey(node) ? objectHolding(node) : node));
}

/** The keys of the wrapper objects that hold a rule's subtypes. */
export function wrapperKeys(rule: Rule): string[] {
  return alternativesOf(rule).flatMap((each) => {
    const wire = presentWire(each);
    const isHolder = wire.kind === 'object' && !wire.class && wire.properties.length === 1;
    return isHolder ? wire.properties.flatMap(({ name, aliases }) => [name, ...aliases]) : [];
  });
}

/** The ways to give a type id that only XML has. The ids, and what they select, stay the rule's. */
export const wrapSubtypeReader: ReaderWrapper = (inner, type, site, planner) => {
  if (type.kind === 'union' || inner.wire.kind !== 'union') return inner;
  const found = typeIdsOf(inner);
  const keys = wrapperKeys(inner);
  let reader = withXsiType(inner, type, planner);
  if (found.length > 0 && isNamedByType(site.traits)) reader = withIdsFromNames(reader, found, planner);
  if (alternativesOf(inner).some(({ wire }) => wire.kind === 'tuple')) reader = withPairs(reader);
  return keys.length > 0 ? withRootAsKey(reader, new Set(keys)) : reader;
};
