import type { Planner } from '../contract/planner.js';
import { generates } from './code.js';

/** Making code costs about as much as this many turns of the loop, and it is slow until the engine has compiled it. */
const CALLS_BEFORE_CODE = 300;

/**
 * Does what `loop` does, but once it has been called often enough, goes by the code that `generate` makes. `adopt` is
 * told of that code, so that it can be called with nothing in between.
 */
export function tiered<F extends (value: never, context: never) => unknown>(
  loop: F,
  planner: Planner,
  generate: (sample: unknown) => F | undefined,
  adopt: (generated: F) => void,
): F {
  if (!generates(planner)) return loop;
  let calls = 0;
  let current = loop;
  const counting = (value: never, context: never): unknown => {
    if (calls++ === CALLS_BEFORE_CODE) {
      current = (generates(planner) && generate(value)) || loop;
      adopt(current);
    }
    return current(value, context);
  };
  return counting as F;
}
