import { type Attempt, endAttempt, startAttempt } from '../../context/attempts.js';
import type { Context } from '../../context/context.js';
import type { Task } from '../../context/deferred-tasks.js';
import type { Input } from '../../contract/format.js';
import type { RuleFactory } from '../../contract/planner.js';
import { FAILED, type Reader, type Rule, type Writer } from '../../contract/rule.js';
import { skipping } from '../../plan/sites.js';

// Two types of a union may hold the same class, so nested unions would bind a value an exponential number of times,
// and run its constructor as often. While the outermost union tries its types, each result is therefore remembered by
// rule and place in the document, and given again when another type comes to the same value.

/** What came of binding one value by one rule. Its problems' paths start at the value. */
interface Outcome extends Attempt {
  readonly rule: Rule;
  readonly given: unknown;
  readonly mask: unknown;
  readonly tasks: readonly Task[] | undefined;
  readonly next: Outcome | undefined;
}

/** A place in the document. Outcomes are kept by place, since one object at two places must not become one instance. */
interface Place {
  children?: Map<unknown, Place>;
  outcomes?: Outcome;
}

/** Held while the outermost union tries its alternatives: the innermost place being bound, and its depth. */
interface Memo {
  place?: Place;
  depth: number;
}

const NO_PROBLEMS: Attempt['problems'] = [];
const newMemo = (): Memo => ({ depth: 0 });
const memoOf = (context: Context): Memo => context.state(unionMemo, newMemo);

export const isInsideUnion = (context: Context): boolean => memoOf(context).place !== undefined;

/**
 * Starts a union's attempts, during which each rule that may run user code binds each value at most once. Returns
 * whether this union is the outermost, which must then `leaveUnion`.
 */
export function enterUnion(context: Context): boolean {
  const memo = memoOf(context);
  if (memo.place) return false;
  memo.place = {};
  memo.depth = context.depth;
  return true;
}

export function leaveUnion(context: Context): void {
  memoOf(context).place = undefined;
}

function childOf(place: Place, key: unknown): Place {
  place.children ??= new Map();
  const child = place.children.get(key) ?? {};
  place.children.set(key, child);
  return child;
}

/** Whether two nodes hold the same data, as the copies do that `@JsonBeforeRead` makes in each alternative. */
function sameNodes(a: unknown, b: unknown, input: Input): boolean {
  if (a === b || a === undefined || b === undefined) return a === b;
  const kind = input.kind(a);
  if (kind !== input.kind(b)) return false;
  if (kind !== 'list' && kind !== 'object') {
    return kind !== 'other' && String(input.scalar(a)) === String(input.scalar(b));
  }
  const contents = (node: unknown): readonly unknown[] =>
    kind === 'list' ? (input.items(node) ?? []) : input.keys(node);
  const [left, right] = [contents(a), contents(b)];
  const same = (each: unknown, index: number): boolean =>
    kind === 'list'
      ? sameNodes(each, right[index], input)
      : each === right[index] && sameNodes(input.find(a, each as string), input.find(b, each as string), input);
  return left.length === right.length && left.every(same);
}

/** Reads `given` as a node of `input`, or else writes it. */
function bindOnce(
  rule: Reader | Writer,
  given: unknown,
  input: Input | undefined,
  context: Context,
  owner?: unknown,
): unknown {
  const method = input ? 'read' : 'write';
  const memo = memoOf(context);
  const { place: around, depth: from } = memo;
  const { depth, keys } = context.pathStack;
  const { mask } = context.modes;
  if (!around || depth < from) return (rule as Reader & Writer)[method](given, context, owner);
  let place = around;
  for (let at = from; at < depth; at++) place = childOf(place, keys[at]);

  let outcome = place.outcomes;
  const applies = (known: Outcome): boolean =>
    known.rule === rule &&
    known.mask === mask &&
    (input ? sameNodes(known.given, given, input) : known.given === given);
  while (outcome && !applies(outcome)) outcome = outcome.next;
  if (outcome) {
    if (outcome.tasks) context.tasks = [...new Set([...(context.tasks ?? []), ...outcome.tasks])];
    for (const problem of outcome.problems)
      context.issues.add({ ...problem, path: [...context.path, ...problem.path] });
    return outcome.value;
  }

  const before = context.tasks?.length ?? 0;
  const rollbacks = context.rollbacks?.length;
  memo.place = place;
  memo.depth = depth;
  const { value, problems } = endAttempt(
    context,
    startAttempt(context, 1),
    (rule as Reader & Writer)[method](given, context, owner),
  );
  memo.place = around;
  memo.depth = from;
  // Whether an object with an id is written in full depends on what was written before it.
  if (value !== FAILED && context.rollbacks?.length !== rollbacks) return value;
  place.outcomes = {
    rule,
    given,
    mask,
    value,
    problems:
      value === FAILED ? problems.map((problem) => ({ ...problem, path: problem.path.slice(depth) })) : NO_PROBLEMS,
    tasks: (context.tasks?.length ?? 0) > before ? context.tasks?.slice(before) : undefined,
    next: place.outcomes,
  };
  for (const problem of problems) context.issues.add(problem);
  return value;
}

const MEMOIZED = ['class', 'object', 'union', 'codec', 'embedded'];

/** Keeps nested unions linear, and users' constructors and codecs from running twice for one value. */
export const unionMemo: RuleFactory = {
  reader(type, site, planner) {
    if (!site.inUnion || !MEMOIZED.includes(type.kind)) return undefined;
    const inner = planner.reader(type, skipping(site, unionMemo));
    const { input } = site.layout;
    return {
      ...inner,
      read: (node, context, owner) => bindOnce(inner, node, input, context, owner),
    };
  },
  writer(type, site, planner) {
    if (!site.inUnion || !MEMOIZED.includes(type.kind)) return undefined;
    const inner = planner.writer(type, skipping(site, unionMemo));
    return {
      wire: inner.wire,
      write: (value, context) => bindOnce(inner, value, undefined, context),
    };
  },
};
