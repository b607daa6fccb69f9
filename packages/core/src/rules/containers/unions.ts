import type { Class, Type, TypeLike } from '@mapwright/annotations';
import { endAttempt, startAttempt } from '../../context/attempts.js';
import type { Context } from '../../context/context.js';
import type { NodeKind } from '../../contract/format.js';
import type { Planner, RuleFactory, Site } from '../../contract/planner.js';
import { FAILED, type Reader, type Rule, type Writer } from '../../contract/rule.js';
import { type Problem, placeOf } from '../../errors/issue.js';
import { isLeaf } from '../../formats/tree/tree-input.js';
import { presentType, resolveType } from '../../model/types.js';
import { restarted } from '../../plan/sites.js';
import { isScalar, presentWire } from '../../plan/wires.js';
import { holdsProperties } from '../gates.js';
import { enterUnion, leaveUnion } from './union-memo.js';

// A union tries its types in order, each as an attempt, and takes the first that reports no problem. Types that cannot
// take the kind of node at hand are not tried. If none fits, their first problems are put together into one issue.

/** Whether it is worth trying a rule on a list or an object. */
function mayTake(rule: Rule, kind: NodeKind, anyShape: boolean): boolean {
  const wire = presentWire(rule);
  if (kind !== 'list' && kind !== 'object') return true;
  if (isScalar(rule)) return false;
  const isList = wire.kind === 'list' || wire.kind === 'tuple' || (wire.kind === 'object' && wire.positional);
  return anyShape || (kind === 'list' ? isList || (wire.kind !== 'object' && wire.kind !== 'map') : !isList);
}

function noMatch(problems: readonly Problem[], node: unknown, context: Context): typeof FAILED {
  const deepest = problems.reduce((a, b) => (b.path.length > a.path.length ? b : a));
  const { depth } = context;
  // Where only one of the types takes this kind of value, its broken constraint says more than "fits none".
  const [near, other] = problems.filter(({ code, path }) => code !== 'wrong-type' || path.length > depth);
  if (near?.code === 'constraint' && !other) return context.issues.add(near);
  // Going by the deepest alone keeps a message short, however many unions are nested.
  if (deepest.code === 'no-match' && deepest.path.length > depth) return context.issues.add(deepest);
  const reasons = problems.map(({ path, text }) =>
    (path.length > depth ? `at ${placeOf(path.slice(depth))}, ${text}` : text).slice(0, 200),
  );
  const text = `it fits no type of the union (${[...new Set(reasons)].slice(0, 8).join(' | ')})`;
  return context.issues.add({
    code: 'no-match',
    text,
    node,
    path: context.path,
    cause: problems.find(({ cause }) => cause)?.cause,
  });
}

/** A value to bind: a node to read, with its owner, or a value to write. */
interface Job {
  readonly method: 'read' | 'write';
  readonly given: unknown;
  readonly owner: unknown;
}

function firstThatFits(options: readonly Rule[], { method, given, owner }: Job, context: Context): unknown {
  const rules = options as readonly (Reader & Writer)[];
  // With one candidate, its own issues say more than "fits none".
  if (rules.length === 1) return rules[0]?.[method](given, context, owner);
  const outermost = enterUnion(context);
  const problems: Problem[] = [];
  let value: unknown = FAILED;
  for (let index = 0; index < rules.length && value === FAILED; index++) {
    const attempt = endAttempt(context, startAttempt(context, 1), rules[index]?.[method](given, context, owner));
    problems.push(...attempt.problems);
    value = attempt.value;
  }
  if (outermost) leaveUnion(context);
  return value === FAILED ? noMatch(problems, method === 'read' ? given : undefined, context) : value;
}

function optionSite(type: Type, site: Site, planner: Planner): Site {
  const reaches = (from: Type, seen: Type[]): boolean =>
    ['union', 'optional', 'nullable'].includes(from.kind) &&
    from.of.map(resolveType).some((part) => part === type || (!seen.includes(part) && reaches(part, [...seen, part])));
  if (type.of.length === 0 || reaches(type, [])) {
    planner.report(site, 't.union needs at least one type, and cannot be one of its own');
  }
  return { ...restarted(site), inUnion: true };
}

/** The classes that a value of a type may itself be an instance of. */
function classesIn(given: TypeLike, seen = new Set<Type>()): Class[] {
  const type = presentType(given);
  if (type.kind === 'class') return [type.detail as Class];
  return type.kind === 'union' && !seen.has(type) ? type.of.flatMap((option) => classesIn(option, seen.add(type))) : [];
}

/** Of `options`, those of the value's own class or else of its parents; all of them if it is of none. */
function byClass<R>(value: unknown, options: readonly R[], classes: ReadonlyMap<R, readonly Class[]>): readonly R[] {
  const own = options.filter((option) => classes.get(option)?.some((each) => value instanceof each));
  const exact = own.filter((option) => classes.get(option)?.includes((value as object).constructor));
  return [exact, own].find((found) => found.length > 0) ?? options;
}

/** A path of `only` that goes on below a value selects it only as one of the types that have properties. */
function selected(options: readonly Rule[], isLeaf: boolean, job: Job, context: Context): unknown {
  const deep = options.filter((option) => holdsProperties(option));
  if (deep.length === 0) return undefined;
  if (!isLeaf) return firstThatFits(deep, job, context);
  const { value } = context.attempt(1, () => firstThatFits(deep, job, context));
  return value === FAILED ? undefined : value;
}

function planOptions<R>(type: Type, make: (option: TypeLike) => R): [R[], Map<R, Class[]>] {
  const options = type.of.map(make);
  return [options, new Map(options.map((option, index) => [option, classesIn(type.of[index] as TypeLike)]))];
}

export const unions: RuleFactory = {
  reader(type, site, planner) {
    const { input } = site.layout;
    const inner = optionSite(type, site, planner);
    const [options, classes] = planOptions(type, (option) => planner.reader(option, inner));
    const anyShape = input.textual || (site.traits.singleValueAsArray ?? planner.settings.singleValueAsArray) === true;
    const likely = (node: unknown): readonly Reader[] => {
      const kind = input.kind(node);
      const fitting =
        input.scalar(node) === undefined ? options.filter((option) => mayTake(option, kind, anyShape)) : options;
      return fitting.length > 0 ? fitting : options;
    };
    const read: Reader['read'] = (node, context, owner) => {
      const job: Job = { method: 'read', given: node, owner };
      return context.modes.mask?.partial
        ? selected(likely(node), input.scalar(node) !== undefined, job, context)
        : firstThatFits(likely(node), job, context);
    };
    return {
      wire: { kind: 'union', options },
      read,
      update(target, node, context, owner) {
        const [only, other] =
          input.kind(node) === 'object' || input.kind(node) === 'list' ? byClass(target, likely(node), classes) : [];
        const isOwn =
          only && (classes.get(only)?.length ? classes.get(only)?.some((each) => target instanceof each) : true);
        return isOwn && !other && only.update ? only.update(target, node, context, owner) : read(node, context, owner);
      },
    };
  },

  writer(type, site, planner) {
    const inner = optionSite(type, site, planner);
    const [options, classes] = planOptions(type, (option) => planner.writer(option, inner));
    return {
      wire: { kind: 'union', options },
      write(value, context) {
        const job: Job = { method: 'write', given: value, owner: undefined };
        // An instance is written by its own class, even if it would pass for an earlier one.
        const candidates = byClass(value, options, classes);
        return context.modes.mask?.partial
          ? selected(candidates, typeof value !== 'object' || isLeaf(value), job, context)
          : firstThatFits(candidates, job, context);
      },
    };
  },
};
