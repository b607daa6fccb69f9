import type { Anything, BuilderOptions } from '@mapwright/annotations';
import type { Context } from '../../context/context.js';
import { refusePromise } from '../../context/user-code.js';
import type { Property } from '../../contract/planner.js';
import { FAILED } from '../../contract/rule.js';
import { CLOSED, type ReadStep, type ReadSteps } from '../../drivers/read-loop.js';
import { isPromise } from '../../model/built-ins.js';
import type { ClassModel } from '../../model/class-model.js';
import { setOwn } from '../../model/classes.js';
import { callCreator } from '../../model/creator.js';
import type { Binding } from '../../plan/binding.js';
import { builderMethod } from '../../plan/builder-properties.js';
import type { ObjectPlan } from '../../plan/object-plan.js';
import { misfit } from '../misfit.js';
import { fallbackOf, type MissingRule, missingRuleOf } from './missing-properties.js';
import type { Delivery } from './read-steps.js';

/** An entry with its step, and with its rule for being missing if the format has a say in that. */
export interface PlannedStep {
  readonly binding: Binding;
  readonly step: ReadStep;
  readonly missingRule?: MissingRule;
}

type Methods = Record<string, (...args: unknown[]) => unknown>;

const isAddedBySubclass = ({ member, traits }: Property, parent: ClassModel): boolean =>
  traits.role !== undefined && !parent.members.some(({ name }) => name === member);

export function deliveryOf({ property }: Binding, { creator, traits, madeBy }: ClassModel): Delivery {
  if (madeBy && property.argument === undefined && isAddedBySubclass(property, madeBy)) return 'member';
  // An id that no member holds is not delivered at all.
  if (!property.source && !property.set) return 'member';
  if (traits.builder) return property.traits.anySetter ? 'member' : 'builder';
  const inObject = creator?.args === 'object' && (property.store || property.traits.access === 'read-write');
  return inObject || property.argument !== undefined ? 'argument' : 'member';
}

function creatorThrew({ creator, type }: ClassModel, error: unknown, node: unknown, context: Context): typeof FAILED {
  const hint = !creator && type.length > 0 ? 'if it needs arguments, name them with @JsonCreator' : undefined;
  return context.thrown(error, creator?.key === undefined ? 'the constructor' : 'the creator', node, hint);
}

export function checkCreated(made: unknown, context: Context): unknown {
  if (isPromise(made)) return refusePromise(context, made, 'the creator');
  return made === FAILED || Object(made) === made ? made : misfit(context, 'an object from the creator', made);
}

/** Runs a builder. It may have defaults of its own, so a property counts as missing only if the result lacks it. */
function builderCreation(
  options: BuilderOptions,
  args: readonly PlannedStep[],
  { planner }: ObjectPlan,
): ReadSteps['create'] {
  const { builder: makeBuilder, build = 'build' } = options;
  const bindings = args.map(({ binding }) => binding);
  const methods = bindings.map(({ property }) => builderMethod(options, property.member));
  const missingRules = args.map(({ binding, missingRule }) => missingRule ?? missingRuleOf(binding));
  const sample = makeBuilder() as Methods;
  for (const [index, method] of [...methods, build].entries()) {
    const site = bindings[index]?.site ?? { label: '@JsonBuilder' };
    if (typeof sample[method] !== 'function') {
      planner.report(
        site,
        `the builder has no method ${method}(); check the prefix and build options, or make the property read-only`,
      );
    }
  }

  return (values, node, context) => {
    const at = <T>({ via, name }: Binding, run: () => T): T =>
      context.pathStack.at([...context.path, ...via, name], run);
    const { failures } = context;
    let builder = context.guard('the builder', node, makeBuilder) as Methods;
    bindings.forEach((binding, index) => {
      if (values[index] === undefined || values[index] === CLOSED || typeof builder !== 'object') return;
      const next = at(binding, () =>
        context.guard('the builder', node, () => builder[methods[index] as string]?.(values[index])),
      ) as Methods | undefined;
      // An immutable builder returns another.
      if (typeof next?.[build] === 'function') builder = next;
    });
    if (context.failures !== failures) return FAILED;
    const made = checkCreated(
      context.guard('the builder', node, () => builder[build]?.()),
      context,
    );
    bindings.forEach((binding, index) => {
      const { get, set } = binding.property;
      if (values[index] !== undefined || (made !== FAILED && (!get || get(made, context) !== undefined))) return;
      const fallback = at(binding, () => fallbackOf(missingRules[index] as never, node, context));
      if (fallback !== undefined && fallback !== FAILED && made !== FAILED && !Object.isFrozen(made)) {
        set?.(made, fallback, context);
      }
    });
    return context.failures === failures ? made : FAILED;
  };
}

/** How the values of `args`, in that order, become an instance. */
export function creationOf(args: readonly PlannedStep[], plan: ObjectPlan): Pick<ReadSteps, 'create' | 'direct'> {
  const { model } = plan;
  const bindings = args.map(({ binding }) => binding);
  const { creator = { args: [], parameters: [] }, type, traits } = model;
  const positions = bindings.map(({ property }) => property.argument as number);
  // A closed argument is null where its type allows, and else undefined.
  const closed = creator.parameters.map((_, index) => {
    const binding = plan.bindings.find(({ property }) => property.argument === index);
    const missingRule = binding?.property.type && missingRuleOf(binding);
    return missingRule?.nullable && !missingRule.optional ? null : undefined;
  });

  const argumentsOf = (values: readonly unknown[]): unknown[] => {
    if (creator.args !== 'object') {
      return closed.map((none, index) => (positions.includes(index) ? values[positions.indexOf(index)] : none));
    }
    const object = {};
    for (const [index, { property }] of bindings.entries()) {
      if (values[index] !== undefined) setOwn(object, property.member, values[index]);
    }
    return [object];
  };

  const plain = !model.creator;
  const construct: ReadSteps['create'] = (values, node, context) => {
    try {
      return plain ? new (type as Anything)() : checkCreated(callCreator(type, creator, argumentsOf(values)), context);
    } catch (error) {
      return creatorThrew(model, error, node, context);
    }
  };

  const make = traits.builder ? builderCreation(traits.builder, args, plan) : construct;
  const direct =
    !traits.builder &&
    creator.args !== 'object' &&
    !('key' in creator && creator.key !== undefined) &&
    positions.length === closed.length;
  return {
    create: (values, node, context) =>
      context.references
        ? context.whenReady(values, (ready) => make(ready, node, context))
        : make(values, node, context),
    direct: direct ? { type, threw: (error, node, context) => creatorThrew(model, error, node, context) } : undefined,
  };
}
