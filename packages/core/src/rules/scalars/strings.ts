import type { RuleFactory } from '../../contract/planner.js';
import { misfit } from '../misfit.js';
import { coercionHintAt, conversionsAt } from './conversions.js';
import { numberText } from './number-text.js';

export const strings: RuleFactory = {
  reader(_type, site, planner) {
    const { input } = site.layout;
    const { scalarToString } = conversionsAt(site, planner);
    return {
      wire: { kind: 'string' },
      shortcut: { kind: 'string' },
      empty: () => '',
      read(node, context) {
        const scalar = input.scalar(node);
        if (typeof scalar === 'string') return scalar;
        const convertible = ['number', 'boolean'].includes(input.kind(node));
        if (convertible && scalarToString) return numberText(scalar, context) ?? String(scalar);
        return context.mismatch(
          'a string',
          node,
          input,
          convertible ? coercionHintAt(site, 'scalarToString') : undefined,
        );
      },
    };
  },

  writer(_type, site, planner) {
    const output = planner.output(site.layout);
    return {
      wire: { kind: 'string' },
      shortcut: { kind: 'string' },
      write: (value, context) =>
        typeof value === 'string' ? output.string(value, context) : misfit(context, 'a string', value),
    };
  },
};
