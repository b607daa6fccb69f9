import type { Anything } from '@mapwright/annotations';
import type { Context } from '../context/context.js';
import { FAILED } from '../contract/rule.js';
import type { Child, Sink } from './sink.js';

/** The rules of one property, in the order in which a driver calls them. */
export interface WriteStep extends Child {
  readonly label: string | undefined;
  /** The key in the path; absent where the value's properties stand among the owner's. */
  readonly key: string | number | undefined;
  get(owner: Anything, context: Context): unknown;
  keep?(value: unknown, owner: object, context: Context): boolean;
  /** Adds the value's node to the object being built. */
  add(members: unknown, node: unknown, context: Context): unknown;
  /** Present when `add` is no more than the sink's own, under `key`. */
  readonly inlinable?: {
    /** The key that `get` reads, if that is all it does. */
    readonly field?: string;
    /** Whether `keep` is no more than "not null". */
    readonly nonNull: boolean;
  };
}

/** The rules of one object. */
export interface WriteSteps extends Pick<Sink<never>, 'appends' | 'open' | 'close'> {
  /** Checks that `value` can be written as this object, and holds the depth limit. */
  enter(value: unknown, context: Context): boolean;
  readonly steps: readonly WriteStep[];
}

/** Reports an exception from `get`, at the property's path. */
export function getterThrew(step: WriteStep, error: unknown, context: Context): undefined {
  const { depth, failures } = context;
  if (step.key !== undefined) context.enter(step.key);
  context.thrown(error, 'the getter');
  if (step.label) context.issues.nameMember(failures, step.label);
  context.depth = depth;
}

/** Adds a property to `members`, unless it is left out or fails. */
export function writeProperty(
  step: WriteStep,
  members: unknown,
  value: unknown,
  owner: object,
  context: Context,
): unknown {
  const { depth, failures } = context;
  const { mask } = context.modes;
  if (step.key !== undefined) context.enter(step.key);
  let node: unknown;
  if (!step.keep || step.keep(value, owner, context)) {
    node = step.inPlace ? step.inPlace(value, context, members, step.key as string) : step.writer.write(value, context);
  }
  if (context.failures !== failures && step.label) context.issues.nameMember(failures, step.label);
  context.depth = depth;
  context.modes.mask = mask;
  return node === undefined || node === FAILED ? members : step.add(members, node, context);
}

/** The one loop that writes properties. */
export function writeObject(plan: WriteSteps, owner: unknown, context: Context): unknown {
  return plan.enter(owner, context) ? writeFrom(plan, 0, plan.open(), owner, context) : FAILED;
}

/** That loop from the step at `start`, after the members `before`. */
export function writeFrom(plan: WriteSteps, start: number, before: unknown, owner: unknown, context: Context): unknown {
  const { failures } = context;
  let members = before;
  for (let index = start; index < plan.steps.length; index++) {
    const step = plan.steps[index] as WriteStep;
    if (context.full) return FAILED;
    let value: unknown;
    try {
      value = step.get(owner, context);
    } catch (error) {
      getterThrew(step, error, context);
    }
    if (value !== undefined) members = writeProperty(step, members, value, owner as object, context);
  }
  return context.failures === failures ? plan.close(members, context) : FAILED;
}
