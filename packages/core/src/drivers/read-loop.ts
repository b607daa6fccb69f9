import type { Anything, Class } from '@mapwright/annotations';
import type { Context } from '../context/context.js';
import type { Input, Placement } from '../contract/format.js';
import { FAILED, type Reader } from '../contract/rule.js';
import { Row } from '../formats/tree/row.js';
import type { KeyPositions } from './key-positions.js';
import { type FastPath, isOwnValue } from './shortcuts.js';

/** What a property is when `only`, `except` or a filter has closed it for this call. */
export const CLOSED = Symbol('closed');

/** The rules of one property, in the order in which a driver calls them. */
export interface ReadStep {
  readonly label: string | undefined;
  /** Enters the property's path and returns its node, `undefined` or `FAILED`. */
  find(node: unknown, context: Context): unknown;
  admits?(child: unknown, owner: unknown, context: Context): boolean;
  readonly reader: Reader;
  /** Whether it reads entries into the owner's table, so that what it gives never takes the table's place. */
  readonly spreads?: boolean;
  /** Present when a deserializer reads the value, and so must be told the owner: how to look at the owner's node. */
  readonly ownerInput?: Input | undefined;
  /** The existing value to read into, if there is to be one. */
  current?(owner: object, context: Context, updating: boolean): unknown;
  /** Applies the rule for a missing property, then sets the member or returns the creator's argument. */
  assign(owner: unknown, value: unknown, node: unknown, context: Context, updating: boolean): unknown;
  /** Present when `find` is no more than this look-up, and `admits` and `current` are absent. */
  readonly lookUp?: { readonly input: Input; readonly name: string; readonly placement: Placement | undefined };
  /** Present when, further, the look-up in a plain object is no more than reading this key. */
  readonly plainKey?: { readonly key: string; readonly fastPath: FastPath };
  /** Present with `lookUp` when all that `assign` does with a present value is to assign it to this key. */
  readonly field?: {
    readonly key: string;
    /** Whether `assign` does nothing about a missing value. */
    readonly optional: boolean;
    /** Reports an exception from the assignment. */
    threw(error: unknown, owner: unknown, node: unknown, context: Context): void;
  };
}

/** The rules of one object. */
export interface ReadSteps {
  /** Checks that `node` is an object, and returns the node to find the properties in, or `FAILED`. */
  enter(node: unknown, context: Context): unknown;
  readonly positional: boolean;
  /** Where rows have the `plainKey` of each of `args`, and then of `steps`. */
  readonly positions: KeyPositions;
  readonly args: readonly ReadStep[];
  create(args: readonly unknown[], node: unknown, context: Context): unknown;
  /** The class, if `create` is no more than `new` with the arguments in order; `Object` for a plain object. */
  readonly direct?: { readonly type: Class; threw(error: unknown, node: unknown, context: Context): unknown };
  readonly steps: readonly ReadStep[];
  finish?(owner: unknown, node: unknown, context: Context, updating: boolean): unknown;
  /** Present where `create` may return an instance of a subclass: the rules for the members of the one that it has. */
  stepsFor?(made: unknown, node: unknown, context: Context): ReadSteps;
}

/** Reads into `current`, where that is an object and the rule can; or else reads a new value. */
export function readInto(reader: Reader, current: unknown, node: unknown, context: Context, owner?: unknown): unknown {
  if (!reader.update || typeof current !== 'object' || current === null) return reader.read(node, context, owner);
  const value = reader.update(current, node, context, owner);
  const replaced = value !== current && value !== undefined && value !== FAILED;
  if (!replaced || !context.modes.updating || !context.modes.mask?.protects) return value;
  const text =
    "expected the same kind of object, since only or except closes some of this one's properties to an update";
  return context.fail(value === null ? 'unexpected-null' : 'immutable', text, node);
}

function bind(
  step: ReadStep,
  child: unknown,
  node: unknown,
  owner: unknown,
  context: Context,
  updating: boolean,
): unknown {
  if (!step.current || typeof owner !== 'object') return step.reader.read(child, context, node);
  const current = step.current(owner as object, context, updating);
  if (current === FAILED) return FAILED;
  // Only an update's changes wait. The initial value of a new object is merged into at once.
  return context.withModes({ updating: updating && context.modes.updating }, () =>
    step.spreads && current
      ? step.reader.update?.(current, child, context)
      : readInto(step.reader, current, child, context, node),
  );
}

/** `owner` is `undefined` while the creator's arguments are read, and `FAILED` if it could not be made. */
export function readProperty(
  step: ReadStep,
  node: unknown,
  owner: unknown,
  context: Context,
  updating = false,
): unknown {
  const { depth, failures } = context;
  const { mask } = context.modes;
  let value = step.find(node, context);
  if (value !== FAILED) {
    if (step.admits && !step.admits(value, owner, context)) value = CLOSED;
    else if (value !== undefined) {
      const outer = context.pathStack.owner;
      if (step.ownerInput) context.pathStack.owner = { owner, node, input: step.ownerInput, depth };
      value = bind(step, value, node, owner, context, updating);
      context.pathStack.owner = outer;
    }
  }
  value = assignProperty(step, value, node, owner, context, failures, updating);
  context.depth = depth;
  context.modes.mask = mask;
  return value;
}

/** The second half of `readProperty`. `failures` is the count from before the value was read. */
export function assignProperty(
  step: ReadStep,
  value: unknown,
  node: unknown,
  owner: unknown,
  context: Context,
  failures: number,
  updating = false,
): unknown {
  const assigned = value === FAILED ? FAILED : step.assign(owner, value, node, context, updating);
  if (context.failures !== failures && step.label) context.issues.nameMember(failures, step.label);
  return assigned;
}

/** Reports an exception from assigning a step's `field`. */
export function assignmentThrew(step: ReadStep, error: unknown, node: unknown, owner: unknown, context: Context): void {
  const { depth, failures } = context;
  context.enter(step.lookUp?.name as string);
  step.field?.threw(error, owner, node, context);
  if (step.label) context.issues.nameMember(failures, step.label);
  context.depth = depth;
}

/** `readProperty` for the commonest kind of step: a field of a new object, from the `child` of a row or a plain one. */
function readField(step: ReadStep, child: unknown, node: unknown, owner: Anything, context: Context): void {
  if (child !== undefined) readFieldValue(step, child, node, owner, context);
  else if (!step.field?.optional) readProperty(step, node, owner, context);
}

/** The rest of that, for a key that is there. */
export function readFieldValue(step: ReadStep, child: unknown, node: unknown, owner: Anything, context: Context): void {
  const { plainKey, field } = step as Required<ReadStep>;
  const { key, fastPath } = plainKey;
  let value = child;
  if (!isOwnValue(fastPath, value)) {
    const { depth, failures } = context;
    context.enter(key);
    value = fastPath.reader.read(value, context, node);
    const usual = value !== undefined && context.failures === failures && !context.references;
    if (!usual) assignProperty(step, value, node, owner, context, failures);
    context.depth = depth;
    if (!usual) return;
  }
  try {
    owner[field.key] = value;
  } catch (error) {
    assignmentThrew(step, error, node, owner, context);
  }
}

const NO_ARGUMENTS: unknown[] = [];

/** The one loop that reads properties: into a new object, or into `target`. */
export function readObject(plan: ReadSteps, given: unknown, context: Context, target?: object): unknown {
  const node = plan.enter(given, context);
  if (node === FAILED) return FAILED;
  const { failures } = context;
  const updating = target !== undefined;
  const args: unknown[] = plan.args.length > 0 ? [] : NO_ARGUMENTS;
  for (const step of plan.args) {
    if (context.full) return FAILED;
    args.push(readProperty(step, node, target, context, updating));
  }
  const owner = target ?? (context.failures === failures ? plan.create(args, given, context) : FAILED);
  const members = !updating && plan.stepsFor ? plan.stepsFor(owner, node, context) : plan;
  return readFrom(members, 0, node, owner, context, failures, updating);
}

/** The rest of that loop, from the member at `start`. `failures` is the count from before the object. */
export function readFrom(
  plan: ReadSteps,
  start: number,
  node: unknown,
  owner: unknown,
  context: Context,
  failures: number,
  updating: boolean,
): unknown {
  const { steps } = plan;
  const positions = node instanceof Row ? plan.positions.in(node.columns) : undefined;
  const isPlain = positions !== undefined || (node as object).constructor === Object;
  const quick = isPlain && !updating && owner !== FAILED && !context.references;
  const first = plan.args.length;
  for (let index = start; index < steps.length && !context.full; index++) {
    const step = steps[index] as ReadStep;
    if (quick && step.plainKey && step.field) {
      const child = positions
        ? (node as Row).values[positions[first + index] as number]
        : (node as Anything)[step.plainKey.key];
      readField(step, child, node, owner, context);
    } else readProperty(step, node, owner, context, updating);
  }
  if (context.failures !== failures) return FAILED;
  return plan.finish ? plan.finish(owner, node, context, updating) : owner;
}
