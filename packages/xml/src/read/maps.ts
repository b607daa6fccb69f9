import { FAILED } from '@mapwright/core/extension';
import { mayBeList } from '../plan/wires.js';
import { repeated } from './find-property.js';
import { xmlInput } from './input.js';
import { groupsOf, memoize, nodeAt, type ParsedNode, single } from './node.js';
import { type ReaderWrapper, transformNode } from './transform-node.js';

const declaresNothing = (): boolean => false;

const withoutRepeats = memoize((element) => {
  const copy = nodeAt(element, element.role, element);
  const groups = [...groupsOf(element)].map(
    ([name, group]) => [name, nodeAt(group, 'group', { children: group.children.slice(-1) })] as const,
  );
  copy.groups = new Map(groups);
  return copy;
});

function firstRepeat(element: ParsedNode): ParsedNode | undefined {
  for (const group of groupsOf(element).values()) if (group.children.length > 1) return group;
  return undefined;
}

/** Text alone is no map. A repeated key is a list if the values can be lists, and else a duplicate. */
export const wrapMapReader: ReaderWrapper = (reader, { kind }) => {
  const { wire } = reader;
  if (wire.kind !== 'map' || (kind !== 'map' && kind !== 'record')) return reader;
  let holdsLists: boolean | undefined;
  return transformNode(reader, (node, context) => {
    if (!xmlInput.isObject(node, declaresNothing)) return context.mismatch('an object', node, xmlInput as never);
    holdsLists ??= mayBeList(wire.value);
    const group = holdsLists ? undefined : firstRepeat(single(node));
    if (!group) return node;
    if (context.settings.duplicateKeys !== 'fail') return withoutRepeats(single(node));
    context.enter(group.name);
    repeated(group.children[1] as ParsedNode, context);
    context.depth--;
    return FAILED;
  });
};
