import type { TypeLike } from '@mapwright/annotations';
import { contentSite } from '../../contract/planner.js';
import { FAILED, type Rule, type WireProperty, type Writer } from '../../contract/rule.js';
import { type WriteStep, writeObject } from '../../drivers/write-loop.js';
import type { Getter } from '../../model/members.js';
import { admits, UNDECLARED } from '../../model/types.js';
import type { Entry } from '../../plan/entry.js';
import type { ObjectPlan } from '../../plan/object-plan.js';
import { orderedOf } from '../../plan/order.js';
import { checkUnwrappable, place } from '../../plan/placing.js';
import { affixed } from '../../plan/scope.js';
import { sampleOf } from '../../plan/subject.js';
import { isLeafValue, writeEntry } from '../containers/entries.js';
import { entriesOf, type Table } from '../containers/maps.js';
import { gateFor } from '../gates.js';
import { identityTest } from '../graphs/identity.js';
import { misfit } from '../misfit.js';
import { type InclusionTest, inclusionTest, isNotNull } from './inclusion.js';
import { restType } from './leftovers.js';
import { directSink, type Loose, looseSink, type Placed, pour, type Sink } from './sinks.js';

/** A companion goes with its property, however little of that one's inside is selected. */
const ANY_SHAPE: Rule = { wire: { kind: 'any' } };

function inclusionOf(
  { property, gateNames }: Entry,
  { model, planner, positional }: ObjectPlan,
): InclusionTest | undefined {
  if (gateNames.length === 0 || positional) return undefined;
  return inclusionTest(property.traits.include ?? model.traits.include ?? planner.settings.include, () => {
    const { instance } = sampleOf(model);
    const initial = instance && property.store?.get?.(instance);
    // As in Jackson, an initial null is the default only under the class's own 'non-default'.
    return initial === null && model.traits.include !== 'non-default' ? undefined : initial;
  });
}

/** Adds what an unwrapped member or an any-getter has written to its owner's properties. */
function spreading({ property: { member } }: Entry, sink: Sink): WriteStep['add'] {
  return (members, loose, context) =>
    (loose as Loose).reduce(
      (sum, [placed, node]) =>
        sink.add(
          sum,
          sink.direct ? placed : { ...placed, first: false, names: [...placed.names, member] },
          node,
          context,
        ),
      members,
    );
}

/** The step that writes an open property, and its description. `position` is its index in an array-shaped class. */
export function writeStep(
  entry: Entry,
  plan: ObjectPlan,
  sink: Sink,
  position?: number,
): [WriteStep, WireProperty<Writer>] {
  const { planner } = plan;
  const { property, site, name, via, gatedAs, gateNames } = entry;
  const inline = site.host !== undefined;
  const writer = planner.writer(property.type as TypeLike, site);
  if (inline) checkUnwrappable(entry, writer, plan);
  const slot = inline ? undefined : planner.output(site.layout).slot(name, place(entry, writer, plan));
  const placed: Placed = { ...orderedOf(entry, plan), slot, position };

  const gate =
    inline || !gatedAs ? undefined : gateFor(gatedAs === property ? writer : ANY_SHAPE, plan.filters, planner);
  const gated: InclusionTest | undefined =
    gate &&
    ((value, owner, context) =>
      gate(
        gateNames,
        () => (gatedAs === property ? value : gatedAs?.get?.(owner, context)),
        isLeafValue(value),
        owner,
        context,
      ));
  const tests = [gated, inclusionOf(entry, plan), inline ? isNotNull : identityTest(entry, writer, plan)].filter(
    (test) => test !== undefined,
  );
  const [first] = tests;
  const plain = sink.direct && !inline && (!first || (tests.length === 1 && first === isNotNull));

  const step: WriteStep = {
    label: inline ? undefined : entry.label,
    key: inline ? undefined : (position ?? name),
    get: property.get as WriteStep['get'],
    keep: tests.length > 1 ? (value, owner, context) => tests.every((test) => test(value, owner, context)) : first,
    writer,
    add: inline ? spreading(entry, sink) : (members, node, context) => sink.add(members, placed, node, context),
    literal: plain ? { field: (property.get as Getter).key, nonNull: first !== undefined } : undefined,
  };
  const type = property.type as TypeLike;
  const mayBeAbsent = property.traits.required === false || type === UNDECLARED || admits(type, 'optional');
  const mayBeDropped = tests.some((test) => test !== isNotNull || admits(type, 'nullable'));
  return [
    step,
    {
      property,
      name: String(position ?? name),
      aliases: [],
      via,
      rule: writer,
      inline,
      required: () => !mayBeAbsent && !mayBeDropped,
    },
  ];
}

/** The step that writes the entries of `@JsonAnyGetter`. Its writer's wire is that of each value. */
export function anyGetterStep(entry: Entry, plan: ObjectPlan, sink: Sink): WriteStep {
  const { planner, claims } = plan;
  const output = planner.output(entry.site.layout);
  const value = planner.writer(restType(entry), contentSite(entry.site));
  const gate = gateFor(value, plan.filters, planner);
  const included = inclusionTest(entry.property.traits.include ?? 'always');
  const write: Writer['write'] = (table, context) => {
    if (typeof table !== 'object' || Array.isArray(table))
      return misfit(context, 'a Map or a record from @JsonAnyGetter', table);
    const { failures, owners, depth } = context;
    const loose: Loose = [];
    for (const [key, each] of entriesOf(table as Table)) {
      const name = affixed(String(key), plan.site);
      if (
        context.full ||
        claims.get(name) ||
        plan.hides([String(key)]) ||
        included?.(each, owners?.[depth], context) === false
      )
        continue;
      const node = writeEntry(name, each, value, gate, owners?.[depth], context);
      if (node !== undefined) loose.push([{ name, names: [name], first: false, slot: output.slot(name) }, node]);
    }
    return context.failures === failures ? loose : FAILED;
  };
  return {
    label: entry.label,
    key: undefined,
    get: entry.property.get as WriteStep['get'],
    keep: isNotNull,
    writer: { wire: value.wire, write },
    add: spreading(entry, sink),
  };
}

/** The step that writes, as one nested object, the members whose `@JsonPath` goes through `key`. */
export function pathStep(
  key: string,
  first: Entry,
  plan: ObjectPlan,
  sink: Sink,
  stepsInside: (sink: Sink) => WriteStep[],
): WriteStep {
  const output = plan.planner.output(first.site.layout);
  const inside = looseSink((loose, context) =>
    loose.length > 0 ? pour(loose, directSink(output), context) : undefined,
  );
  const nested = {
    ...inside,
    steps: stepsInside(inside),
    enter: (owner: unknown, context: Parameters<Writer['write']>[1]) => context.open(owner) === undefined,
  };
  const writer: Writer = { wire: { kind: 'any' }, write: (owner, context) => writeObject(nested, owner, context) };
  const gate = gateFor(writer, [], plan.planner);
  const placed: Placed = { ...orderedOf(first, plan), slot: output.slot(key) };
  return {
    label: undefined,
    key,
    get: (owner) => owner,
    keep: gate && ((owner, _, context) => gate([key], () => owner, false, owner, context)),
    writer,
    add: (members, node, context) => sink.add(members, placed, node, context),
  };
}
