import type { Inclusion, Type, TypeLike } from '@mapwright/annotations';
import type { Property } from '../../contract/planner.js';
import type { Rule, WireProperty, Writer } from '../../contract/rule.js';
import { outputSink } from '../../drivers/sink.js';
import { type WriteStep, writeObject } from '../../drivers/write-loop.js';
import { COMPLETE } from '../../formats/tree/tree-layouts.js';
import type { Getter } from '../../model/members.js';
import { admits, presentType, someType, UNDECLARED } from '../../model/types.js';
import { type Binding, wireNames } from '../../plan/binding.js';
import type { ObjectPlan } from '../../plan/object-plan.js';
import { withAffixes } from '../../plan/object-scope.js';
import { orderedOf } from '../../plan/order.js';
import { checkUnwrappable, place } from '../../plan/placement.js';
import { sampleOf } from '../../plan/sample-instance.js';
import { describedAs } from '../containers/nullable.js';
import { asUnwrappedOwner } from '../custom/owners.js';
import { gateFor } from '../gates.js';
import { writingId } from '../graphs/identity.js';
import { type InclusionTest, inclusionTest, isNotNull } from './inclusion.js';
import {
  addsAll,
  addsOne,
  collectingSink,
  type OutputName,
  type PropertySink,
  writeCollected,
} from './property-sinks.js';

/** For the gate of an external type id, which is written if any part of its property's value is selected. */
const ANY_SHAPE: Rule = { wire: { kind: 'any' } };

function includeOf({ traits, type }: Property, { model, planner, site }: ObjectPlan): Inclusion {
  const rule = traits.include ?? model.traits.include ?? planner.settings.include;
  if (site.layout !== COMPLETE || rule === 'always') return rule;
  return admits(type as TypeLike, 'nullable') ? 'always' : 'non-null';
}

function inclusionOf({ property, gatedAs }: Binding, plan: ObjectPlan): InclusionTest | undefined {
  const { model } = plan;
  if (!gatedAs || plan.positional) return undefined;
  return inclusionTest(includeOf(property, plan), () => {
    const { instance } = sampleOf(model);
    const initial = instance && property.store?.get?.(instance);
    // As in Jackson, an initial null is the default only under the class's own 'non-default'.
    return initial === null && model.traits.include !== 'non-default' ? undefined : initial;
  });
}

/** Asks the gate of `asked`, which is the entry's own property or the one that it goes with. */
function gateTest(
  asked: Property | undefined,
  binding: Binding,
  writer: Rule,
  plan: ObjectPlan,
): InclusionTest | undefined {
  const own = asked === binding.property;
  const gate = asked && gateFor(own ? writer : ANY_SHAPE, plan.filters, plan.planner);
  if (!gate) return undefined;
  const names = own ? binding.gateNames : wireNames(asked, plan).map((name) => withAffixes(name, plan.site));
  return (value, owner, context) => gate(names, () => (own ? value : asked.get?.(owner, context)), owner, context);
}

/** Exempts an id from gates and inclusion rules where it is needed: without it, the output could not be read. */
function keepingIds(tests: readonly InclusionTest[], binding: Binding, plan: ObjectPlan): readonly InclusionTest[] {
  const { keptFor } = binding;
  if (!keptFor || tests.length === 0) return tests;
  if (keptFor === 'always') return [];
  const gate = gateTest(keptFor, binding, ANY_SHAPE, plan);
  const needed: InclusionTest = (id, owner, context) =>
    (keptFor.get?.(owner, context) ?? null) !== null && (gate?.(id, owner, context) ?? true);
  return [(id, owner, context) => needed(id, owner, context) || tests.every((test) => test(id, owner, context))];
}

function mayBeNull(given: TypeLike): boolean {
  const type = presentType(given);
  const unknowable = ({ kind }: Type): boolean => kind === 'any' || kind === 'codec' || kind === 'param';
  return admits(given, 'nullable') || (type.kind === 'union' ? someType(type, unknowable) : unknowable(type));
}

function describeWritten(
  binding: Binding,
  writer: Writer,
  plan: ObjectPlan,
  position: number | undefined,
): WireProperty<Writer> {
  const { property, name, via, gatedAs, keptFor, site } = binding;
  const type = property.type as TypeLike;
  const kept = !gatedAs || keptFor === 'always';
  const inline = site.host !== undefined;
  const include = kept || plan.positional ? 'always' : includeOf(property, plan);
  const dropsNull = inline || include === 'non-null' || include === 'non-empty';
  const mayBeAbsent =
    (property.traits.required === false && property.meta !== 'object-id') ||
    type === UNDECLARED ||
    admits(type, 'optional');
  const mayBeDropped =
    (dropsNull && mayBeNull(type)) ||
    (include !== 'always' && include !== 'non-null') ||
    (!kept && !inline && plan.filters.length > 0);
  const required = !mayBeAbsent && !mayBeDropped;
  // In an array, null holds the place of a value that is left out.
  const nullable = position !== undefined && !required ? true : dropsNull && !inline ? false : undefined;
  const rule = nullable === undefined ? writer : { ...writer, ...describedAs(writer, nullable) };
  return { property, via, rule, inline, kept, name: String(position ?? name), aliases: [], required: () => required };
}

/** The step that writes an open property, and its description. `position` is its index in an array-shaped class. */
export function writeStep(
  binding: Binding,
  plan: ObjectPlan,
  sink: PropertySink,
  position?: number,
): [WriteStep, WireProperty<Writer>] {
  const { planner } = plan;
  const { property, site, name } = binding;
  const inline = site.host !== undefined;
  const planned = planner.writer(property.type as TypeLike, site);
  const { writer = planned, test: noteId } = (inline ? undefined : writingId(binding, planned, plan)) ?? {};
  if (inline) checkUnwrappable(binding, writer, plan);
  const slot = inline ? undefined : planner.output(site.layout).slot(name, place(binding, writer, plan));
  const placed: OutputName = { ...orderedOf(binding, plan), slot, position };

  const chosen = [
    inline ? undefined : gateTest(binding.gatedAs, binding, writer, plan),
    inclusionOf(binding, plan),
  ].filter((test) => test !== undefined);
  const tests = [...keepingIds(chosen, binding, plan), inline ? isNotNull : noteId].filter(
    (test) => test !== undefined,
  );
  const [first] = tests;
  const plain = !sink.collected && !inline && (!first || (tests.length === 1 && first === isNotNull));

  const step: WriteStep = {
    label: inline ? undefined : binding.label,
    key: inline ? undefined : (position ?? name),
    get: property.get as WriteStep['get'],
    keep: tests.length > 1 ? (value, owner, context) => tests.every((test) => test(value, owner, context)) : first,
    ...(inline
      ? { writer: asUnwrappedOwner(writer), add: addsAll(property.member, sink) }
      : addsOne(writer, placed, sink)),
    inlinable: plain ? { field: (property.get as Getter).key, nonNull: first !== undefined } : undefined,
  };
  return [step, describeWritten(binding, writer, plan, position)];
}

/** The step that writes, as one nested object, the members whose `@JsonPath` has the key that `first` has at `depth`. */
export function pathStep(
  depth: number,
  first: Binding,
  plan: ObjectPlan,
  sink: PropertySink,
  stepsInside: (sink: PropertySink) => WriteStep[],
): WriteStep {
  const key = first.via[depth] as string;
  const output = plan.planner.output(first.site.layout);
  const inside = collectingSink((collected, context) =>
    collected.length > 0 ? writeCollected(collected, outputSink(output), context) : undefined,
  );
  const nested = {
    ...inside,
    steps: stepsInside(inside),
    enter: (owner: unknown, context: Parameters<Writer['write']>[1]) => context.open(owner) === undefined,
  };
  const writer: Writer = { wire: { kind: 'any' }, write: (owner, context) => writeObject(nested, owner, context) };
  const gate = gateFor(writer, depth === 0 ? plan.filters : [], plan.planner);
  const placed: OutputName = { ...orderedOf(first, plan), slot: output.slot(key, first.keys[depth]?.placement) };
  return {
    label: undefined,
    key,
    get: (owner) => owner,
    keep: gate && ((owner, _, context) => gate([key], () => owner, owner, context)),
    ...addsOne(writer, placed, sink),
  };
}
