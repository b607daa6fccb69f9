import type { Anything } from '@mapwright/annotations';
import type { Context } from '../contract/context.js';
import { FAILED, type Writer } from '../contract/rule.js';

/** The rules of one property, in the order in which a driver calls them. */
export interface WriteStep {
  readonly label: string | undefined;
  /** The key in the path; absent where the value's properties stand among the owner's. */
  readonly key: string | number | undefined;
  get(owner: Anything, context: Context): unknown;
  keep?(value: unknown, owner: object, context: Context): boolean;
  readonly writer: Writer;
  /** Adds the value's node to the object being built. */
  add(members: unknown, node: unknown, context: Context): unknown;
  /** Present when `add` is no more than the output's own `add` under `key`. */
  readonly literal?: {
    /** The key that `get` reads, if that is all it does. */
    readonly field?: string;
    /** Whether `keep` is no more than "not null". */
    readonly nonNull: boolean;
  };
}

/** The rules of one object. */
export interface WriteSteps {
  /** Checks that `value` can be written as this object, and holds the depth limit. */
  enter(value: unknown, context: Context): boolean;
  /** Whether the steps add straight to the output. */
  readonly direct: boolean;
  open(): unknown;
  readonly steps: readonly WriteStep[];
  close(members: unknown, context: Context): unknown;
}

/** Reports an exception from `get`, at the property's path. */
export function getterThrew(step: WriteStep, error: unknown, context: Context): undefined {
  const { depth, failures } = context;
  if (step.key !== undefined) context.enter(step.key);
  context.thrown(error, 'the getter');
  if (step.label) context.blame(failures, step.label);
  context.depth = depth;
}

/** The node for a property's value, or `undefined` if it is left out or has failed. */
export function writeValue(step: WriteStep, value: unknown, owner: object, context: Context): unknown {
  const { depth, mask, failures } = context;
  if (step.key !== undefined) context.enter(step.key);
  const node = !step.keep || step.keep(value, owner, context) ? step.writer.write(value, context) : undefined;
  if (context.failures !== failures && step.label) context.blame(failures, step.label);
  context.depth = depth;
  context.mask = mask;
  return node === FAILED ? undefined : node;
}

/** The one loop that writes properties. */
export function writeObject(plan: WriteSteps, owner: unknown, context: Context): unknown {
  if (!plan.enter(owner, context)) return FAILED;
  const { failures } = context;
  let members = plan.open();
  for (const step of plan.steps) {
    if (context.full) return FAILED;
    let value: unknown;
    try {
      value = step.get(owner, context);
    } catch (error) {
      getterThrew(step, error, context);
    }
    const node = value === undefined ? undefined : writeValue(step, value, owner as object, context);
    if (node !== undefined) members = step.add(members, node, context);
  }
  return context.failures === failures ? plan.close(members, context) : FAILED;
}
