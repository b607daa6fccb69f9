import type { Type, TypeLike } from '@mapwright/annotations';
import { type Planner, type RuleFactory, resolveType, restarted, type Site, skipping } from '@mapwright/core';
import { classIn } from '../hierarchy/classes.js';
import { levelsOf } from '../hierarchy/levels.js';
import { listingsOf } from '../hierarchy/listings.js';
import { traitOf, withoutOurs } from '../traits.js';
import { collide, type SubTypes, type TypeInfo } from '../type-info.js';
import { type Choice, isIgnored, placementAt } from './choice.js';
import { Table } from './table.js';

/** The `detail` of the descriptor that `oneOf` makes. */
export interface OneOf {
  /** The id of each of the types that the descriptor is `of`. */
  readonly ids: readonly string[];
  readonly info: TypeInfo;
  readonly factory: RuleFactory;
}

/** The lists of what a `oneOf` can be, or a property of unknown type. */
function listsFor(type: Type, site: Site): SubTypes[] {
  const atSite = traitOf(site.traits, 'polymorphism.subTypes');
  const more = atSite ? [atSite.list()] : [];
  if (type.kind !== 'oneOf') return type.kind === 'any' ? more : [];
  const { ids } = type.detail as OneOf;
  return [Object.fromEntries(ids.map((id, index) => [id, type.of[index] as TypeLike])), ...more];
}

/** The choice among types with no common base, or `undefined` if `type` offers none. */
export function listChoice(type: Type, site: Site, planner: Planner): Choice | undefined {
  const lists = listsFor(type, site);
  if (lists.length === 0) return undefined;
  const ofType = type.kind === 'oneOf' ? (type.detail as OneOf).info : undefined;
  const info = traitOf(site.traits, 'polymorphism.info')?.info ?? ofType;

  const report = (mistake: string): void => planner.report(site, mistake);
  const table = new Table(report);
  for (const listing of lists.flatMap((list) => listingsOf(list, report, planner))) {
    if (!isIgnored(classIn(listing.type), undefined, planner)) table.add(listing.id, listing.type);
  }

  const afresh = restarted({ ...site, traits: withoutOurs(site.traits) });
  return {
    declared: undefined,
    info: info ?? {},
    placement: placementAt(info, site, planner),
    table,
    fallback: info?.defaultImpl && table.include(resolveType(info.defaultImpl)),
    resolver: traitOf(site.traits, 'polymorphism.resolver')?.resolve,
    site,
    siteFor(variant) {
      // A listed class keeps an id of its own, unless the one given here stands in its place.
      const own = variant.class && levelsOf(variant.class, planner)[0];
      return own && info && collide(own.info, info) ? skipping(afresh, own.factory) : afresh;
    },
  };
}
