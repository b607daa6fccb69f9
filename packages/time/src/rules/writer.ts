import { type Context, misfit, type Planner, type Site, type Writer } from '@mapwright/core/extension';
import { hintAmong, Refusal, type TimeKind } from '../time-kind.js';
import { printNanoseconds } from './numbers.js';
import { spellingAt } from './spelling.js';

const refuse = (context: Context, expected: string, { found, hint }: Refusal, otherHint?: string): unknown =>
  context.fail('invalid-value', `expected ${expected}, found ${found}`, undefined, hint ?? otherHint);

export function timeWriter<Value>(
  kind: TimeKind<Value>,
  others: readonly TimeKind[],
  site: Site,
  planner: Planner,
): Writer {
  const output = planner.output(site.layout);
  const { numeric, expectedValue } = kind;
  const { print, expected, wires, unit } = spellingAt(kind, site, planner);

  return {
    wire: unit ? { kind: 'number', format: 'decimal' } : wires.write,
    write(given, context) {
      const value = kind.fromValue(given);
      if (value === undefined) return misfit(context, expectedValue, given);
      if (value instanceof Refusal) {
        return refuse(context, expectedValue, value, typeof given === 'string' ? hintAmong(others, given) : undefined);
      }
      if (!unit || !numeric) {
        const text = print(value);
        return text instanceof Refusal ? refuse(context, expected, text) : output.string(text, context);
      }
      const nanoseconds = numeric.toNanoseconds(value);
      if (nanoseconds instanceof Refusal) return refuse(context, 'a value that a number can stand for', nanoseconds);
      const digits = printNanoseconds(nanoseconds, unit);
      // Plain values have a decimal as text, so it is used only where a number would lose digits.
      return String(Number(digits)) === digits ? output.number(Number(digits)) : output.decimal(digits);
    },
  };
}
