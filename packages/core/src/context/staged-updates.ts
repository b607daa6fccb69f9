import type { Context } from './context.js';
import { defer, Stage } from './deferred-tasks.js';

// An update must leave its target untouched if the input is refused. So each change waits until all of the input has
// been read, and leaves a function that undoes it, in case a later setter or check throws.

/** How to undo the changes that have been made so far, the earliest first. */
export function undoLogOf(context: Context): (() => void)[] {
  return context.state(undoLogOf, () => []);
}

export function stageChange(context: Context, apply: () => () => void): void {
  const run = (): void => void context.guard('the update', undefined, () => undoLogOf(context).push(apply()));
  if (context.modes.updating) defer(context, Stage.changes, run);
  else run();
}

export function undoChanges(context: Context): void {
  for (const undo of undoLogOf(context).splice(0).reverse()) {
    context.attempt(1, () => context.guard('the update', undefined, undo));
  }
}
