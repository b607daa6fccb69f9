import type { Context } from '../context/context.js';
import { defer, Stage } from '../context/deferred-tasks.js';
import type { Planner, RuleFactory, Site } from '../contract/planner.js';
import type { ResolvedType, ValueCheck } from '../contract/refinement.js';
import { FAILED, type Reader, type Rule, type Wire } from '../contract/rule.js';

/** The shortcuts under which a scalar node is its own value, so that a driver can test it where it stands. */
const SCALARS = ['string', 'number', 'int', 'float', 'words', 'refined'];

/** Checks a value now or, if `deferred`, after references and changes. Returns whether it has passed so far. */
export function checkWhenComplete(
  check: ValueCheck,
  value: () => unknown,
  node: unknown,
  context: Context,
  deferred: boolean,
): boolean {
  const { failures } = context;
  if (!deferred) check.check(value(), node, context);
  else defer(context, Stage.checks, () => context.whenReady([value()], ([ready]) => check.check(ready, node, context)));
  return context.failures === failures;
}

/** Whether a value may still change. `since` is how many tasks were waiting before it was read. */
function isIncomplete(value: unknown, since: number, { keywords }: ValueCheck, context: Context): boolean {
  const { tasks, references, modes } = context;
  if (!tasks || typeof value !== 'object') return false;
  // Users' code may follow a reference to an earlier object that waits itself. A union needs its answer now, though.
  return (references && !keywords && !modes.keepsNodes) || tasks.slice(since).some(({ stage }) => stage < Stage.checks);
}

/** The outermost refinement's check, and the type without that refinement. */
function peel(type: ResolvedType, site: Site, planner: Planner): [ValueCheck, ResolvedType] | undefined {
  const last = type.refinements?.at(-1);
  if (!last) return undefined;
  const { refinements = [], ...bare } = type;
  const rest = refinements.length > 1 ? { ...bare, refinements: refinements.slice(0, -1) } : bare;
  return [last.plan(bare, site, planner), rest];
}

function wireOf<R extends Rule>(inner: R, { keywords }: ValueCheck, planner: Planner): Wire<R> {
  const given = inner.wire as Wire<R>;
  // What custom code takes from the wire need not look like the value that it makes.
  if (!keywords || (given.kind === 'any' && given.custom)) return given;
  const copy = (): Wire<R> => ({ ...given, constraints: [...(given.constraints ?? []), keywords] });
  const wire = copy();
  // The wire of an object, or of a type that holds itself, is filled in late.
  planner.later(() => Object.assign(wire, copy()));
  return wire;
}

/** First in the chain, so that no other factory meets a refined type, and none can read past the check. */
export const refinements: RuleFactory = {
  reader(type, site, planner): Reader | undefined {
    const [check, rest] = peel(type, site, planner) ?? [];
    if (!check || !rest) return undefined;
    const inner = planner.reader(rest, site);
    const { accepts } = check;
    const checkValue = (since: number, value: unknown, node: unknown, context: Context): unknown => {
      if (value === FAILED || value === undefined) return value;
      const deferred = isIncomplete(value, since, check, context);
      return checkWhenComplete(check, () => value, node, context, deferred) ? value : FAILED;
    };
    const waiting = ({ tasks }: Context): number => tasks?.length ?? 0;
    const isScalar = SCALARS.includes(inner.shortcut?.kind ?? '');
    return {
      wire: wireOf(inner, check, planner),
      type: inner.type,
      custom: inner.custom,
      shortcut: accepts && isScalar ? { kind: 'refined', of: inner, accepts } : undefined,
      empty: inner.empty && ((context) => checkValue(waiting(context), inner.empty?.(context), undefined, context)),
      read: (node, context, owner) => checkValue(waiting(context), inner.read(node, context, owner), node, context),
      update:
        inner.update &&
        ((target, node, context, owner) =>
          checkValue(waiting(context), inner.update?.(target, node, context, owner), node, context)),
    };
  },

  writer(type, site, planner) {
    const [check, rest] = peel(type, site, planner) ?? [];
    if (!check || !rest) return undefined;
    const inner = planner.writer(rest, site);
    const wire = wireOf(inner, check, planner);
    if (wire === inner.wire) return inner;
    // A copy keeps the drivers' shortcut, but would miss a method that comes late.
    return inner.shortcut && wire.kind !== 'object'
      ? { ...inner, wire }
      : { wire, type: inner.type, write: (value, context) => inner.write(value, context) };
  },
};
