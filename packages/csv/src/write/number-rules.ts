import { type RuleFactory, skipping } from '@mapwright/core/extension';
import { isNumberInString } from '../plan/shape.js';
import { NumberNode } from './output.js';

/** A number that JSON would hold in a string is a number in a cell: it takes the decimal mark, and is no formula. */
export const numberRules: RuleFactory = {
  writer(type, site, planner) {
    if (site.traits.format?.shape !== 'string' || type.of.length > 0 || type.kind === 'class') return undefined;
    const inner = planner.writer(type, skipping(site, numberRules));
    if (!isNumberInString(inner.wire)) return inner;
    return {
      wire: inner.wire,
      write(value, context) {
        const node = inner.write(value, context);
        return typeof node === 'string' && /^-?\d/.test(node) ? new NumberNode(node) : node;
      },
    };
  },
};
