import { type Class, lineageOf, type Type, type TypeLike } from '@mapwright/annotations';
import { type Planner, resolveType, type Site } from '@mapwright/core/extension';
import { classIn, isSubclass, nameOf } from '../hierarchy/classes.js';
import { innermostLevel, isSwitchedOff, levelsOf, nextStep, resolverOf } from '../hierarchy/levels.js';
import { hierarchyListings } from '../hierarchy/listings.js';
import { redefinitionsUnder } from '../hierarchy/redefinitions.js';
import { forSubtype } from '../traits.js';
import { type Choice, isIgnored, placementAt } from './choice.js';
import { Table, unlistedVariant, type Variant } from './table.js';

/** Calls `make` once for each class. */
function onceEach<T>(make: (type: Class) => T): (type: Class) => T {
  const made = new WeakMap<Class, T>();
  return (type) => made.get(type) ?? (made.set(type, make(type)).get(type) as T);
}

function resolveDefault(given: TypeLike, declared: Class, site: Site, planner: Planner): Type {
  const type = resolveType(given);
  const found = classIn(type);
  if (type.kind === 'invalid') planner.report(site, `its defaultImpl is wrong: ${type.detail}`);
  else if (!found || lineageOf(found)[0] !== lineageOf(declared)[0]) {
    planner.report(site, `its defaultImpl, ${nameOf(type)}, does not extend ${declared.name}; name a class that does`);
  }
  return type;
}

/** The choice among a declared class's subclasses, or `undefined` if there is none left to make. */
export function classChoice(type: Type, site: Site, planner: Planner): Choice | undefined {
  const declared = type.detail as Class;
  const step = nextStep(declared, site, planner);
  if (!step) return undefined;
  const { level, info, resolver } = step;

  // A subclass that is named without type arguments gets the declared type's.
  const applied = onceEach((subclass): Type => {
    const bare = resolveType(subclass);
    return subclass === declared ? type : type.of.length > 0 ? { ...bare, of: type.of } : bare;
  });

  /** Whether a parent tells its own subclasses apart after this step, so that its id is the declared class's too. */
  const goesOn = (parent: Class): boolean =>
    innermostLevel(parent, planner) > level ||
    (resolverOf(parent, planner)?.holder === parent && resolver?.holder !== parent);

  const successors = redefinitionsUnder(declared, planner);

  /** What a type of the hierarchy stands for here. A sibling of the declared class stands for nothing. */
  const narrowed = (given: Type): Type | undefined => {
    const named = classIn(given);
    if (!named) return undefined;
    const found = successors.get(named) ?? named;
    if (!isSubclass(found, declared)) return isSubclass(declared, found) && goesOn(found) ? type : undefined;
    if (isIgnored(found, declared, planner)) return undefined;
    if (given.of.length === 0) return applied(found);
    return found === named ? given : { ...given, detail: found };
  };

  const table = new Table((mistake) => planner.report(site, mistake));
  for (const listing of hierarchyListings(declared, level, site, planner)) {
    // A list may still name a class that has been defined again, but its own `@JsonTypeName` is out of date.
    const outdated = listing.own && successors.has(classIn(listing.type) as Class);
    const fitting = outdated ? undefined : narrowed(listing.type);
    if (fitting) table.add(listing.id, fitting);
  }

  /** An instance may outlive its class's definition, and keeps the ids that have passed to the new one. */
  const unlisted = (subclass: Class): Variant => {
    const [successor] = table.ofClass(successors.get(subclass));
    const variant = unlistedVariant(applied(subclass));
    return successor ? { ...variant, ids: successor.ids, literals: successor.literals } : variant;
  };

  // Where a parent's resolver passes and no id decides, the subclass that is declared stands.
  const stands = !info && (resolver?.holder !== declared || isSwitchedOff(declared, site, planner));
  const standing = stands ? type : undefined;
  const fallback = info?.defaultImpl ? narrowed(resolveDefault(info.defaultImpl, declared, site, planner)) : standing;

  const spentResolver = resolver && resolverOf(resolver.holder, planner);
  return {
    declared: {
      type,
      class: declared,
      name: nameOf(type),
      variantOf: onceEach((subclass): Variant => table.ofClass(subclass)[0] ?? unlisted(subclass)),
      successors,
    },
    info: info ?? {},
    placement: placementAt(info, site, planner),
    table,
    fallback: fallback && table.include(fallback),
    resolver: resolver?.resolve,
    site,
    siteFor(variant) {
      const spentLevels = info ? levelsOf(variant.class ?? declared, planner).slice(0, level + 1) : [];
      const spent = [...spentLevels, spentResolver].flatMap((trait) => trait?.factory ?? []);
      return { ...site, traits: forSubtype(site.traits), skip: [...new Set([...(site.skip ?? []), ...spent])] };
    },
  };
}
