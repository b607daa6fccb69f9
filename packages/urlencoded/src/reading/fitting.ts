import { t } from '@mapwright/annotations';
import {
  type Context,
  FAILED,
  type Planner,
  presentWire,
  type RuleFactory,
  type Site,
  skipping,
} from '@mapwright/core/extension';
import { shapesOf, takesList, takesOne } from '../shapes.js';
import { type Demand, fit } from './fit.js';
import { isBlank, isSingle, type Node } from './node.js';

function checkboxTest({ layout, label }: Site, planner: Planner): Demand['isCheckbox'] {
  const reader = planner.reader(t.boolean, { layout, label, traits: {} });
  return (hidden, box, context) => {
    const meaning = (node: Node): unknown => context.attempt(1, () => reader.read(node, context)).value;
    return (isBlank(hidden) || meaning(hidden) === false) && meaning(box) === true;
  };
}

/** Settles, by the type at hand, what the text leaves open: one value or a list, a list or a map, empty or null. */
export const fitting: RuleFactory = {
  reader(type, site, planner) {
    // An unwrapped member is given its owner's node.
    if (site.host) return undefined;
    const inner = planner.reader(type, skipping(site, fitting));
    let known: Demand | undefined;
    const demand = (): Demand =>
      (known ??= {
        shapes: shapesOf(inner),
        optional: type.kind === 'optional',
        isCheckbox: presentWire(inner).kind === 'boolean' ? checkboxTest(site, planner) : undefined,
      });

    const bind = (given: unknown, context: Context, read: (node: Node) => unknown): unknown => {
      const node = fit(given as Node, demand(), context);
      if (node === FAILED || node === undefined) return node;
      const { shapes } = demand();
      if (node.settled || !isSingle(node) || !takesOne(shapes) || !takesList(shapes)) return read(node);
      // In a union, one field is a list only if it fits no other alternative.
      const { value } = context.attempt(1, () => read({ ...node, settled: true }));
      if (value !== FAILED) return value;
      return read({ kind: 'list', offset: node.offset, items: site.layout.input.items(node) as Node[], settled: true });
    };

    return {
      ...inner,
      read: (node, context, owner) => bind(node, context, (fitted) => inner.read(fitted, context, owner)),
      update:
        inner.update &&
        ((target, node, context, owner) =>
          bind(node, context, (fitted) => inner.update?.(target, fitted, context, owner))),
    };
  },
};
