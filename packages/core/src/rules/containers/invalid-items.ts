import type { Context } from '../../contract/context.js';
import { FAILED, type Reader } from '../../contract/rule.js';
import { Stage } from '../../contract/stages.js';
import { toIssue } from '../../errors/issue.js';
import { isOnTrial } from './trials.js';

/** What an item that does not fit reads as, under the `invalidItems` option. */
export const SKIPPED = Symbol('skipped');

/** Reads an item, or notes its issues for the `invalidItems` function, which hears of them if the call succeeds. */
export function skippingInvalid(item: Reader): Reader {
  return {
    wire: item.wire,
    read(node, context: Context) {
      // A list that takes any items would make the first type of a union fit every list.
      if (isOnTrial(context)) return item.read(node, context);
      const { value, problems } = context.attempt(context.room, () => item.read(node, context));
      if (value !== FAILED) return value;
      context.skip();
      context.defer(Stage.last, () => {
        const { invalidItems } = context.settings;
        const issues = problems.map((problem) => toIssue(problem, context.source?.locate(problem.path, problem.node)));
        if (typeof invalidItems !== 'function') return;
        context.guard('the invalidItems function', node, () => invalidItems(issues, context.path));
      });
      return SKIPPED;
    },
  };
}
