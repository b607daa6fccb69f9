import type { Context } from '../context/context.js';
import { runDeferredTasks } from '../context/deferred-tasks.js';
import { Pending } from '../context/forward-references.js';
import { undoChanges } from '../context/staged-updates.js';
import type { Source } from '../contract/format.js';
import { isStackOverflow, LimitError, MapperError, MappingError } from '../errors/errors.js';
import { toIssue } from '../errors/issue.js';

/** Does what waited for the end of a call, and returns its value or throws its problems. */
export function finishCall(value: unknown, context: Context, source?: Source): unknown {
  if (context.tasks) runDeferredTasks(context);
  if (!context.issues.problems) return value instanceof Pending ? value.value : value;
  const escaped = new Map<unknown, string>();
  throw new MappingError(
    context.issues.problems.map((problem) => toIssue(problem, source?.locate(problem.path, problem.node), escaped)),
    context.full,
  );
}

/** What to throw for an exception that has ended a call. An update's changes are undone first. */
export function toMapperError(error: unknown, context: Context): unknown {
  undoChanges(context);
  if (error instanceof MapperError) return error;
  if (isStackOverflow(error)) {
    return new LimitError(
      'maxDepth',
      'Nesting goes deeper than the call stack allows',
      undefined,
      'lower limits.maxDepth, or look for custom code that calls itself',
    );
  }
  if (error instanceof RangeError && /string length|array length|maximum size/i.test(error.message)) {
    return new LimitError(
      'maxDocumentLength',
      'The data is larger than this JavaScript engine can hold',
      undefined,
      'split it up',
    );
  }
  // What is left comes from a getter or a proxy in the data.
  const text = `accessing the value threw: ${error instanceof Error ? error.message : 'an exception'}`;
  return new MappingError([toIssue({ code: 'exception', text, path: context.path, cause: error })]);
}
