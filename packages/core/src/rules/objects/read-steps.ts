import { type TypeLike, t } from '@mapwright/annotations';
import type { Context } from '../../contract/context.js';
import { presentWire, type Reader, type WireProperty } from '../../contract/rule.js';
import type { ReadStep } from '../../drivers/read-loop.js';
import { nameOf } from '../../model/classes.js';
import type { Setter } from '../../model/members.js';
import type { Entry } from '../../plan/entry.js';
import type { ObjectPlan } from '../../plan/object-plan.js';
import { checkUnwrappable, place } from '../../plan/placing.js';
import { type Host, hostOf } from '../../plan/scope.js';
import { sampleOf } from '../../plan/subject.js';
import { withNullRule } from '../containers/absence.js';
import { isLeafNode } from '../containers/entries.js';
import { plainValue } from '../dynamic/plain-values.js';
import { gateFor } from '../gates.js';
import { wrapReader } from '../wrap.js';
import { type Finder, keyFinder, pathFinder } from './finders.js';
import { type Absence, absenceOf, setterThrew, settleArgument, settleMember } from './settling.js';

/** How a property's value gets to its object: by being set, as an argument, or through a builder. */
export type Route = 'member' | 'argument' | 'builder';

function settleFor(entry: Entry, absence: Absence, route: Route): ReadStep['settle'] {
  return route === 'member' ? settleMember(entry, absence) : settleArgument(entry, absence, route === 'builder');
}

/** An unwrapped member is there if any of its properties is. */
function presenceFinder({ finders }: Host): Finder {
  return (node, context) => {
    const { depth } = context;
    const found = (find: Finder): boolean => {
      const present = context.attempt(1, () => find(node, context)).value !== undefined;
      context.depth = depth;
      return present;
    };
    return finders.some(found) ? node : undefined;
  };
}

function positionFinder(index: number, { nullable, optional }: Absence, { site }: ObjectPlan): Finder {
  return (items, context) => {
    context.enter(index);
    const child = (items as unknown[])[index];
    // Null holds the place of a value that was left out.
    return child !== undefined && optional && !nullable && site.layout.input.isNull(child) ? undefined : child;
  };
}

function isKeyed(rule: Reader): boolean {
  const wire = presentWire(rule);
  return wire.kind === 'union' ? wire.options.some(isKeyed) : wire.kind === 'object' || wire.kind === 'map';
}

/** When `only` or `except` closes some of an object's properties, an update goes into that object: the rest of it is closed. */
function guardingPartial(reader: Reader, { site }: ObjectPlan): Reader {
  const { input } = site.layout;
  const refusal = "expected an object, since only or except closes some of this one's properties to an update";
  const guarded = wrapReader(reader, (node, context, proceed) =>
    context.updating && context.mask?.protects && input.isNull(node)
      ? context.fail('unexpected-null', refusal, node)
      : proceed(),
  );
  return { ...guarded, read: (node, context, owner) => reader.read(node, context, owner) };
}

/** The step that reads an open property, and its description. `position` is its index in an array-shaped class. */
export function readStep(
  entry: Entry,
  plan: ObjectPlan,
  route: Route,
  position?: number,
): [ReadStep, WireProperty<Reader>] {
  const { planner, model } = plan;
  const { settings } = planner;
  const { property, site, name, aliases, via, gateNames } = entry;
  const { traits, get, set, store } = property;
  const { input } = site.layout;
  const host = hostOf(site);

  const nulls = host ? undefined : (traits.nulls ?? model.traits.nulls);
  const own = planner.reader(property.type as TypeLike, site);
  // A class's rule is a default, which a type with no empty value does without.
  const ruled = withNullRule(own, nulls === 'empty' && !traits.nulls && !own.empty ? 'skip' : nulls, site, planner);
  const masked = Boolean(settings.only || settings.except) && isKeyed(ruled);
  const reader = masked ? guardingPartial(ruled, plan) : ruled;

  const absence = absenceOf(entry);
  if (host) checkUnwrappable(entry, reader, plan);
  const placement = host ? undefined : place(entry, reader, plan);
  const find = host
    ? presenceFinder(host)
    : position === undefined
      ? pathFinder(via, keyFinder([name, ...aliases], placement, input, settings.caseInsensitive), plan)
      : positionFinder(position, absence, plan);

  const gate = host || gateNames.length === 0 ? undefined : gateFor(reader, plan.filters, planner);
  const mayMerge = get && (traits.merge || host || masked);
  const merges = (context: Context, updating: boolean): boolean =>
    Boolean(traits.merge || (updating && (host || context.mask?.narrows)));
  const plain =
    !host &&
    position === undefined &&
    via.length === 0 &&
    aliases.length === 0 &&
    !settings.caseInsensitive &&
    !gate &&
    !mayMerge;

  const step: ReadStep = {
    label: host ? undefined : entry.label,
    find,
    reader,
    admits:
      gate &&
      ((child, owner, context) =>
        gate(gateNames, () => plainValue(child, input, context), isLeafNode(child, input), owner, context, via)),
    current: mayMerge
      ? (owner, context, updating) =>
          merges(context, updating) ? context.guard('the getter', undefined, () => get(owner, context)) : undefined
      : undefined,
    // With none of its properties there, a required unwrapped member is read all the same, to say which are missing.
    settle: settleFor(
      entry,
      host ? { ...absence, missing: (node, context) => reader.read(node, context) } : absence,
      route,
    ),
    literal: plain
      ? {
          key: name,
          field: route === 'member' && !property.ifUnset ? (set as Setter | undefined)?.key : undefined,
          optional: absence.optional,
          threw: setterThrew,
        }
      : undefined,
  };

  const required = (): boolean => {
    if (absence.demanded || absence.optional || absence.nullable) return absence.demanded;
    const { instance } = sampleOf(model);
    return (
      route === 'argument' ||
      (route === 'member' && store !== undefined && (!instance || store.get?.(instance) === undefined))
    );
  };
  return [step, { property, name, aliases, via, rule: reader, inline: Boolean(host), required }];
}

/** The step that takes a member's value from the `inject` option. */
export function injectionStep(entry: Entry, route: Route): ReadStep {
  const { traits, type } = entry.property;
  const key = traits.inject;
  const shown = typeof key === 'function' ? nameOf(key) : String(key);
  const missing: Absence['missing'] = (node, context) =>
    context.fail('missing', `nothing is injected for ${shown}`, node, 'give it in the inject option');
  // An auto-detected field is never required of the input, which says nothing of an injected one.
  const absence = absenceOf({
    ...entry,
    property: { ...entry.property, type: type ?? t.any, traits: traits.role ? traits : {} },
  });
  return {
    label: entry.label,
    find: (node) => node,
    reader: {
      wire: { kind: 'any' },
      read: (_node, context) => (context.settings.inject as Map<unknown, unknown> | undefined)?.get(key),
    },
    settle: settleFor(entry, { ...absence, missing }, route),
  };
}
