import type { Type } from '@mapwright/annotations';
import type { Direction, Planner, Site } from '../contract/planner.js';
import type { ClassModel } from '../model/class-model.js';
import { applyArguments } from '../model/types.js';
import { isOpen } from './access.js';
import { foldCase } from './claims.js';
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

/** The members that a class's own decorators, or a module, close. */
function closedIn(model: ClassModel, fields: Fields, { direction, planner }: Scope): string[] {
  const { settings } = planner;
  const { kept, dropped } = withModifiers(
    collectProperties(model, fields, direction, settings, String),
    { owner: model.type, direction },
    settings,
  );
  return [...kept, ...dropped]
    .filter((property) => !isOpen(property, model.traits, direction, planner))
    .map(({ member }) => member);
}

/** The one test of whether a property may be read or written. */
function accessTest(scope: Scope, fields: Fields): (property: PlannedProperty) => boolean {
  const { model, site, direction, planner, host, ignores, hides } = scope;
  // A subclass that is bound as its parent still hides what it hides.
  const closedBySubclass = site.actual ? closedIn(planner.modelOf(site.actual), fields, scope) : [];
  return (property) => {
    const { member, traits } = property;
    if (host?.closed || closedBySubclass.includes(member)) return false;
    if (!isOpen(property, model.traits, direction, planner)) return false;
    // The lists meet a nameless property's names one by one, where they come.
    if (isNameless(property)) return !ignores([member]);
    const names = wireNames(property, scope);
    // Any name that it has ever had closes it, but only one that it has in this object selects it.
    if (ignores([...names, ...(property.knownAs ?? [])])) return false;
    return !hides([member, ...(traits.path ? traits.path.slice(0, 1) : names)]);
  };
}

/** Keeps every name that is declared but not open from counting as unknown, and so from any-setters and any-getters. */
function reserveNames(entries: readonly Entry[], scope: Scope): void {
  const { site, claims, lists } = scope;
  for (const { property, open, via, aliases, anyCase } of entries.filter((entry) => !isNameless(entry.property))) {
    for (const name of [
      ...wireNames(property, scope),
      ...(property.knownAs ?? []),
      ...(property.traits.aliases ?? []),
    ]) {
      const spelled = via.length > 0 ? name : affixed(name, site);
      if (!open || (name !== wireName(property, scope) && !aliases.includes(spelled)))
        claims.reserve(spelled, via, open);
      if (anyCase && claims.fold !== foldCase) claims.loosen(spelled, via);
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
    ...added.map((property) => ({ property, open: !scope.host?.closed })),
    ...withCompanions(own, scope).map((decided) => ({ gatedAs: decided.property, ...decided })),
    ...dropped.map((property) => ({ property, open: false })),
  ].map((decided) => entryOf(decided, scope));
  reserveNames(entries, scope);
  return { ...scope, entries };
}
