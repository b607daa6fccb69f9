import { type Attempt, endAttempt, startAttempt } from '../../contract/attempts.js';
import type { Context } from '../../contract/context.js';
import type { Input } from '../../contract/format.js';
import type { RuleFactory } from '../../contract/planner.js';
import { FAILED, type Reader, type Rule, type Writer } from '../../contract/rule.js';
import type { Task } from '../../contract/stages.js';
import { skipping } from '../../plan/sites.js';

/** What came of binding one value by one rule. Its problems' paths start at the value. */
interface Outcome extends Attempt {
  readonly rule: Rule;
  readonly subject: unknown;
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
interface Trial {
  place?: Place;
  depth: number;
}

const NO_PROBLEMS: Attempt['problems'] = [];
const newTrial = (): Trial => ({ depth: 0 });
const trialOf = (context: Context): Trial => context.state(remembering, newTrial);

export const isOnTrial = (context: Context): boolean => trialOf(context).place !== undefined;

/**
 * Starts a union's attempts, during which each rule that may run user code binds each value at most once. Returns
 * whether this union is the outermost, which must then `endTrial`.
 */
export function startTrial(context: Context): boolean {
  const trial = trialOf(context);
  if (trial.place) return false;
  trial.place = {};
  trial.depth = context.depth;
  return true;
}

export function endTrial(context: Context): void {
  trialOf(context).place = undefined;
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

/** Reads `subject` as a node of `input`, or else writes it. */
function once(
  rule: Reader | Writer,
  subject: unknown,
  input: Input | undefined,
  context: Context,
  owner?: unknown,
): unknown {
  const method = input ? 'read' : 'write';
  const trial = trialOf(context);
  const { place: around, depth: from } = trial;
  const { depth, keys, mask } = context;
  if (!around || depth < from) return (rule as Reader & Writer)[method](subject, context, owner);
  let place = around;
  for (let at = from; at < depth; at++) place = childOf(place, keys[at]);

  let outcome = place.outcomes;
  const applies = (known: Outcome): boolean =>
    known.rule === rule &&
    known.mask === mask &&
    (input ? sameNodes(known.subject, subject, input) : known.subject === subject);
  while (outcome && !applies(outcome)) outcome = outcome.next;
  if (outcome) {
    if (outcome.tasks) context.tasks = [...new Set([...(context.tasks ?? []), ...outcome.tasks])];
    for (const problem of outcome.problems) context.add({ ...problem, path: [...context.path, ...problem.path] });
    return outcome.value;
  }

  const before = context.tasks?.length ?? 0;
  const notes = context.notes?.length;
  trial.place = place;
  trial.depth = depth;
  const { value, problems } = endAttempt(
    context,
    startAttempt(context, 1),
    (rule as Reader & Writer)[method](subject, context, owner),
  );
  trial.place = around;
  trial.depth = from;
  // Whether an object with an id is written in full depends on what was written before it.
  if (value !== FAILED && context.notes?.length !== notes) return value;
  place.outcomes = {
    rule,
    subject,
    mask,
    value,
    problems:
      value === FAILED ? problems.map((problem) => ({ ...problem, path: problem.path.slice(depth) })) : NO_PROBLEMS,
    tasks: (context.tasks?.length ?? 0) > before ? context.tasks?.slice(before) : undefined,
    next: place.outcomes,
  };
  for (const problem of problems) context.add(problem);
  return value;
}

const REMEMBERED = ['class', 'object', 'union', 'codec', 'embedded'];

/** Keeps nested unions linear, and users' constructors and codecs from running twice for one value. */
export const remembering: RuleFactory = {
  reader(type, site, planner) {
    if (!site.tried || !REMEMBERED.includes(type.kind)) return undefined;
    const inner = planner.reader(type, skipping(site, remembering));
    const { input } = site.layout;
    return {
      ...inner,
      read: (node, context, owner) => once(inner, node, input, context, owner),
    };
  },
  writer(type, site, planner) {
    if (!site.tried || !REMEMBERED.includes(type.kind)) return undefined;
    const inner = planner.writer(type, skipping(site, remembering));
    return {
      wire: inner.wire,
      write: (value, context) => once(inner, value, undefined, context),
    };
  },
};
