import type { Reader } from '@mapwright/core/extension';
import { ClassNames } from '../plan/class-names.js';
import { alternativesOf, isText } from '../plan/wires.js';
import { isNamedByType } from '../traits.js';
import { hasAttributes, isMany, memoize, nodeAt, type ParsedNode, single } from './node.js';
import { withClassRecorded } from './root-names.js';
import { unnamedRootReader } from './root-union.js';
import type { ReaderWrapper } from './transform-node.js';

const asObject: (node: ParsedNode) => ParsedNode = memoize((node) =>
  node.role === 'group'
    ? nodeAt(node, 'group', { children: node.children.map(asObject) })
    : nodeAt(node, 'object', node),
);

const asText = memoize((element) => nodeAt(element, 'scalar', { value: element.value }));

/** Narrows a `t.union` by what XML shows: the name of an element that is named after its class, and attributes. */
export const wrapUnionReader: ReaderWrapper = (reader, type, site, planner) => {
  const { wire } = reader;
  if (type.kind !== 'union' || wire.kind !== 'union') return withClassRecorded(reader, type, planner);
  const names = wire.options.map((option) => new ClassNames(option, planner));
  const byType = isNamedByType(site.traits);
  let readUnnamedRoot: Reader['read'] | undefined;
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
        readUnnamedRoot ??= unnamedRootReader(reader, wire.options as readonly Reader[], planner.settings);
        return readUnnamedRoot(narrowed(node), context, owner);
      }
      return reader.read(named.length > 0 ? node : narrowed(node), context, owner);
    },
  };
};
