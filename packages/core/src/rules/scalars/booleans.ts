import type { RuleFactory } from '../../contract/planner.js';
import { isIntegerText } from '../../formats/tree/number-nodes.js';
import { misfit } from '../misfit.js';
import { coercionHintAt, conversionsAt } from './conversions.js';
import { numberText } from './number-text.js';

/** Where all is text, as in XML and forms, `1`, `0` and a checkbox's `on` are the usual spellings too. */
export function parseBoolean(text: string, textual: boolean): boolean | undefined {
  if (text === 'true' || text === 'false') return text === 'true';
  const word = text.trim();
  if (/^(true|True|TRUE)$/.test(word) || (textual && /^(1|on)$/.test(word))) return true;
  return /^(false|False|FALSE)$/.test(word) || (textual && /^(0|off)$/.test(word)) ? false : undefined;
}

export const booleans: RuleFactory = {
  reader(_type, site, planner) {
    const { input } = site.layout;
    const { stringToBoolean, numberToBoolean } = conversionsAt(site, planner);
    return {
      wire: { kind: 'boolean' },
      shortcut: { kind: 'boolean' },
      empty: () => false,
      read(node, context) {
        const scalar = input.scalar(node);
        if (typeof scalar === 'boolean') return scalar;
        if (typeof scalar === 'string') {
          if (!stringToBoolean && !context.modes.textual) {
            return context.mismatch(
              'a boolean',
              node,
              input,
              parseBoolean(scalar, false) === undefined ? undefined : coercionHintAt(site, 'stringToBoolean'),
            );
          }
          return (
            parseBoolean(scalar, context.modes.textual) ??
            context.fail('invalid-value', 'expected true or false, found other text', node)
          );
        }
        const integer = isIntegerText(numberText(scalar, context) ?? '');
        if (integer && numberToBoolean) return Number(scalar) !== 0;
        return context.mismatch(
          'a boolean',
          node,
          input,
          integer ? coercionHintAt(site, 'numberToBoolean') : undefined,
        );
      },
    };
  },

  writer(_type, site, planner) {
    const output = planner.output(site.layout);
    return {
      wire: { kind: 'boolean' },
      shortcut: { kind: 'boolean' },
      write: (value, context) =>
        typeof value === 'boolean' ? output.boolean(value) : misfit(context, 'a boolean', value),
    };
  },
};
