import type { Type } from '@mapwright/annotations';
import type { Direction, Planner, Site } from '../contract/planner.js';
import type { ClassModel } from '../model/class-model.js';
import { applyArguments } from '../model/types.js';
import { isOpen } from './access.js';
import { type AccessDecision, type Binding, isNameless, toBinding, wireName, wireNames } from './binding.js';
import { withBuilder } from './builder-properties.js';
import { traitMistakes } from './definition-checks.js';
import { withCompanions, withExtras } from './extra-properties.js';
import { withModifiers } from './modified-properties.js';
import { foldCase } from './name-table.js';
import { type ObjectScope, scopeOf, withAffixes } from './object-scope.js';
import { collectProperties } from './properties.js';
import type { PlannedProperty } from './property-members.js';

export interface ObjectPlan extends ObjectScope {
  readonly bindings: readonly Binding[];
}

type Fields = ReadonlyMap<string, unknown>;

/** The members that a class's own decorators, or a module, close. */
function closedIn(model: ClassModel, fields: Fields, { direction, planner }: ObjectScope): string[] {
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
function accessTest(scope: ObjectScope, fields: Fields): (property: PlannedProperty) => boolean {
  const { model, site, direction, planner, host, ignores, hides } = scope;
  // A subclass that is bound as its parent still hides what it hides.
  const closedBySubclass = site.actual ? closedIn(planner.modelOf(site.actual), fields, scope) : [];
  const hasLists = host !== undefined || !scope.lists.isEmpty;
  return (property) => {
    const { member, traits } = property;
    if (host?.closed || closedBySubclass.includes(member)) return false;
    if (!isOpen(property, model.traits, direction, planner)) return false;
    // The names that such a property stands for are checked against the lists later, one by one.
    if (isNameless(property)) return !ignores([member]);
    if (!hasLists) return true;
    const names = wireNames(property, scope);
    // An ignore list matches its names in other views too. An include list matches only its names in this object.
    if (ignores([...names, ...(property.knownAs ?? [])])) return false;
    return !hides([member, ...(traits.path ? traits.path.slice(0, 1) : names)]);
  };
}

/** Keeps every name that is declared but not open from counting as unknown, and so from any-setters and any-getters. */
function reserveNames(bindings: readonly Binding[], scope: ObjectScope): void {
  const { site, nameTable, lists } = scope;
  for (const { property, open, via, aliases, anyCase } of bindings) {
    // The usual property has one name, which it takes when it is placed.
    const hasOthers = property.readName !== property.writeName || property.knownAs || property.traits.aliases;
    if (isNameless(property) || (open && !hasOthers && !anyCase && !site.layout.nameOf)) continue;
    for (const name of wireNames(property, scope).concat(property.knownAs ?? [], property.traits.aliases ?? [])) {
      const spelled = via.length > 0 ? name : withAffixes(name, site);
      if (!open || (name !== wireName(property, scope) && !aliases.includes(spelled)))
        nameTable.reserve(spelled, via, open);
      if (anyCase && nameTable.fold !== foldCase) nameTable.allowAnyCase(spelled, via);
    }
    if (!open) nameTable.reserve(withAffixes(property.member, site));
  }
  for (const name of lists.ignored) nameTable.reserve(withAffixes(name, site));
}

const gatedAsItself = ({ property, open, keptFor }: AccessDecision): AccessDecision => ({
  property,
  open,
  gatedAs: property,
  keptFor,
});

/**
 * Settles the names of an object's properties, and whether each may be read or written. Nothing after this opens
 * a closed property: rules are made only for open bindings.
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
  const collected = collectProperties(model, fields, direction, settings, direction === 'read' ? report : String);
  const declared =
    args.length === 0
      ? collected
      : collected.map((property) => ({ ...property, type: property.type && applyArguments(property.type, args) }));
  const { kept, dropped } = withModifiers(
    withBuilder(declared, model, direction),
    { owner: model.type, direction },
    settings,
  );
  const mayOpen = accessTest(scope, fields);
  const { added, own } = withExtras(kept, site.extra ?? [], direction, mayOpen);
  const bindings = [
    ...added.map((property) => ({ property, open: !scope.host?.closed })),
    ...withCompanions(own, scope).map((decided) => ('gatedAs' in decided ? decided : gatedAsItself(decided))),
    ...dropped.map((property) => ({ property, open: false })),
  ].map((decided) => toBinding(decided, scope));
  reserveNames(bindings, scope);
  return { ...scope, bindings };
}
