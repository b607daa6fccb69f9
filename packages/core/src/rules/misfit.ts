import type { Context } from '../contract/context.js';
import type { FAILED } from '../contract/rule.js';
import { classOf, nameOf } from '../model/classes.js';

function describe(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  if (typeof value !== 'object') return `a ${typeof value}`;
  const type = classOf(value);
  return Array.isArray(value) ? 'an array' : type ? `an instance of ${nameOf(type)}` : 'an object';
}

/** Reports that a value to be written is not what was `expected`, such as `'a string'`. */
export function misfit(context: Context, expected: string, value: unknown): typeof FAILED {
  const text = `expected ${expected}, found ${describe(value)}`;
  return value === null
    ? context.fail(
        'unexpected-null',
        text,
        undefined,
        "t.nullable(…) would allow it, or include: 'non-null' would leave it out",
      )
    : context.fail('wrong-type', text);
}
