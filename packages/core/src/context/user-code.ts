import { FAILED } from '../contract/rule.js';
import type { Context } from './context.js';

/** The text of the issue for an exception from the user code that `source` names. `node` is what that was given. */
export function describeException(cause: unknown, source: string, node: unknown): string {
  const said = cause instanceof Error ? cause.message : typeof cause === 'string' ? cause : 'an exception';
  // What is thrown on parsing tends to quote the input, which a message must not. The issue's cause still has it.
  const quotes = cause instanceof SyntaxError || (typeof node === 'string' && node.length > 2 && said.includes(node));
  return quotes
    ? `${source} threw ${cause instanceof Error ? `a ${cause.name}` : 'an exception'}`
    : `${source} threw: ${said}`;
}

/** Reports that user code is asynchronous: what it does later, such as refusing the value, would be lost. */
export function refusePromise(
  context: Context,
  promise: Promise<unknown>,
  source: string,
  node?: unknown,
): typeof FAILED {
  promise.catch(() => {});
  return context.fail(
    'exception',
    `${source} returned a Promise`,
    node,
    'binding is synchronous, so it cannot be async',
  );
}

/** Calls a user's predicate. If it throws, that is reported, and the answer is no. */
export function askUserCode(context: Context, source: string, predicate: () => unknown): boolean {
  const answer = context.guard(source, undefined, predicate);
  return answer !== FAILED && Boolean(answer);
}
