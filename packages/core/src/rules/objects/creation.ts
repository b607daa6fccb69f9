import type { Anything, BuilderOptions } from '@mapwright/annotations';
import type { Context } from '../../contract/context.js';
import type { Property } from '../../contract/planner.js';
import { FAILED } from '../../contract/rule.js';
import { CLOSED, type ReadStep, type ReadSteps } from '../../drivers/read-loop.js';
import { isPromise } from '../../model/built-ins.js';
import type { ClassModel } from '../../model/class-model.js';
import { setOwn } from '../../model/classes.js';
import { callCreator } from '../../model/creator.js';
import type { Entry } from '../../plan/entry.js';
import type { ObjectPlan } from '../../plan/object-plan.js';
import { builderMethod } from '../../plan/reshape.js';
import { misfit } from '../misfit.js';
import type { Route } from './read-steps.js';
import { type Absence, absenceOf, fallbackOf } from './settling.js';

/** An entry with its step, and with its rule for being missing if the format has a say in that. */
export interface Made {
  readonly entry: Entry;
  readonly step: ReadStep;
  readonly absence?: Absence;
}

type Methods = Record<string, (...args: unknown[]) => unknown>;

const isAddedBySubclass = ({ member, traits }: Property, parent: ClassModel): boolean =>
  traits.role !== undefined && !parent.members.some(({ name }) => name === member);

export function routeOf({ property }: Entry, { creator, traits, madeBy }: ClassModel): Route {
  if (madeBy && property.argument === undefined && isAddedBySubclass(property, madeBy)) return 'member';
  // An id that no member holds is only claimed.
  if (!property.source && !property.set) return 'member';
  if (traits.builder) return property.traits.anySetter ? 'member' : 'builder';
  const inObject = creator?.args === 'object' && (property.store || property.traits.access === 'read-write');
  return inObject || property.argument !== undefined ? 'argument' : 'member';
}

function creatorThrew({ creator, type }: ClassModel, error: unknown, node: unknown, context: Context): typeof FAILED {
  const hint = !creator && type.length > 0 ? 'if it needs arguments, name them with @JsonCreator' : undefined;
  return context.thrown(error, creator?.key === undefined ? 'the constructor' : 'the creator', node, hint);
}

export function checkMade(made: unknown, context: Context): unknown {
  if (isPromise(made)) return context.promised(made, 'the creator');
  return made === FAILED || Object(made) === made ? made : misfit(context, 'an object from the creator', made);
}

/** Runs a builder. It may have defaults of its own, so a property counts as missing only if the result lacks it. */
function building(options: BuilderOptions, args: readonly Made[], { planner }: ObjectPlan): ReadSteps['create'] {
  const { builder: makeBuilder, build = 'build' } = options;
  const entries = args.map(({ entry }) => entry);
  const methods = entries.map(({ property }) => builderMethod(options, property.member));
  const absences = args.map(({ entry, absence }) => absence ?? absenceOf(entry));
  const sample = makeBuilder() as Methods;
  for (const [index, method] of [...methods, build].entries()) {
    const site = entries[index]?.site ?? { label: '@JsonBuilder' };
    if (typeof sample[method] !== 'function') {
      planner.report(
        site,
        `the builder has no method ${method}(); check the prefix and build options, or make the property read-only`,
      );
    }
  }

  return (values, node, context) => {
    const at = <T>({ via, name }: Entry, run: () => T): T => context.at([...context.path, ...via, name], run);
    const { failures } = context;
    let builder = context.guard('the builder', node, makeBuilder) as Methods;
    entries.forEach((entry, index) => {
      if (values[index] === undefined || values[index] === CLOSED || typeof builder !== 'object') return;
      const next = at(entry, () =>
        context.guard('the builder', node, () => builder[methods[index] as string]?.(values[index])),
      ) as Methods | undefined;
      // An immutable builder returns another.
      if (typeof next?.[build] === 'function') builder = next;
    });
    if (context.failures !== failures) return FAILED;
    const made = checkMade(
      context.guard('the builder', node, () => builder[build]?.()),
      context,
    );
    entries.forEach((entry, index) => {
      const { get, set } = entry.property;
      if (values[index] !== undefined || (made !== FAILED && (!get || get(made, context) !== undefined))) return;
      const fallback = at(entry, () => fallbackOf(absences[index] as never, node, context));
      if (fallback !== undefined && fallback !== FAILED && made !== FAILED && !Object.isFrozen(made)) {
        set?.(made, fallback, context);
      }
    });
    return context.failures === failures ? made : FAILED;
  };
}

/** How the values of `args`, in that order, become an instance. */
export function creationOf(args: readonly Made[], plan: ObjectPlan): Pick<ReadSteps, 'create' | 'direct'> {
  const { model } = plan;
  const entries = args.map(({ entry }) => entry);
  const { creator = { args: [], parameters: [] }, type, traits } = model;
  const positions = entries.map(({ property }) => property.argument as number);
  // A closed argument is null where its type allows, and else undefined.
  const closed = creator.parameters.map((_, index) => {
    const entry = plan.entries.find(({ property }) => property.argument === index);
    const absence = entry?.property.type && absenceOf(entry);
    return absence?.nullable && !absence.optional ? null : undefined;
  });

  const argumentsOf = (values: readonly unknown[]): unknown[] => {
    if (creator.args !== 'object') {
      return closed.map((none, index) => (positions.includes(index) ? values[positions.indexOf(index)] : none));
    }
    const object = {};
    for (const [index, { property }] of entries.entries()) {
      if (values[index] !== undefined) setOwn(object, property.member, values[index]);
    }
    return [object];
  };

  const plain = !model.creator;
  const construct: ReadSteps['create'] = (values, node, context) => {
    try {
      return plain ? new (type as Anything)() : checkMade(callCreator(type, creator, argumentsOf(values)), context);
    } catch (error) {
      return creatorThrew(model, error, node, context);
    }
  };

  const make = traits.builder ? building(traits.builder, args, plan) : construct;
  const direct =
    !traits.builder &&
    creator.args !== 'object' &&
    !('key' in creator && creator.key !== undefined) &&
    positions.length === closed.length;
  return {
    create: (values, node, context) =>
      context.queue ? context.whenReady(values, (ready) => make(ready, node, context)) : make(values, node, context),
    direct: direct ? { type, threw: (error, node, context) => creatorThrew(model, error, node, context) } : undefined,
  };
}
