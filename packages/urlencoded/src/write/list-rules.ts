import { presentType, type RuleFactory, skipping } from '@mapwright/core/extension';
import { areAllIndexes } from '../keys.js';
import { type Shape, shapesOf, takesList, takesOne } from '../plan/shapes.js';
import type { ListNode, ObjectNode } from './output.js';

/**
 * Where the declared type allows both a list and another shape, makes sure that what is written reads back as the same
 * one.
 */
export const listRules: RuleFactory = {
  writer(type, site, planner) {
    if (site.host) return undefined;
    const inner = planner.writer(type, skipping(site, listRules));
    const { wire } = inner;
    if (wire.kind !== 'any' && wire.kind !== 'union' && wire.kind !== 'nullable') return inner;
    let shapes: ReadonlySet<Shape> | undefined;
    return {
      wire,
      write(value, context) {
        const written = inner.write(value, context) as Partial<ListNode & ObjectNode> | undefined;
        shapes ??= shapesOf(inner);
        // A value of no declared type says nothing of its reader, and gets the usual spelling.
        const { kind, detail } = presentType(type);
        // Core's type for "no declared type" differs from `t.any` by having a detail.
        const untyped = kind === 'any' && detail === undefined;
        if (written?.items) {
          const custom = wire.kind === 'any' && wire.custom;
          return untyped || custom || takesOne(shapes) ? { ...written, explicit: true } : written;
        }
        if (
          written?.members &&
          (untyped || takesList(shapes)) &&
          areAllIndexes(written.members.map(([name]) => name))
        ) {
          const text = 'the names are 0, 1 and so on, and would read back as a list';
          return context.fail('invalid-value', text, undefined, 't.record(…) or t.map(…) as its only type would tell');
        }
        return written;
      },
    };
  },
};
