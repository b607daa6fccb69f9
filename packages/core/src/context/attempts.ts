import { FAILED } from '../contract/rule.js';
import type { Problem } from '../errors/issue.js';
import type { Context } from './context.js';
import { IssueList } from './issue-list.js';

// An attempt binds a value to see whether it fits, as a union does with each of its types. It gets an issue list of its
// own. If it fails, the tasks that it deferred are dropped, and what it registered with `onRollback` is undone.

/** What came of an attempt. */
export interface Attempt {
  readonly value: unknown;
  readonly problems: readonly Problem[];
}

/** The context as it was before an attempt. */
interface Checkpoint {
  readonly issues: IssueList;
  readonly keepsNodes: boolean;
  readonly tasks: number;
  readonly rollbacks: number;
}

/**
 * The first half of `context.attempt`. A rule that may run at every level of a document calls the two halves itself,
 * since a callback in between would use up more of the stack. @internal
 */
export function startAttempt(context: Context, maxIssues: number): Checkpoint {
  const { issues, modes, tasks, rollbacks } = context;
  const { keepsNodes } = modes;
  context.issues = new IssueList(maxIssues);
  modes.keepsNodes = true;
  return { issues, keepsNodes, tasks: tasks?.length ?? 0, rollbacks: rollbacks?.length ?? 0 };
}

/** @internal */
export function endAttempt(context: Context, before: Checkpoint, value: unknown): Attempt {
  const { problems = [] } = context.issues;
  context.issues = before.issues;
  context.modes.keepsNodes = before.keepsNodes;
  if (problems.length === 0) return { value, problems };
  context.tasks?.splice(before.tasks);
  rollBack(context, before.rollbacks);
  return { value: FAILED, problems };
}

/** Registers how to undo a change to the call's own state, such as that an object counts as written. @internal */
export function onRollback(context: Context, undo: () => unknown): void {
  context.rollbacks ??= [];
  context.rollbacks.push(undo);
}

/** Undoes all that was registered after the first `count`. @internal */
export function rollBack(context: Context, count: number): void {
  for (const undo of context.rollbacks?.splice(count).reverse() ?? []) undo();
}
