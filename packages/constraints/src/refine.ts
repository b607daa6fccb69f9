import type { Infer, Type, TypeLike } from '@mapwright/annotations';
import { FAILED, type Planner, type ValueCheck } from '@mapwright/core/extension';
import { refined } from './refined.js';
import { REFUSED, reasonsOf, type StandardIssue, type StandardSchema, wirePath } from './standard-issues.js';

type Check = ValueCheck['check'];

function byPredicate(predicate: (value: unknown) => unknown, message = REFUSED): Check {
  return (value, node, context) => {
    if (!context.guard('the check', node, () => predicate(value)))
      context.violation('refine', undefined, message, node);
  };
}

function bySchema(schema: StandardSchema, message: string | undefined, type: Type, planner: Planner): Check {
  return (value, node, context) => {
    const result = context.guard('the schema', node, () => schema['~standard'].validate(value));
    const all = result === FAILED ? undefined : (result as { issues?: readonly StandardIssue[] }).issues;
    if (!all) return;
    const issues = all.length > 0 ? all.slice(0, context.settings.limits.maxIssues) : [{ message: REFUSED }];
    const reasons = message === undefined ? reasonsOf(issues, value) : [];
    const { depth } = context;
    for (const [index, issue] of issues.entries()) {
      for (const key of wirePath(issue, value, type, planner, context)) context.enter(key);
      context.violation('refine', undefined, message ?? (reasons[index] as string), node);
      context.depth = depth;
    }
  };
}

function mistakeIn(check: unknown, message: unknown): string | undefined {
  if (message !== undefined && typeof message !== 'string') return "refine's message must be a string";
  if (!('~standard' in Object(check))) {
    return typeof check === 'function' ? undefined : "refine needs a function or a Standard Schema, such as zod's";
  }
  const isAsync = (check as { async?: unknown }).async === true;
  return isAsync ? 'binding is synchronous, so refine cannot take an async schema; run it after reading' : undefined;
}

/**
 * A type whose values must pass a predicate or a synchronous Standard Schema, such as zod's or valibot's. The check
 * sees the value as it is read, and cannot change it. Null and missing values are left to the type.
 *
 * @example
 * const Stay = refine(t.object({ from: Date, to: Date }), ({ from, to }) => from < to, 'must end after it starts');
 * const Slug = refine(t.string, z.string().regex(/^[a-z-]+$/));
 */
export function refine<T extends TypeLike>(
  type: T,
  check: ((value: unknown extends Infer<T> ? unknown : NonNullable<Infer<T>>) => boolean) | StandardSchema,
  message?: string,
): Type<Infer<T>> {
  return refined(type, {
    plan(inner, site, planner) {
      const mistake = mistakeIn(check, message);
      if (mistake) planner.report(site, mistake);
      // Some libraries' schemas are functions too.
      const run =
        '~standard' in Object(check)
          ? bySchema(check as StandardSchema, message, inner, planner)
          : byPredicate(check as (value: unknown) => unknown, message);
      // To `t.any`, null is a value like any other.
      return { check: (value, node, context) => (value !== null || inner.kind === 'any') && run(value, node, context) };
    },
  });
}
