import type { Inclusion, Type, TypeLike } from '@mapwright/annotations';
import type { Property } from '../../contract/planner.js';
import type { Rule, WireProperty, Writer } from '../../contract/rule.js';
import { outputSink } from '../../drivers/sink.js';
import { type WriteStep, writeObject } from '../../drivers/write-loop.js';
import { COMPLETE } from '../../formats/tree/tree-layouts.js';
import type { Getter } from '../../model/members.js';
import { admits, presentType, someType, UNDECLARED } from '../../model/types.js';
import { type Entry, wireNames } from '../../plan/entry.js';
import type { ObjectPlan } from '../../plan/object-plan.js';
import { orderedOf } from '../../plan/order.js';
import { checkUnwrappable, place } from '../../plan/placing.js';
import { affixed } from '../../plan/scope.js';
import { sampleOf } from '../../plan/subject.js';
import { describedAs } from '../containers/absence.js';
import { owningInline } from '../custom/owners.js';
import { gateFor } from '../gates.js';
import { writingId } from '../graphs/identity.js';
import { type InclusionTest, inclusionTest, isNotNull } from './inclusion.js';
import { looseSink, type Placed, type PropertySink, placing, pour, spreading } from './sinks.js';

/** A companion goes with its property, however little of that one's inside is selected. */
const ANY_SHAPE: Rule = { wire: { kind: 'any' } };

function includeOf({ traits, type }: Property, { model, planner, site }: ObjectPlan): Inclusion {
  const rule = traits.include ?? model.traits.include ?? planner.settings.include;
  if (site.layout !== COMPLETE || rule === 'always') return rule;
  return admits(type as TypeLike, 'nullable') ? 'always' : 'non-null';
}

function inclusionOf({ property, gatedAs }: Entry, plan: ObjectPlan): InclusionTest | undefined {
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
  entry: Entry,
  writer: Rule,
  plan: ObjectPlan,
): InclusionTest | undefined {
  const own = asked === entry.property;
  const gate = asked && gateFor(own ? writer : ANY_SHAPE, plan.filters, plan.planner);
  if (!gate) return undefined;
  const names = own ? entry.gateNames : wireNames(asked, plan).map((name) => affixed(name, plan.site));
  return (value, owner, context) => gate(names, () => (own ? value : asked.get?.(owner, context)), owner, context);
}

/** Without its id, the output could not be read. */
function keepingIds(tests: readonly InclusionTest[], entry: Entry, plan: ObjectPlan): readonly InclusionTest[] {
  const { keptFor } = entry;
  if (!keptFor || tests.length === 0) return tests;
  if (keptFor === 'always') return [];
  const gate = gateTest(keptFor, entry, ANY_SHAPE, plan);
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
  entry: Entry,
  writer: Writer,
  plan: ObjectPlan,
  position: number | undefined,
): WireProperty<Writer> {
  const { property, name, via, gatedAs, keptFor, site } = entry;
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
  entry: Entry,
  plan: ObjectPlan,
  sink: PropertySink,
  position?: number,
): [WriteStep, WireProperty<Writer>] {
  const { planner } = plan;
  const { property, site, name } = entry;
  const inline = site.host !== undefined;
  const planned = planner.writer(property.type as TypeLike, site);
  const { writer = planned, test: noteId } = (inline ? undefined : writingId(entry, planned, plan)) ?? {};
  if (inline) checkUnwrappable(entry, writer, plan);
  const slot = inline ? undefined : planner.output(site.layout).slot(name, place(entry, writer, plan));
  const placed: Placed = { ...orderedOf(entry, plan), slot, position };

  const chosen = [inline ? undefined : gateTest(entry.gatedAs, entry, writer, plan), inclusionOf(entry, plan)].filter(
    (test) => test !== undefined,
  );
  const tests = [...keepingIds(chosen, entry, plan), inline ? isNotNull : noteId].filter((test) => test !== undefined);
  const [first] = tests;
  const plain = !sink.loose && !inline && (!first || (tests.length === 1 && first === isNotNull));

  const step: WriteStep = {
    label: inline ? undefined : entry.label,
    key: inline ? undefined : (position ?? name),
    get: property.get as WriteStep['get'],
    keep: tests.length > 1 ? (value, owner, context) => tests.every((test) => test(value, owner, context)) : first,
    ...(inline
      ? { writer: owningInline(writer), add: spreading(property.member, sink) }
      : placing(writer, placed, sink)),
    literal: plain ? { field: (property.get as Getter).key, nonNull: first !== undefined } : undefined,
  };
  return [step, describeWritten(entry, writer, plan, position)];
}

/** The step that writes, as one nested object, the members whose `@JsonPath` has the key that `first` has at `depth`. */
export function pathStep(
  depth: number,
  first: Entry,
  plan: ObjectPlan,
  sink: PropertySink,
  stepsInside: (sink: PropertySink) => WriteStep[],
): WriteStep {
  const key = first.via[depth] as string;
  const output = plan.planner.output(first.site.layout);
  const inside = looseSink((loose, context) =>
    loose.length > 0 ? pour(loose, outputSink(output), context) : undefined,
  );
  const nested = {
    ...inside,
    steps: stepsInside(inside),
    enter: (owner: unknown, context: Parameters<Writer['write']>[1]) => context.open(owner) === undefined,
  };
  const writer: Writer = { wire: { kind: 'any' }, write: (owner, context) => writeObject(nested, owner, context) };
  const gate = gateFor(writer, depth === 0 ? plan.filters : [], plan.planner);
  const placed: Placed = { ...orderedOf(first, plan), slot: output.slot(key, first.keys[depth]?.placement) };
  return {
    label: undefined,
    key,
    get: (owner) => owner,
    keep: gate && ((owner, _, context) => gate([key], () => owner, owner, context)),
    ...placing(writer, placed, sink),
  };
}
