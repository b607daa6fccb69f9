import { type Type, type TypeLike, t } from '@mapwright/annotations';
import { type Planner, type RuleFactory, resolveType, restarted, type Site, skipping } from '@mapwright/core/extension';
import { classIn } from '../hierarchy/classes.js';
import { levelsOf } from '../hierarchy/levels.js';
import { namedTypesOf } from '../hierarchy/named-types.js';
import { forSubtype, traitOf } from '../traits.js';
import { collide, type SubTypes, type TypeInfo } from '../type-info.js';
import { nullMarkIn } from '../unknown-as-null.js';
import { inclusionAt, isIgnored, type PolymorphicType } from './polymorphic-type.js';
import { SubtypeTable } from './subtype-table.js';

/** The `detail` of the descriptor that `oneOf` makes. */
export interface OneOf {
  /** The id of each of the types that the descriptor is `of`. */
  readonly ids: readonly string[];
  readonly info: TypeInfo;
  readonly factory: RuleFactory;
}

/** The lists of subtypes for a `oneOf`, or for an untyped property with `@JsonSubTypes`. */
function listsFor(type: Type, site: Site): SubTypes[] {
  const atSite = traitOf(site.traits, 'polymorphism.subTypes');
  const more = atSite ? [atSite.list()] : [];
  if (type.kind !== 'oneOf') return type.kind === 'any' ? more : [];
  const { ids } = type.detail as OneOf;
  return [Object.fromEntries(ids.map((id, index) => [id, type.of[index] as TypeLike])), ...more];
}

function infoAt(type: Type, site: Site): TypeInfo | undefined {
  const ofType = type.kind === 'oneOf' ? (type.detail as OneOf).info : undefined;
  return traitOf(site.traits, 'polymorphism.info')?.info ?? ofType;
}

/** With no id and no resolver, there is nothing to choose by. */
const isUntagged = (type: Type, site: Site): boolean =>
  infoAt(type, site)?.use === 'none' && !traitOf(site.traits, 'polymorphism.resolver');

/** What a `oneOf` is once its type info is switched off: the first of its types that fits. */
export function untaggedUnion(type: Type, site: Site): Type | undefined {
  if (type.kind !== 'oneOf' || !isUntagged(type, site)) return undefined;
  return t.union(...listsFor(type, site).flatMap((list): TypeLike[] => Object.values(list)));
}

/** Plans listed types that have no common base, or returns `undefined` if `type` lists none. */
export function planListedTypes(type: Type, site: Site, planner: Planner): PolymorphicType | undefined {
  const lists = listsFor(type, site);
  if (lists.length === 0 || isUntagged(type, site)) return undefined;
  const info = infoAt(type, site);

  const report = (mistake: string): void => planner.report(site, mistake);
  const table = new SubtypeTable(report);
  for (const namedType of lists.flatMap((list) => namedTypesOf(list, report, planner))) {
    if (!isIgnored(classIn(namedType.type), undefined, planner)) table.add(namedType.id, namedType.type);
  }

  const freshSite = restarted({ ...site, traits: forSubtype(site.traits) });
  // A listed class may go on to choose among its own subclasses, for the same nullable value.
  const nullMark = nullMarkIn(site.skip);
  const ofClass = nullMark ? skipping(freshSite, nullMark) : freshSite;
  return {
    declared: undefined,
    info: info ?? {},
    inclusion: inclusionAt(info, site, planner),
    table,
    fallback: info?.defaultImpl && table.include(resolveType(info.defaultImpl)),
    resolver: traitOf(site.traits, 'polymorphism.resolver')?.resolve,
    site,
    siteFor(variant) {
      if (!variant.class) return freshSite;
      // A listed class keeps an id of its own, unless the one given here stands in its place.
      const own = levelsOf(variant.class, planner)[0];
      return own && info && collide(own.info, info) ? skipping(ofClass, own.factory) : ofClass;
    },
  };
}
