import type { Path } from '@mapwright/annotations';
import type { Context } from './context.js';

/** The stages after the last value is read, in order. A problem in one cancels those after it. */
export const Stage = { references: 0, unresolved: 1, changes: 2, links: 3, checks: 4, last: 5 } as const;

/** Work that waits for its stage, and then runs at the path where it arose. */
export interface Task {
  readonly stage: number;
  readonly path: Path;
  readonly run: () => void;
}

/** Runs `run` at the current path, but after the last value is read. */
export function defer(context: Context, stage: number, run: () => void): void {
  context.tasks ??= [];
  context.tasks.push({ stage, run, path: context.path });
}

export function runDeferredTasks(context: Context): void {
  for (const stage of Object.values(Stage)) {
    if (context.failures > 0) return;
    for (const task of context.tasks ?? []) {
      // A change that fails makes the rest pointless, and each would have to be undone.
      if (context.full || (stage === Stage.changes && context.failures > 0)) return;
      if (task.stage === stage) context.pathStack.at(task.path, task.run);
    }
    context.references?.drain();
  }
}
