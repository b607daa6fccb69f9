import type { Context } from '../context/context.js';
import type { FAILED } from '../contract/rule.js';
import { isPromise } from '../model/built-ins.js';
import { classOf, nameOf } from '../model/classes.js';
import { isIterable, isOneShot } from '../model/collections.js';

function describe(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  if (typeof value !== 'object') return `a ${typeof value}`;
  const type = classOf(value);
  return Array.isArray(value) ? 'an array' : type ? `an instance of ${nameOf(type)}` : 'an object';
}

/** What makes data of a value that only stands for it. */
export function hintFor(value: unknown): string | undefined {
  if (isPromise(value)) return 'await it first';
  return isIterable(value) && isOneShot(value) ? 'spread it into an array first' : undefined;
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
    : context.fail('wrong-type', text, undefined, hintFor(value));
}
