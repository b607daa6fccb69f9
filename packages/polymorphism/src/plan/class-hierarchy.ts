// A hierarchy may have several levels of type info, each with an id of its own. One plan handles one level: it lists
// the subclasses with their ids, and plans each at a site that skips this level's factory, so that the next level
// applies.

import { type Class, lineageOf, type Type, type TypeLike } from '@mapwright/annotations';
import { type Planner, resolveType, type Site } from '@mapwright/core/extension';
import { classIn, isSubclass, nameOf } from '../hierarchy/classes.js';
import { innermostLevel, isSwitchedOff, levelsOf, nextStep, resolverOf } from '../hierarchy/levels.js';
import { namedTypesInHierarchy } from '../hierarchy/named-types.js';
import { redefinitionsUnder } from '../hierarchy/redefinitions.js';
import { forSubtype } from '../traits.js';
import { inclusionAt, isIgnored, type PolymorphicType } from './polymorphic-type.js';
import { SubtypeTable, unlistedVariant, type Variant } from './subtype-table.js';

/** Calls `make` once for each class. */
function memoize<T>(make: (type: Class) => T): (type: Class) => T {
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

/** Plans a declared class's subclasses, or returns `undefined` if no type info or resolver is left to apply. */
export function planClassHierarchy(type: Type, site: Site, planner: Planner): PolymorphicType | undefined {
  const declared = type.detail as Class;
  const step = nextStep(declared, site, planner);
  if (!step) return undefined;
  const { level, info, resolver } = step;

  // A subclass that is named without type arguments gets the declared type's.
  const applied = memoize((subclass): Type => {
    const bare = resolveType(subclass);
    return subclass === declared ? type : type.of.length > 0 ? { ...bare, of: type.of } : bare;
  });

  /** Whether a parent has a further level or resolver, through which its id can lead on to the declared class. */
  const hasFurtherStep = (parent: Class): boolean =>
    innermostLevel(parent, planner) > level ||
    (resolverOf(parent, planner)?.declaringClass === parent && resolver?.declaringClass !== parent);

  const successors = redefinitionsUnder(declared, planner);

  /** The type to bind here for a listed one, or `undefined` if it cannot be an instance of the declared class. */
  const narrowed = (given: Type): Type | undefined => {
    const named = classIn(given);
    if (!named) return undefined;
    const found = successors.get(named) ?? named;
    if (!isSubclass(found, declared)) return isSubclass(declared, found) && hasFurtherStep(found) ? type : undefined;
    if (isIgnored(found, declared, planner)) return undefined;
    if (given.of.length === 0) return applied(found);
    return found === named ? given : { ...given, detail: found };
  };

  const table = new SubtypeTable((mistake) => planner.report(site, mistake));
  for (const namedType of namedTypesInHierarchy(declared, level, site, planner)) {
    // A list may still name a class that has been defined again, but its own `@JsonTypeName` is out of date.
    const outdated = namedType.own && successors.has(classIn(namedType.type) as Class);
    const subtype = outdated ? undefined : narrowed(namedType.type);
    if (subtype) table.add(namedType.id, subtype);
  }

  /** An instance of a class that has since been redefined is written with the ids of the new definition. */
  const unlisted = (subclass: Class): Variant => {
    const [successor] = table.ofClass(successors.get(subclass));
    const variant = unlistedVariant(applied(subclass));
    return successor ? { ...variant, ids: successor.ids, literals: successor.literals } : variant;
  };

  // If an inherited resolver returns nothing and there is no type info, the declared subclass is the default.
  const defaultsToDeclared = !info && (resolver?.declaringClass !== declared || isSwitchedOff(declared, site, planner));
  const implicitDefault = defaultsToDeclared ? type : undefined;
  const fallback = info?.defaultImpl
    ? narrowed(resolveDefault(info.defaultImpl, declared, site, planner))
    : implicitDefault;

  const appliedResolver = resolver && resolverOf(resolver.declaringClass, planner);
  return {
    declared: {
      type,
      class: declared,
      name: nameOf(type),
      variantOf: memoize((subclass): Variant => table.ofClass(subclass)[0] ?? unlisted(subclass)),
      successors,
    },
    info: info ?? {},
    inclusion: inclusionAt(info, site, planner),
    table,
    fallback: fallback && table.include(fallback),
    resolver: resolver?.resolve,
    site,
    siteFor(variant) {
      const appliedLevels = info ? levelsOf(variant.class ?? declared, planner).slice(0, level + 1) : [];
      const appliedFactories = [...appliedLevels, appliedResolver].flatMap((trait) => trait?.factory ?? []);
      return {
        ...site,
        traits: forSubtype(site.traits),
        skip: [...new Set([...(site.skip ?? []), ...appliedFactories])],
      };
    },
  };
}
