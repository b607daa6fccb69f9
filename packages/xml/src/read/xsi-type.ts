import type { Class, Type } from '@mapwright/annotations';
import { type Planner, presentWire, type Reader, type Rule } from '@mapwright/core/extension';
import { xmlOptions } from '../options.js';
import { classOf } from '../plan/class-names.js';
import { XSI } from '../plan/names.js';
import { clarkName, splitName } from '../plan/qualified-names.js';
import { type TypeId, xsiTypeIds } from '../plan/type-ids.js';
import { xmlTraits } from '../traits.js';
import { isMany, memoize, nodeAt, ParsedNode, single } from './node.js';
import { transformNode } from './transform-node.js';

/** An id as a QName. Without a `uri`, the model does not say what namespace it is in. */
interface TypeName {
  readonly id: string;
  readonly name: string;
  readonly uri: string | undefined;
}

function typeNamesOf({ ids, rule }: TypeId, { settings }: Planner): TypeName[] {
  const prefixes = new Map(Object.entries(xmlOptions(settings).namespaces ?? {}));
  const wire = presentWire(rule);
  const own = (wire.kind === 'object' && xmlTraits(wire.traits)['xml.namespace']) || undefined;
  return ids.map((id) => {
    const [prefix, name] = splitName(id);
    return { id, name, uri: prefix ? prefixes.get(prefix) : own };
  });
}

/** The id that a value of `xsi:type` stands for, or else a text that is no id. */
function idFor(given: string, element: ParsedNode, known: readonly TypeName[]): string {
  const [prefix, name] = splitName(given);
  const uri = element.scope?.uriOf(prefix) ?? '';
  const namesakes = known.filter((each) => each.name === name);
  const exact = namesakes.find((each) => each.uri === uri);
  if (exact) return exact.id;
  // The local part decides only where the document or the model has no namespace for the name.
  const possible = namesakes.filter((each) => uri === '' || each.uri === undefined);
  const found = possible.find(({ id }) => id === given) ?? (possible.length === 1 ? possible[0] : undefined);
  return found?.id ?? (namesakes.some(({ id }) => id === given) ? clarkName({ name, uri }) : given);
}

const isType = ({ name, uri }: ParsedNode): boolean => name === 'type' && uri === XSI;

/** The value of `xsi:type` is a QName, whose prefix each document chooses. */
function byUri(reader: Reader, known: readonly TypeName[]): Reader {
  const respelled = memoize((element) => {
    const type = element.attributes.find(isType) as ParsedNode;
    const id = idFor(String(type.value).trim(), element, known);
    if (id === type.value) return element;
    const attributes = element.attributes.map((each) => (each === type ? nodeAt(each, 'scalar', { value: id }) : each));
    return nodeAt(element, element.role, { ...element, attributes });
  });
  return transformNode(reader, (node) =>
    !isMany(node) && single(node).attributes.some(isType) ? respelled(single(node)) : node,
  );
}

/** As in XML Schema, an element with no `xsi:type` has the declared type. In an update, it has that of its target. */
function withDeclaredId(reader: Reader, id: string): Reader {
  const isGiven = (node: ParsedNode): boolean => isType(node) || (node.name === 'type' && node.uri === undefined);
  const completed = memoize((element) => {
    const type = nodeAt(new ParsedNode('scalar', 'type', XSI, element.offset), 'scalar', { value: id });
    return nodeAt(element, element.role, { ...element, attributes: [...element.attributes, type] });
  });
  const lacksId = ({ role, value, attributes, children }: ParsedNode): boolean =>
    role !== 'list' && value !== null && !attributes.some(isGiven) && !children.some(isGiven);
  const completing = transformNode(reader, (node) =>
    !isMany(node) && lacksId(single(node)) ? completed(single(node)) : node,
  );
  return { ...completing, update: reader.update && ((...args) => reader.update?.(...args)) };
}

export function withXsiType(reader: Reader, { kind, detail }: Type, planner: Planner): Reader {
  const typeIds = xsiTypeIds(reader);
  if (typeIds.length === 0) return reader;
  const { wire } = reader;
  const { fallback, advisory } = (wire.kind === 'union' && wire.discriminator) || {};
  const isDeclared = (rule: Rule): boolean => kind === 'class' && classOf(rule) === (detail as Class);
  const own = fallback === undefined && !advisory ? typeIds.find(({ rule }) => isDeclared(rule))?.ids[0] : undefined;
  return byUri(
    own === undefined ? reader : withDeclaredId(reader, own),
    typeIds.flatMap((each) => typeNamesOf(each, planner)),
  );
}
