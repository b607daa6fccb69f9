import type { Class, Type, TypeLike } from '@mapwright/annotations';
import { type Planner, type RuleFactory, resolveType, type Site } from '@mapwright/core/extension';
import { traitOf } from '../traits.js';
import type { SubTypes, TypeName } from '../type-info.js';
import { declaredLineageOf, isAnonymousBase, ownBaseOf } from './anonymous-bases.js';
import { classIn, isSubclass, nameOf } from './classes.js';
import { innermostLevel } from './levels.js';
import { namedSubclassesOf } from './registry.js';

/** What the module that `subtypes` makes has among its rules. */
export interface SubtypeRules extends RuleFactory {
  readonly subtypesOf: Class;
  readonly subtypes: SubTypes;
}

export interface Listing {
  readonly id: TypeName;
  readonly type: Type;
  /** Whether the id is from the class's own `@JsonTypeName`, and not from a list. */
  readonly own?: boolean;
}

type Report = (mistake: string) => void;

/** The ids from a class's own `@JsonTypeName`. */
function namedListings(type: Type, planner: Planner): Listing[] {
  const found = classIn(type);
  const names = found && traitOf(planner.traitsOf(found, true), 'polymorphism.names');
  return (names ?? []).map((id) => ({ id, type, own: true }));
}

/** A listed class has its `@JsonTypeName` ids as well, after the one in the list. */
export function listingsOf(subTypes: SubTypes, report: Report, planner: Planner): Listing[] {
  const listed: [string | undefined, TypeLike][] = Array.isArray(subTypes)
    ? subTypes.map((type) => [undefined, type])
    : Object.entries(subTypes);
  return listed.flatMap(([id, given], index) => {
    const type = resolveType(given);
    if (type.kind === 'invalid') {
      report(`its subtype ${JSON.stringify(id ?? index)} is wrong: ${type.detail}`);
      return [];
    }
    const named = namedListings(type, planner);
    return id === undefined && named.length > 0 ? named : [{ id: id ?? nameOf(type), type }, ...named];
  });
}

const modulesOf = (planner: Planner): SubtypeRules[] =>
  planner.settings.modules
    .flatMap(({ rules = [] }) => rules)
    .filter((rules): rules is SubtypeRules => 'subtypesOf' in rules);

/** Each subclass that is declared somewhere asks for its parents' lists again, and there may be thousands. */
const checkedLists = new WeakMap<Planner, WeakMap<Class, Listing[]>>();

/** What a class's own `@JsonSubTypes` and the modules list for it. */
function listedBy(holder: Class, modules: readonly SubtypeRules[], report: Report, planner: Planner): Listing[] {
  const checked = checkedLists.get(planner) ?? new WeakMap<Class, Listing[]>();
  const known = checked.get(holder);
  if (known) return known;

  const mistakes: string[] = [];
  const own = traitOf(planner.traitsOf(holder, true), 'polymorphism.subTypes');
  // Several classes may extend an anonymous base that a constant holds, and its list then names them all.
  const base = ownBaseOf(holder) ?? holder;
  const lists = modules.filter(({ subtypesOf }) => [holder, base].includes(subtypesOf)).map(({ subtypes }) => subtypes);
  const listings = (own ? [own.list(), ...lists] : lists)
    .flatMap((list) => listingsOf(list, (mistake) => mistakes.push(mistake), planner))
    .filter(({ id, type }) => {
      const listed = classIn(type);
      if (listed && isSubclass(listed, base)) return true;
      const what = `${nameOf(type)} does not extend ${holder.name}; use oneOf for types with no common base`;
      mistakes.push(`its subtype ${JSON.stringify(id)} is wrong: ${what}`);
      return false;
    });
  for (const mistake of mistakes) report(mistake);
  if (mistakes.length === 0) checkedLists.set(planner, checked.set(holder, listings));
  return listings;
}

/** A class that opens a level of its own is named in the one around it. */
const levelOfName = (type: Class, planner: Planner): number =>
  innermostLevel(declaredLineageOf(type).at(-2) ?? type, planner);

/** JavaScript does not tell a base what extends it, and an instance of the base alone would lack the class's body. */
function unknownClassOf(names: readonly Listing[]): string {
  const decorator = `JsonTypeName(${names.map(({ id }) => JSON.stringify(id)).join(', ')})`;
  return (
    `${decorator} is given to extend or model, which cannot see the class that extends them; move it into the body, ` +
    `as in class TheClass extends extend(…) { static { ${decorator}(this); } }, ` +
    'or give the base JsonSubTypes((): SubTypes => [TheClass])'
  );
}

/**
 * The ids at one level of the hierarchy, for the classes above and below `declared`: from the property, decorators,
 * mix-ins and modules. Those from lists come before those from `@JsonTypeName`.
 */
export function hierarchyListings(declared: Class, level: number, site: Site, planner: Planner): Listing[] {
  const report: Report = (mistake) => planner.report(site, mistake);
  const modules = modulesOf(planner);
  const configured = [...planner.mixedIn, ...modules.map(({ subtypesOf }) => subtypesOf)];
  const registered = namedSubclassesOf(declared);
  // It grows as it is walked, since a listed class may list others.
  const holders = new Set([
    ...declaredLineageOf(declared),
    ...configured.filter((type) => isSubclass(type, declared)),
    ...registered.filter((type) => !isAnonymousBase(type)),
  ]);
  const follow = (listings: Listing[]): Listing[] => {
    for (const { type } of listings) {
      const listed = classIn(type);
      if (listed && isSubclass(listed, declared)) for (const each of declaredLineageOf(listed)) holders.add(each);
    }
    return listings;
  };

  const atSite = traitOf(site.traits, 'polymorphism.subTypes');
  const listed = atSite ? follow(listingsOf(atSite.list(), report, planner)) : [];
  const named: Listing[] = [];
  for (const holder of holders) {
    const listings = follow(listedBy(holder, modules, report, planner));
    if (innermostLevel(holder, planner) === level) listed.push(...listings);
    if (levelOfName(holder, planner) === level) named.push(...namedListings(resolveType(holder), planner));
  }

  const all = [...listed, ...named];
  const reached = new Set([...holders].map((holder) => ownBaseOf(holder) ?? holder));
  for (const base of registered.filter((type) => isAnonymousBase(type) && !reached.has(type))) {
    const names = levelOfName(base, planner) === level ? namedListings(resolveType(base), planner) : [];
    const [first] = names;
    // A class that has been defined again leaves its former base behind.
    if (first && !all.some(({ id }) => String(id) === String(first.id))) report(unknownClassOf(names));
  }
  return all;
}
