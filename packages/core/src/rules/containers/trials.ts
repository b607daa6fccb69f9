import type { Attempt, Context, Task } from '../../contract/context.js';
import { type RuleFactory, skipping } from '../../contract/planner.js';
import { FAILED, type Rule } from '../../contract/rule.js';

/** What came of binding one value by one rule. */
interface Outcome extends Attempt {
  readonly tasks: readonly Task[];
  readonly path: readonly unknown[];
  readonly mask: unknown;
}

/** Held while the outermost union tries its alternatives. */
interface Trial {
  outcomes?: Map<Rule, Map<unknown, Outcome>>;
}

const trialOf = (context: Context): Trial => context.state(remembering, (): Trial => ({}));

/** Runs a union's attempts, during which objects and inner unions are bound at most once by each rule. */
export function onTrial<T>(context: Context, attempts: () => T): T {
  const trial = trialOf(context);
  if (trial.outcomes) return attempts();
  trial.outcomes = new Map();
  const result = attempts();
  trial.outcomes = undefined;
  return result;
}

function once(rule: Rule, subject: unknown, context: Context, bind: () => unknown): unknown {
  const { outcomes } = trialOf(context);
  if (!outcomes || typeof subject !== 'object' || subject === null) return bind();
  const known = outcomes.get(rule) ?? new Map<unknown, Outcome>();
  outcomes.set(rule, known);
  let outcome = known.get(subject);
  const { depth, keys, mask } = context;
  // One object may stand at two places, where it must not become one instance.
  if (
    outcome &&
    outcome.mask === mask &&
    outcome.path.length === depth &&
    outcome.path.every((key, index) => key === keys[index])
  ) {
    if (outcome.tasks.length > 0) context.tasks = [...new Set([...(context.tasks ?? []), ...outcome.tasks])];
  } else {
    const before = context.tasks?.length ?? 0;
    outcome = { ...context.attempt(1, bind), tasks: context.tasks?.slice(before) ?? [], path: context.path, mask };
    known.set(subject, outcome);
  }
  for (const problem of outcome.problems) context.add(problem);
  return outcome.problems.length > 0 ? FAILED : outcome.value;
}

const isRemembered = ({ kind }: { kind: string }): boolean =>
  kind === 'class' || kind === 'object' || kind === 'union' || kind === 'codec';

/** Keeps nested unions linear, and users' constructors from running twice for one value. */
export const remembering: RuleFactory = {
  reader(type, site, planner) {
    if (!site.tried || !isRemembered(type)) return undefined;
    const inner = planner.reader(type, skipping(site, remembering));
    return {
      ...inner,
      shortcut: undefined,
      read: (node, context, owner) => once(inner, node, context, () => inner.read(node, context, owner)),
    };
  },
  writer(type, site, planner) {
    if (!site.tried || !isRemembered(type)) return undefined;
    const inner = planner.writer(type, skipping(site, remembering));
    return {
      wire: inner.wire,
      write: (value, context) => once(inner, value, context, () => inner.write(value, context)),
    };
  },
};
