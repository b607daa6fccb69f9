import { kind } from '../checks/kinds.js';
import type { Anything } from '../types/type.js';
import { marked } from './create-decorator.js';
import type { Decorator } from './decorator.js';

/** Any decorator, ours or another library's. */
export type AnyDecorator = (...args: Anything[]) => unknown;

const DECORATOR = kind('each decorator as an argument of its own', (decorator) => typeof decorator === 'function');

/**
 * Makes one decorator of several. They apply as if written one above the other; what they return is not used.
 *
 * @example
 * const Secret = () => compose(JsonProperty(t.string, { access: 'write-only' }), JsonNulls('fail'));
 */
export function compose(...decorators: readonly AnyDecorator[]): Decorator {
  for (const decorator of decorators) DECORATOR(decorator, 'compose', '');
  return marked('compose', (...args: unknown[]): void => {
    for (const decorator of [...decorators].reverse()) {
      // A factory that stands in for its decorator would return one, and hide nothing.
      const returned = (decorator(...args) as { decorator?: string } | undefined)?.decorator;
      if (returned) {
        throw new TypeError(
          `${decorator.name || returned} makes a decorator, and must be called: write ${decorator.name || returned}()`,
        );
      }
    }
  });
}
