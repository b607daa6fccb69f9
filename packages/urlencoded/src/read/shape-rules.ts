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
import { shapesOf, takesList, takesOne } from '../plan/shapes.js';
import { coerceShape, type Expected } from './coerce-shape.js';
import { isBlank, isSingle, type ParsedNode } from './node.js';

function checkboxTest({ layout, label }: Site, planner: Planner): Expected['isCheckbox'] {
  const reader = planner.reader(t.boolean, { layout, label, traits: {} });
  return (hidden, box, context) => {
    const meaning = (node: ParsedNode): unknown => context.attempt(1, () => reader.read(node, context)).value;
    return (isBlank(hidden) || meaning(hidden) === false) && meaning(box) === true;
  };
}

/**
 * Uses the declared type to resolve what the text leaves ambiguous: one value or a list, a list or a map, empty or
 * null.
 */
export const shapeRules: RuleFactory = {
  reader(type, site, planner) {
    // An unwrapped member is given its owner's node.
    if (site.host) return undefined;
    const inner = planner.reader(type, skipping(site, shapeRules));
    let known: Expected | undefined;
    const expected = (): Expected =>
      (known ??= {
        shapes: shapesOf(inner),
        optional: type.kind === 'optional',
        isCheckbox: presentWire(inner).kind === 'boolean' ? checkboxTest(site, planner) : undefined,
      });

    const bind = (given: unknown, context: Context, read: (node: ParsedNode) => unknown): unknown => {
      const node = coerceShape(given as ParsedNode, expected(), context);
      if (node === FAILED || node === undefined) return node;
      const { shapes } = expected();
      if (node.isFinal || !isSingle(node) || !takesOne(shapes) || !takesList(shapes)) return read(node);
      // In a union, one field is a list only if it fits no other alternative.
      const { value } = context.attempt(1, () => read({ ...node, isFinal: true }));
      if (value !== FAILED) return value;
      return read({
        kind: 'list',
        offset: node.offset,
        items: site.layout.input.items(node) as ParsedNode[],
        isFinal: true,
      });
    };

    return {
      ...inner,
      read: (node, context, owner) => bind(node, context, (coerced) => inner.read(coerced, context, owner)),
      update:
        inner.update &&
        ((target, node, context, owner) =>
          bind(node, context, (coerced) => inner.update?.(target, coerced, context, owner))),
    };
  },
};
