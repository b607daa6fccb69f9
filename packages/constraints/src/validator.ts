import type { Class, Codec, Type, TypeLike } from '@mapwright/annotations';
import {
  type Context,
  FAILED,
  misfit,
  type Planner,
  type Problem,
  resolveType,
  type Site,
  type ValueCheck,
  type Writer,
} from '@mapwright/core/extension';
import { classOf, isList, isTable, type Member, membersOf } from './values/members.js';

type Resolved = ReturnType<typeof resolveType>;

/** What one call has found out about objects, so that cycles end and nested unions stay linear. */
interface Progress {
  /** For each object and type: the code of its first issue if it has one, and whether that has been reported. */
  readonly verdicts: Map<object, Map<unknown, { code?: string; reported?: boolean }>>;
  /** How many unions are trying one of their types. */
  trials: number;
}

/** For the kinds of type that hold other values: what their own value must be. */
const SHAPES: Readonly<Record<string, readonly [string, (value: object, type: Type) => boolean]>> = {
  array: ['an array', isList],
  set: ['a Set', isList],
  tuple: ['an array that fits the tuple', (value, { of }) => Array.isArray(value) && value.length <= of.length],
  map: ['a Map', isTable],
  record: ['an object', (value) => !isList(value)],
  object: ['an object', (value) => !isList(value)],
  class: ['an instance of its class', (value, { detail }) => value instanceof (detail as Class) || !classOf(value)],
};

function mayBeMissing(given: TypeLike, seen: readonly Type[] = []): boolean {
  const type = resolveType(given);
  if (['optional', 'nullable', 'any', 'param'].includes(type.kind)) return true;
  return type.kind === 'union' && !seen.includes(type) && type.of.some((each) => mayBeMissing(each, [...seen, type]));
}

/** Walks a value beside its type. Unlike a writer, it enters hidden members and leaves serializers out. */
export class Validator {
  private readonly checks = new WeakMap<Type, readonly ValueCheck[]>();
  private readonly writers = new WeakMap<Type, Writer>();
  private readonly site: Site;

  constructor(
    { layout, label }: Site,
    private readonly planner: Planner,
  ) {
    this.site = { layout, label, traits: {} };
  }

  visit(value: unknown, given: TypeLike, context: Context): void {
    const type = resolveType(given);
    if (value === undefined) {
      if (!mayBeMissing(type)) context.fail('missing', 'a required value is missing');
      return;
    }
    const { failures } = context;
    if (!this.visitUnrefined(value, type, context) || !type.refinements) return;
    if (!this.checks.has(type)) {
      this.checks.set(
        type,
        type.refinements.map((each) => each.plan(type, this.site, this.planner)),
      );
    }
    for (const check of this.checks.get(type) ?? []) {
      if (context.failures === failures) check.check(value, undefined, context);
    }
  }

  /** Returns false for an object whose issues have been reported at another place. */
  private visitUnrefined(value: unknown, type: Resolved, context: Context): boolean {
    const inner = type.of[0] as TypeLike;
    if (['optional', 'nullable', 'embedded'].includes(type.kind)) {
      if (value !== null || type.kind !== 'nullable') this.visit(value, inner, context);
    } else if (type.kind === 'union') {
      this.visitUnion(value, type, context);
    } else if (type.kind === 'codec') {
      const wire = context.guard('the codec', undefined, () => (type.detail as Codec<unknown, unknown>).write(value));
      if (wire !== FAILED && wire !== undefined) this.visit(wire, inner, context);
    } else if (Object.hasOwn(SHAPES, type.kind)) {
      const [expected, fits] = SHAPES[type.kind] as (typeof SHAPES)[string];
      if (typeof value === 'object' && value !== null && fits(value, type)) return this.enter(value, type, context);
      misfit(context, expected, value);
    } else if (type.kind === 'any' || type.kind === 'param' || type.of.length > 0) {
      // An instance shows its own class, whatever is declared.
      if (typeof value === 'object' && value !== null) return this.enter(value, type, context);
    } else {
      if (!this.writers.has(type)) this.writers.set(type, this.planner.writer(type, this.site));
      this.writers.get(type)?.write(value, context);
    }
    return true;
  }

  private progress(context: Context): Progress {
    return context.state(this, () => ({ verdicts: new Map(), trials: 0 }));
  }

  private enter(value: object, type: Type, context: Context): boolean {
    const { verdicts, trials } = this.progress(context);
    const byType = verdicts.get(value) ?? new Map();
    // A generic class gets new descriptors at each level, so an instance is known by its class alone.
    const key = classOf(value) && !(Symbol.iterator in value) && type.kind !== 'object' ? undefined : type;
    const known = byType.get(key);
    if (known && !known.code) return true;
    if (known && trials > 0) context.fail(known.code, 'it does not fit');
    if (known && (trials > 0 || known.reported)) return false;

    verdicts.set(value, byType.set(key, {}));
    context.open();
    const { failures } = context;
    const visitAll = (): void => this.visitMembers(value, type, context);
    if (trials === 0) {
      visitAll();
      if (context.failures !== failures) byType.set(key, { code: 'constraint', reported: true });
    } else {
      const [problem] = context.attempt(1, visitAll).problems;
      byType.set(key, { code: problem?.code });
      if (problem) context.fail(problem.code, problem.text);
    }
    return true;
  }

  private visitMembers(value: object, type: Type, context: Context): void {
    const { depth } = context;
    const members = membersOf(value, type, this.planner, context);
    const hasKeys = ['map', 'record'].includes(type.kind) && type.of.length > 1;
    const absent = type.kind === 'tuple' ? type.of.slice(members.length) : [];
    if (!absent.every((each) => mayBeMissing(each))) context.fail('invalid-value', 'the tuple has too few items');
    for (const member of members) {
      if (context.full) return;
      if (!isChecked(member)) continue;
      for (const key of member.path) context.enter(key);
      if (hasKeys) this.visitKey(member.key, type, context);
      this.visit(member.value, member.type, context);
      context.depth = depth;
    }
  }

  /** A record's keys are text even where their type is a number. */
  private visitKey(key: unknown, { kind, of }: Type, context: Context): void {
    const type = resolveType(of[0] as TypeLike);
    const isOwn = kind === 'map' || this.tryType(key, type, context)?.code !== 'wrong-type';
    this.visit(isOwn ? key : Number(key), type, context);
  }

  private tryType(value: unknown, type: TypeLike, context: Context): Problem | undefined {
    const progress = this.progress(context);
    progress.trials++;
    const [problem] = context.attempt(1, () => this.visit(value, type, context)).problems;
    progress.trials--;
    return problem;
  }

  private visitUnion(value: unknown, { of }: Type, context: Context): void {
    const near: TypeLike[] = [];
    for (const option of of) {
      const problem = this.tryType(value, option, context);
      if (!problem) return;
      if (problem.code === 'constraint') near.push(option);
    }
    if (near[0]) this.visit(value, near[0], context);
    else context.fail('no-match', 'it fits no type of the union');
  }
}

/** A member that input cannot set, or need not, may be without a value. */
function isChecked({ value, property, settable, inline }: Member): boolean {
  if (!property || (value !== undefined && value !== null)) return true;
  const { traits, get } = property;
  return (
    settable && get !== undefined && !(inline && !traits.unwrapped) && (value === null || traits.required !== false)
  );
}
