import type { Type } from '@mapwright/annotations';
import type { Direction, Planner, Site } from '../contract/planner.js';
import type { ClassModel } from '../model/class-model.js';
import { applyArguments } from '../model/types.js';
import { isOpen } from './access.js';
import { type Entry, entryOf, isNameless, wireName, wireNames } from './entry.js';
import { traitMistakes } from './mistakes.js';
import type { PlannedProperty } from './parts.js';
import { collectProperties } from './properties.js';
import { withBuilder, withCompanions, withExtras, withModifiers } from './reshape.js';
import { affixed, type Scope, scopeOf } from './scope.js';

export interface ObjectPlan extends Scope {
  readonly entries: readonly Entry[];
}

type Fields = ReadonlyMap<string, unknown>;

/** The one test of whether a property may be read or written. */
function accessTest(scope: Scope, fields: Fields): (property: PlannedProperty) => boolean {
  const { model, site, direction, planner, host, lists, hides } = scope;
  // A subclass that is bound as its parent still hides what it hides.
  const actual = site.actual && planner.modelOf(site.actual);
  const closedBySubclass = actual
    ? collectProperties(actual, fields, direction, planner.settings, String).filter(
        (property) => !isOpen(property, actual.traits, direction, planner),
      )
    : [];
  return (property) => {
    const { member, traits } = property;
    if (host?.closed || closedBySubclass.some((closed) => closed.member === member)) return false;
    if (!isOpen(property, model.traits, direction, planner)) return false;
    // The lists meet a nameless property's names one by one, where they come.
    if (isNameless(property)) return !lists.ignores([member]);
    return !hides([member, ...wireNames(property, scope), ...(traits.path?.slice(0, 1) ?? [])]);
  };
}

/** Keeps every name that is declared but not open from counting as unknown, and so from any-setters and any-getters. */
function reserveNames(entries: readonly Entry[], scope: Scope): void {
  const { site, claims, lists } = scope;
  for (const { property, open, via, aliases } of entries.filter((entry) => !isNameless(entry.property))) {
    for (const name of [...wireNames(property, scope), ...(property.traits.aliases ?? [])]) {
      const spelled = via.length > 0 ? name : affixed(name, site);
      if (!open || (name !== wireName(property, scope) && !aliases.includes(spelled))) claims.reserve(spelled, via);
    }
    if (!open) claims.reserve(affixed(property.member, site));
  }
  for (const name of lists.ignored) claims.reserve(affixed(name, site));
}

/**
 * Settles the names of an object's properties, and whether each may be read or written. Nothing after this opens
 * a closed property: rules are made only for open entries.
 */
export function planObject(
  type: Type,
  model: ClassModel,
  fields: Fields,
  site: Site,
  direction: Direction,
  planner: Planner,
): ObjectPlan {
  const { settings } = planner;
  const scope = scopeOf(model, site, direction, planner);
  const report = (mistake: string): void =>
    scope.host?.closed ? undefined : planner.report({ label: model.name }, mistake);
  for (const mistake of [...model.mistakes, ...traitMistakes(model.traits)]) report(mistake);

  const args = type.kind === 'class' ? type.of : [];
  const declared = collectProperties(model, fields, direction, settings, direction === 'read' ? report : String).map(
    (property) => ({
      ...property,
      type: property.type && applyArguments(property.type, args),
    }),
  );
  const { kept, dropped } = withModifiers(
    withBuilder(declared, model, direction),
    { owner: model.type, direction },
    settings,
  );
  const mayOpen = accessTest(scope, fields);
  const { added, own } = withExtras(kept, site.extra ?? [], direction, mayOpen);
  const entries = [
    ...added.map((property) => entryOf(property, !scope.host?.closed, undefined, scope)),
    ...withCompanions(own, scope).map(({ property, open, gatedAs }) =>
      entryOf(property, open, gatedAs ?? property, scope),
    ),
    ...dropped.map((property) => entryOf(property, false, undefined, scope)),
  ];
  reserveNames(entries, scope);
  return { ...scope, entries };
}
