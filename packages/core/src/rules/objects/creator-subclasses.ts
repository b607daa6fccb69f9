import type { Class } from '@mapwright/annotations';
import { Pending } from '../../context/forward-references.js';
import type { Planner } from '../../contract/planner.js';
import type { ReadSteps } from '../../drivers/read-loop.js';
import type { ClassModel } from '../../model/class-model.js';
import { classOf } from '../../model/classes.js';

/**
 * A static creator or a builder may return an instance of a subclass, whose members are then read by that class's
 * decorators. `plan` makes the steps of a model.
 */
export function withSubclasses(
  declared: ReadSteps,
  model: ClassModel,
  planner: Planner,
  plan: (model: ClassModel) => ReadSteps,
): ReadSteps {
  const { type, creator, traits } = model;
  if (creator?.key === undefined && !traits.builder) return declared;
  const known = new WeakMap<Class, ReadSteps>();

  const stepsOf = (made: unknown): ReadSteps => {
    const own = made instanceof type && (made as object).constructor !== type && classOf(made as object);
    if (!own) return steps;
    if (!known.has(own)) {
      // The instance is made already, with the arguments of the declared class's creator.
      const subclass = planner.modelOf(own);
      const { builder } = traits;
      const asMade = { ...subclass, creator, delegates: [], traits: { ...subclass.traits, builder }, madeBy: model };
      planner.later(() => known.set(own, plan(asMade)));
    }
    return known.get(own) as ReadSteps;
  };

  const steps: ReadSteps = {
    ...declared,
    stepsFor(made, node, context) {
      if (!(made instanceof Pending)) return stepsOf(made);
      context.whenReady([made], ([ready]) => {
        if (stepsOf(ready).steps.length <= steps.steps.length) return;
        const text =
          "the creator has waited for a reference, and returned a subclass too late for that class's own properties";
        context.fail('unresolved', text, node, 'set the reference as a field, or give the subclasses type ids');
      });
      return steps;
    },
  };
  return steps;
}
