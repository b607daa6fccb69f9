import type { Type } from '@mapwright/annotations';
import { presentWire, type Rule, type RuleFactory, type Site, skipping } from '@mapwright/core/extension';
import { isText, isUntyped, withContent } from '../plan/wires.js';
import { xmlInput } from '../read/input.js';
import { memoize, nodeAt, single } from '../read/node.js';
import { transformNode } from '../read/transform-node.js';
import { xmlTraits } from '../traits.js';
import { isTextNode, ListNode, type OutputNode, QNameText, textOf } from '../write/node.js';

const SPACE = /[ \t\r\n]+/;

const isMarked = ({ kind }: Type, { traits }: Site): boolean =>
  xmlTraits(traits)['xml.list'] !== undefined && ['array', 'set', 'tuple'].includes(kind);

/** Of lists in lists, only the innermost is one text. */
function holdsText(rule: Rule): boolean {
  const wire = presentWire(rule);
  const items = wire.kind === 'list' ? [wire.item] : wire.kind === 'tuple' ? wire.items : [];
  return (
    items.length > 0 && items.every((item) => (isText(item) && !('content' in presentWire(item))) || isUntyped(item))
  );
}

const asItems = memoize((node) => {
  const words = String(node.value ?? '').split(SPACE);
  const children = words.filter((word) => word !== '').map((value) => nodeAt(node, 'scalar', { value }));
  return nodeAt(node, 'list', { children });
});

const isWord = (written: OutputNode): boolean =>
  written instanceof QNameText || (isTextNode(written) && textOf(written) !== '' && !SPACE.test(textOf(written)));

/** `@XmlList`: a list of scalars as one text, with spaces between the items. */
export const spacedLists: RuleFactory = {
  reader(type, site, planner) {
    if (!isMarked(type, site)) return undefined;
    const inner = planner.reader(type, skipping(site, spacedLists));
    if (!holdsText(inner)) return inner;
    const reader = transformNode(inner, (node, context) => {
      if (xmlInput.scalar(node) !== undefined) return asItems(single(node));
      const isList = single(node).role === 'list' || xmlInput.isNull(node);
      return isList ? node : context.mismatch('text with spaces between its items', node, xmlInput as never);
    });
    return { ...reader, wire: withContent({ kind: 'string' }, 'list') };
  },
  writer(type, site, planner) {
    if (!isMarked(type, site)) return undefined;
    const inner = planner.writer(type, skipping(site, spacedLists));
    if (!holdsText(inner)) return inner;
    const output = planner.output(site.layout);
    return {
      wire: withContent({ kind: 'string' }, 'list'),
      write(value, context) {
        const list = inner.write(value, context);
        if (!(list instanceof ListNode)) return list;
        const index = list.items.findIndex((item) => !isWord(item));
        if (index >= 0) {
          context.enter(index);
          const text = 'expected an item for @XmlList, found one that is null, empty or has white space';
          const failed = context.fail('invalid-value', text, undefined, 'without @XmlList, each item is an element');
          context.depth--;
          return failed;
        }
        const parts = list.items.flatMap((item) => (item instanceof QNameText ? item.parts : textOf(item as string)));
        return parts.every((part) => typeof part === 'string')
          ? output.string(parts.join(' '), context)
          : new QNameText(parts);
      },
    };
  },
};
