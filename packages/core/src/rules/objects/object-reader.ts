import type { Class, Type } from '@mapwright/annotations';
import type { Planner, Site } from '../../contract/planner.js';
import { FAILED, type ObjectWire, type Reader, type WireProperty } from '../../contract/rule.js';
import { generateObjectReader } from '../../drivers/generated-reader.js';
import { KeyPositions } from '../../drivers/key-positions.js';
import { type ReadStep, type ReadSteps, readObject } from '../../drivers/read-loop.js';
import { tiered } from '../../drivers/tiering.js';
import type { ClassModel } from '../../model/class-model.js';
import { detectFields } from '../../plan/auto-detect.js';
import type { Binding } from '../../plan/binding.js';
import { modelFor } from '../../plan/object-model.js';
import { type ObjectPlan, planObject } from '../../plan/object-plan.js';
import { hostOf, isPositional } from '../../plan/object-scope.js';
import { positions } from '../../plan/order.js';
import { keepingNodes } from '../custom/owners.js';
import { linkBackReferences } from '../graphs/back-references.js';
import { identityProperties, recordIdentity } from '../graphs/identity.js';
import { afterRead, type Finish } from './after-read.js';
import { anySetterStep } from './any-setter.js';
import { closedStep } from './closed-properties.js';
import { creationOf, deliveryOf, type PlannedStep } from './creation.js';
import { withSubclasses } from './creator-subclasses.js';
import type { Mutable } from './mutable.js';
import { readOnlyNames } from './read-only-names.js';
import { injectionStep, readStep } from './read-steps.js';
import { snapshot } from './snapshot.js';
import { ignoresUnknown, unknownStep } from './unknown-properties.js';
import { reserveUnwrapped } from './unwrapped.js';

function enterOf({ site, positional, host, nameTable }: ObjectPlan, length: number): ReadSteps['enter'] {
  const { input } = site.layout;
  const declares = (name: string): boolean => nameTable.has(name) || nameTable.anySettersFor(name).length > 0;
  return (node, context) => {
    if (host) return node;
    const found = positional ? input.items(node) : input.isObject(node, declares) ? node : undefined;
    if (found === undefined) return context.mismatch(positional ? 'an array' : 'an object', node, input);
    context.open();
    const tooLong = positional && (found as unknown[]).length > length;
    return tooLong
      ? context.fail('unknown-property', `expected an array of at most ${length} items, found more`, node)
      : found;
  };
}

function stepsOf(plan: ObjectPlan, wire: Mutable<ObjectWire<Reader>>): ReadSteps {
  const { model, host, nameTable, planner, positional } = plan;
  const order = positional ? positions(plan) : [];
  const properties: WireProperty<Reader>[] = [];
  const made: PlannedStep[] = [];
  const finders = new Map<Binding, ReadStep['find']>();

  for (const binding of plan.bindings) {
    const { traits, set, argument } = binding.property;
    const delivery = deliveryOf(binding, model);
    if (traits.anySetter) {
      nameTable.anySetters.push({ prefix: host?.prefix ?? '', suffix: host?.suffix ?? '', route: binding.route });
    }
    if (traits.inject !== undefined) made.push({ binding, step: injectionStep(binding, delivery) });
    else if (!binding.open) reserveUnwrapped(binding, plan);
    else if (traits.anySetter) {
      if (wire.rest) planner.report(binding.site, 'the class has another @JsonAnySetter; keep one');
      const step = anySetterStep(binding, plan, delivery === 'argument');
      wire.rest = step.reader;
      host?.finders.push(step.find);
      made.push({ binding, step });
    } else {
      const { step, described, missingRule } = readStep(
        binding,
        plan,
        delivery,
        positional ? order.indexOf(binding) : undefined,
      );
      properties.push(described);
      host?.finders.push(step.find);
      finders.set(binding, step.find);
      // An id that no member holds only has its name declared here: the rule that added it reads it.
      if (set || argument !== undefined || delivery !== 'member' || traits.merge)
        made.push({ binding, step, missingRule });
    }
  }
  wire.properties = properties;

  const args = made
    .filter(({ binding }) => deliveryOf(binding, model) !== 'member')
    .sort((a, b) => (a.binding.property.argument ?? 0) - (b.binding.property.argument ?? 0));
  const steps = made.filter(({ binding }) => deliveryOf(binding, model) === 'member').map(({ step }) => step);
  const argumentSteps = args.map(({ step }) => step);
  const checksUnknown = !host && !ignoresUnknown(plan);
  if (checksUnknown && !positional) steps.push(unknownStep(plan));
  const refusesClosed = planner.settings.closedProperties === 'fail';
  if (refusesClosed && !host) steps.push(closedStep(plan));
  wire.closed = checksUnknown && (positional || (planner.settings.unknownProperties === 'fail' && !plan.hides([''])));
  wire.length = positional ? order.length : undefined;
  wire.readOnly = host || positional || refusesClosed ? undefined : () => readOnlyNames(wire.type, plan);

  const finishes = [recordIdentity(plan, finders), linkBackReferences(plan), afterRead(model)].filter(
    (finish) => finish !== undefined,
  );
  const finish: Finish = (owner, node, context, updating) =>
    finishes.every((each) => each(owner, node, context, updating) !== FAILED) ? owner : FAILED;
  return {
    ...creationOf(args, plan),
    enter: enterOf(plan, checksUnknown ? order.length : Number.POSITIVE_INFINITY),
    args: argumentSteps,
    steps,
    positional,
    positions: new KeyPositions([...argumentSteps, ...steps].map(({ plainKey }) => plainKey?.key)),
    finish: finishes.length > 0 ? finish : undefined,
  };
}

/** The reader of a class or a `t.object`. Its properties are planned later, so that they may hold the class itself. */
export function objectReader(type: Type, site: Site, planner: Planner): Reader {
  const model = modelFor(type, site.label, planner);
  const { input } = site.layout;
  const wire: Mutable<ObjectWire<Reader>> = {
    kind: 'object',
    type,
    class: type.kind === 'class' ? (type.detail as Class) : undefined,
    traits: model.traits,
    positional: isPositional(model, site),
    properties: [],
  };
  let steps: ReadSteps;

  let exposesInput: () => boolean;

  const readByLoop: Reader['read'] = (node, context) => readObject(steps, node, context);
  const byLoop: Reader['read'] = (node, context) =>
    (exposesInput() ? keepingNodes(readByLoop) : readByLoop)(node, context);
  const reader: Mutable<Reader> = {
    wire,
    read: byLoop,
    empty: (context) =>
      context.withModes({ source: undefined }, () => reader.read(input.adopt(wire.positional ? [] : {}), context)),
    update(target, node, context) {
      if (Array.isArray(target)) return reader.read(node, context);
      if (context.modes.updating) snapshot(target, model, context);
      const update: Reader['read'] = () => readObject(steps, node, context, target);
      return (exposesInput() ? keepingNodes(update) : update)(node, context);
    },
  };

  planner.later(() => {
    const { closed } = hostOf(site) ?? {};
    for (const mistake of closed ? [] : model.creatorMistakes) planner.report({ label: model.name }, mistake);
    if (model.creator && model.traits.builder) {
      planner.report({ label: model.name }, 'it has both a creator and a builder; keep one');
    }
    const planOf = (own: ClassModel, fields = detectFields(own, planner)): ObjectPlan => {
      const extra = [...(site.extra ?? []), ...identityProperties(own, site, planner)];
      return planObject(type, own, fields, { ...site, extra }, 'read', planner);
    };
    const plan = planOf(model);
    steps = withSubclasses(stepsOf(plan, wire), model, planner, (own) => stepsOf(planOf(own), { ...wire }));
    if ([...steps.args, ...steps.steps].some(({ ownerInput }) => ownerInput)) plan.nameTable.exposesInput = true;
    planner.afterwards(() => {
      // An extension may have wrapped the method by now.
      if (reader.read !== byLoop) return;
      const keeping = (read: Reader['read']): Reader['read'] => (exposesInput() ? keepingNodes(read) : read);
      const adopt = (generated: Reader['read']): void => {
        if (reader.read === first) reader.read = keeping(generated);
      };
      const generate = (sample: unknown): Reader['read'] | undefined => generateObjectReader(steps, sample, site);
      const first = keeping(tiered(readByLoop, planner, generate, adopt));
      reader.read = first;
    });
    exposesInput = () => plan.nameTable.exposesInput;
  });
  return reader;
}
