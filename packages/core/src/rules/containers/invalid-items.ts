import type { Context } from '../../context/context.js';
import { defer, Stage } from '../../context/deferred-tasks.js';
import { FAILED, type Reader } from '../../contract/rule.js';
import { toIssue } from '../../errors/issue.js';
import { isInsideUnion } from './union-memo.js';

/** What an item that does not fit reads as, under the `invalidItems` option. */
export const SKIPPED = Symbol('skipped');

/** Reads an item, or notes its issues for the `invalidItems` function, which hears of them if the call succeeds. */
export function skippingInvalid(item: Reader): Reader {
  return {
    wire: item.wire,
    read(node, context: Context) {
      // A list that takes any items would make the first type of a union fit every list.
      if (isInsideUnion(context)) return item.read(node, context);
      const { value, problems } = context.attempt(context.issues.limit, () => item.read(node, context));
      if (value !== FAILED) return value;
      defer(context, Stage.last, () => {
        const { invalidItems } = context.settings;
        const issues = problems.map((problem) =>
          toIssue(problem, context.modes.source?.locate(problem.path, problem.node)),
        );
        if (typeof invalidItems !== 'function') return;
        context.guard('the invalidItems function', node, () => invalidItems(issues, context.path));
      });
      return SKIPPED;
    },
  };
}
