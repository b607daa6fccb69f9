import type { Problem } from '../errors/issue.js';
import type { Context } from './context.js';
import { FAILED } from './rule.js';

/** What came of binding a value on trial. */
export interface Attempt {
  readonly value: unknown;
  readonly problems: readonly Problem[];
}

/** The context as it was before an attempt. */
interface Before {
  readonly problems: Problem[] | undefined;
  readonly failures: number;
  readonly full: boolean;
  readonly room: number;
  readonly tasks: number;
  readonly notes: number;
}

/**
 * The two halves of `context.attempt`. A rule that may run at every level of a document calls them itself, since each
 * callback in between takes from the depth that the stack allows. @internal
 */
export function startAttempt(context: Context, room: number): Before {
  const { problems, failures, full, tasks, notes } = context;
  const before = { problems, failures, full, room: context.room, tasks: tasks?.length ?? 0, notes: notes?.length ?? 0 };
  context.problems = undefined;
  context.failures = 0;
  context.full = false;
  context.room = room;
  context.attempts++;
  return before;
}

/** @internal */
export function endAttempt(context: Context, before: Before, value: unknown): Attempt {
  const { problems = [] } = context;
  context.problems = before.problems;
  context.failures = before.failures;
  context.full = before.full;
  context.room = before.room;
  context.attempts--;
  if (problems.length === 0) return { value, problems };
  context.tasks?.splice(before.tasks);
  context.forget(before.notes);
  return { value: FAILED, problems };
}
