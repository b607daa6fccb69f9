import { type Class, type Type, t } from '@mapwright/annotations';
import { type Planner, type Property, type RuleFactory, resolveType, restarted, type Site } from '@mapwright/core';
import { levelsOf } from './levels.js';
import { isSubclass } from './registry.js';
import { classOf, hierarchyListings, listingsOf, nameOf, Table, type Variant } from './table.js';
import { type ExternalTrait, type InfoTrait, traitOf } from './traits.js';
import { idName, PLACEMENTS, type SubTypes, type TypeInfo, type TypeResolver } from './type-info.js';

/** Where the id stands at one site; `'none'` if there is no id. */
export type Placement = Required<TypeInfo>['include'] | 'none';

/** All that is settled about choosing among a declared type's subtypes, at one site. */
export interface Choice {
  readonly name: string;
  readonly declared: Class | undefined;
  readonly info: TypeInfo;
  readonly placement: Placement;
  readonly external: ExternalTrait | undefined;
  readonly table: Table;
  readonly fallback: Variant | undefined;
  readonly resolver: TypeResolver | undefined;
  readonly site: Site;
  /** The site for a variant's own rule. */
  siteFor(variant: Variant): Site;
}

/** The id as a property, of the object or of its owner. `ids` are those that it can have. */
export function idProperty(
  { include, visible, ...info }: TypeInfo,
  ids: readonly string[] | undefined,
  get?: Property['get'],
): Property {
  const name = idName(info);
  const existing = include === 'existing-property';
  return {
    member: name,
    readName: name,
    writeName: name,
    type: ids ? t.literal(...ids) : t.string,
    traits: { required: ids && get ? undefined : false },
    meta: existing ? undefined : 'type-id',
    shared: get ? existing : visible,
    get,
  };
}

function placementAt(info: TypeInfo | undefined, external: boolean, site: Site, planner: Planner): Placement {
  const { use = 'name', include = 'property' } = info ?? {};
  if (!['name', 'deduction'].includes(use) || !PLACEMENTS.includes(include)) {
    planner.report(
      site,
      `@JsonTypeInfo takes use: 'name' or 'deduction', and include: one of ${PLACEMENTS.join(', ')}`,
    );
  }
  if (!info || use === 'deduction') return 'none';
  if (site.host && include.startsWith('wrapper')) {
    planner.report(
      site,
      `an unwrapped member has no object of its own for '${include}' to wrap; use include: 'property'`,
    );
  }
  // As in Jackson, a value with no owner to hold its id, such as an item of a list, holds it itself.
  return include === 'external-property' && !external ? 'property' : include;
}

function choiceOf(
  name: string,
  declared: Class | undefined,
  info: TypeInfo | undefined,
  table: Table,
  site: Site,
  planner: Planner,
): Omit<Choice, 'resolver' | 'siteFor'> {
  const external = traitOf(site.traits, 'polymorphism.external');
  const given = info?.defaultImpl && resolveType(info.defaultImpl);
  const fallbackClass = given && classOf(given);
  // A default that is a sibling of the declared class is a default for the base alone.
  const fits =
    given && (!declared || given.kind === 'invalid' || (fallbackClass && isSubclass(fallbackClass, declared)));
  return {
    name,
    declared,
    table,
    site,
    external,
    info: info ?? {},
    placement: placementAt(info, external !== undefined, site, planner),
    fallback: fits ? table.variantFor(given) : undefined,
  };
}

/** The choice for a declared class, or `undefined` if it has no type info left to apply. */
export function classChoice(type: Type, site: Site, planner: Planner): Choice | undefined {
  const declared = type.detail as Class;
  const isDone = (trait: { factory: RuleFactory } | undefined): boolean =>
    !trait || site.skip?.includes(trait.factory) === true;
  // A property's type info takes the place of the outermost of the class's.
  const atSite = traitOf(site.traits, 'polymorphism.info');
  const levels = (each: Class): InfoTrait[] =>
    atSite ? [atSite, ...levelsOf(each, planner).slice(1)] : levelsOf(each, planner);
  const level = levels(declared).findIndex((trait) => !isDone(trait));
  const resolver =
    traitOf(site.traits, 'polymorphism.resolver') ?? traitOf(planner.traitsOf(declared), 'polymorphism.resolver');
  if (level < 0 && isDone(resolver)) return undefined;

  const own = traitOf(site.traits, 'polymorphism.subTypes')?.list();
  const table = new Table(site, planner);
  for (const listing of hierarchyListings(declared, own ? listingsOf(own, 0, planner) : [], site, planner)) {
    const listed = classOf(listing.type);
    if (!listed || listing.level !== Math.max(level, 0)) continue;
    // A subtype that is listed without type arguments gets the declared type's.
    const applied =
      listing.type.of.length > 0 ? listing.type : (table.byClass.get(listed)?.type ?? { ...listing.type, of: type.of });
    if (isSubclass(listed, declared)) table.add(listing.id, applied);
    else if (isSubclass(declared, listed) && levels(listed).length > level + 1) table.add(listing.id, type);
  }

  return {
    ...choiceOf(nameOf(type), declared, levels(declared)[level]?.info, table, site, planner),
    resolver: isDone(resolver) ? undefined : resolver?.resolve,
    siteFor(variant) {
      const done = [...levelsOf(variant.class ?? declared, planner).slice(0, Math.max(level, 0) + 1), atSite, resolver];
      const skip = [...(site.skip ?? []), ...done.flatMap((trait) => trait?.factory ?? [])];
      return { ...site, skip, traits: { ...site.traits, 'polymorphism.external': undefined } };
    },
  };
}

/** The choice among types with no common base. */
export function listChoice(subTypes: SubTypes, info: TypeInfo, site: Site, planner: Planner): Choice {
  const table = new Table(site, planner);
  for (const { id, type } of listingsOf(subTypes, 0, planner)) table.add(id, type);
  const traits = Object.fromEntries(Object.entries(site.traits).filter(([key]) => !key.startsWith('polymorphism.')));
  const choice = choiceOf('oneOf', undefined, info, table, site, planner);
  return {
    ...choice,
    resolver: traitOf(site.traits, 'polymorphism.resolver')?.resolve,
    // The id given here stands in place of any that a listed class has of its own.
    siteFor: (variant) => {
      const own = variant.class && levelsOf(variant.class, planner)[0];
      const replaced = own && info.use !== 'deduction' && idName(own.info) === idName(info);
      return { ...restarted({ ...site, traits }), ...(replaced && { skip: [own.factory] }) };
    },
  };
}
