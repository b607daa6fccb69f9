import { type Planner, presentWire, type Reader, type Rule } from '@mapwright/core';
import { ClassNames } from '../plan/class-names.js';
import { localName, XSI } from '../plan/names.js';
import { isNamedByType } from '../plan/traits.js';
import { alternativesOf } from '../plan/wires.js';
import { holding } from './finding.js';
import { isWrapper } from './input.js';
import { isMany, nodeAt, runsOf, single, stable, XmlNode } from './node.js';
import { type Refinement, reshaping } from './reshaping.js';

/** One subtype's id, at one level of a hierarchy. */
interface TypeId {
  readonly property: string;
  readonly ids: readonly string[];
  readonly rule: Rule;
}

function typeIdsOf(rule: Rule, seen: Rule[] = []): TypeId[] {
  const wire = presentWire(rule);
  if (wire.kind !== 'union' || seen.includes(rule)) return [];
  const { options } = wire;
  // An external id is a property of the owner's, and not in the value's element.
  const discriminator = wire.discriminator?.external ? undefined : wire.discriminator;
  return options.flatMap((option, index) => [
    ...(discriminator ? [{ property: discriminator.name, ids: discriminator.ids[index] ?? [], rule: option }] : []),
    ...typeIdsOf(option, [...seen, rule]),
  ]);
}

/** The value of `xsi:type` is a name whose prefix each document chooses, so an id matches by its local part too. */
function withAnyPrefix(reader: Reader, typeIds: readonly TypeId[]): Reader {
  const ids = new Set(typeIds.flatMap(({ property, ids }) => (property === 'xsi:type' ? ids : [])));
  if (ids.size === 0) return reader;
  const byLocalName = new Map<string, string | undefined>();
  for (const id of ids) byLocalName.set(localName(id), byLocalName.has(localName(id)) ? undefined : id);

  const isType = ({ name, uri }: XmlNode): boolean => name === 'type' && uri === XSI;
  const idFor = ({ value }: XmlNode): string | undefined => {
    const given = String(value).trim();
    return ids.has(given) ? undefined : byLocalName.get(localName(given));
  };
  const respelled = stable((element) => {
    const attributes = element.attributes.map((each) =>
      isType(each) ? nodeAt(each, 'scalar', { value: idFor(each) }) : each,
    );
    return nodeAt(element, element.role, { ...element, attributes });
  });
  return reshaping(reader, (node) => {
    const type = isMany(node) ? undefined : single(node).attributes.find(isType);
    return type && idFor(type) !== undefined ? respelled(single(node)) : node;
  });
}

/** An element that is named after its class needs no type id, and gets the one that its name stands for. */
function withIdsFromNames(reader: Reader, typeIds: readonly TypeId[], planner: Planner): Reader {
  const named = typeIds.map((typeId) => ({ ...typeId, classes: new ClassNames(typeId.rule, planner) }));
  const completed = stable((element) => {
    const attributes = [...element.attributes];
    for (const { property, ids, classes } of named) {
      const name = localName(property);
      if (ids.length === 0 || !classes.has(element) || attributes.some((each) => each.name === name)) continue;
      if (!property.startsWith('@') && runsOf(element).has(name)) continue;
      attributes.push(nodeAt(new XmlNode('scalar', name, undefined, element.offset), 'scalar', { value: ids[0] }));
    }
    return nodeAt(element, element.role, { ...element, attributes });
  });
  return reshaping(reader, (node) => (node.role === 'element' || node.role === 'object' ? completed(node) : node));
}

const asPair = stable((element) => nodeAt(element, 'list', { children: element.children }));

/** A subtype with no room for an attribute is a list of its id and its value, which may be two `<item>`s. */
function withPairs(reader: Reader): Reader {
  return reshaping(reader, (node) => (node.children.length === 2 && isWrapper(node) ? asPair(node) : node));
}

/** A root that is named with a type id stands for the wrapper that would hold it. */
function withRootAsKey(reader: Reader, ids: ReadonlySet<string>): Reader {
  const isKey = ({ role, name, children }: XmlNode): boolean =>
    role === 'root' && ids.has(name) && !(children.length === 1 && ids.has(children[0]?.name as string));
  return reshaping(reader, (node) => (isKey(node) ? holding(node) : node));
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
export const typeIds: Refinement = (inner, { kind }, site, planner) => {
  if (kind === 'union' || inner.wire.kind !== 'union') return inner;
  const found = typeIdsOf(inner);
  const keys = wrapperKeys(inner);
  let reader = withAnyPrefix(inner, found);
  if (found.length > 0 && isNamedByType(site.traits)) reader = withIdsFromNames(reader, found, planner);
  if (alternativesOf(inner).some(({ wire }) => wire.kind === 'tuple')) reader = withPairs(reader);
  return keys.length > 0 ? withRootAsKey(reader, new Set(keys)) : reader;
};
