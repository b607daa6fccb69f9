import type { Context } from '../contract/context.js';
import type { Source } from '../contract/format.js';
import { Pending } from '../contract/pending.js';
import { Stage } from '../contract/stages.js';
import { isStackOverflow, LimitError, MapperError, MappingError } from '../errors/errors.js';
import { toIssue } from '../errors/issue.js';

function runStages(context: Context): void {
  for (const stage of Object.values(Stage)) {
    if (context.failures > 0) return;
    for (const task of context.tasks ?? []) {
      // A change that fails makes the rest pointless, and each would have to be undone.
      if (context.full || (stage === Stage.changes && context.failures > 0)) return;
      if (task.stage === stage) context.at(task.path, task.run);
    }
    context.queue?.drain();
  }
}

function undo(context: Context): void {
  for (const change of context.undos.splice(0).reverse()) {
    context.attempt(1, () => context.guard('the update', undefined, change));
  }
}

/** Does what waited for the end of a call, and returns its value or throws its problems. */
export function complete(value: unknown, context: Context, source?: Source): unknown {
  if (context.tasks) runStages(context);
  if (!context.problems) return value instanceof Pending ? value.value : value;
  const escaped = new Map<unknown, string>();
  throw new MappingError(
    context.problems.map((problem) => toIssue(problem, source?.locate(problem.path, problem.node), escaped)),
    context.full,
  );
}

/** What to throw for an exception that has ended a call. An update's changes are undone first. */
export function explain(error: unknown, context: Context): unknown {
  undo(context);
  // The text knows better than a rule where it is too deep.
  if (error instanceof LimitError && error.limit === 'maxDepth') context.skip();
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
