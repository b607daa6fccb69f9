import type { Reader } from '@mapwright/core/extension';
import { ClassNames } from '../plan/class-names.js';
import { isNamedByType } from '../plan/traits.js';
import { alternativesOf, isText } from '../plan/wires.js';
import { notingClass } from '../prolog/root.js';
import { strayRootReader } from '../prolog/root-choice.js';
import { hasAttributes, isMany, nodeAt, type ParsedNode, single, stable } from './node.js';
import type { Refinement } from './reshaping.js';

const asObject: (node: ParsedNode) => ParsedNode = stable((node) =>
  node.role === 'run' ? nodeAt(node, 'run', { children: node.children.map(asObject) }) : nodeAt(node, 'object', node),
);

const asText = stable((element) => nodeAt(element, 'scalar', { value: element.value }));

/** Narrows a `t.union` by what XML shows: the name of an element that is named after its class, and attributes. */
export const unions: Refinement = (reader, type, site, planner) => {
  const { wire } = reader;
  if (type.kind !== 'union' || wire.kind !== 'union') return notingClass(reader, type, planner);
  const names = wire.options.map((option) => new ClassNames(option, planner));
  const byType = isNamedByType(site.traits);
  let readStray: Reader['read'] | undefined;
  let texts: readonly boolean[] | undefined;

  const narrowed = (node: ParsedNode): ParsedNode => {
    texts ??= alternativesOf(reader).map(isText);
    const element = single(node);
    if (!texts.includes(true) || !texts.includes(false) || isMany(node) || element.children.length > 0) return node;
    // A string would take the element's text and drop its attributes.
    if (hasAttributes(element)) return asObject(node);
    return byType && node.role === 'element' ? asText(node) : node;
  };

  return {
    ...reader,
    read(given, context, owner) {
      const node = given as ParsedNode;
      const isNamed = node.role === 'root' || (byType && node.role === 'element');
      const named = isNamed ? wire.options.filter((_, index) => names[index]?.has(node)) : [];
      if (named.length === 1) return named[0]?.read(node, context, owner);
      if (named.length === 0 && node.role === 'root') {
        readStray ??= strayRootReader(reader, wire.options as readonly Reader[], planner.settings);
        return readStray(narrowed(node), context, owner);
      }
      return reader.read(named.length > 0 ? node : narrowed(node), context, owner);
    },
  };
};
