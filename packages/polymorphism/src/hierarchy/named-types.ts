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

export interface NamedType {
  readonly id: TypeName;
  readonly type: Type;
  /** Whether the id is from the class's own `@JsonTypeName`, and not from a list. */
  readonly own?: boolean;
}

type Report = (mistake: string) => void;

/** The ids from a class's own `@JsonTypeName`. */
function ownNamedTypes(type: Type, planner: Planner): NamedType[] {
  const found = classIn(type);
  const names = found && traitOf(planner.traitsOf(found, true), 'polymorphism.names');
  return (names ?? []).map((id) => ({ id, type, own: true }));
}

/** A listed class has its `@JsonTypeName` ids as well, after the one in the list. */
export function namedTypesOf(subTypes: SubTypes, report: Report, planner: Planner): NamedType[] {
  const listed: [string | undefined, TypeLike][] = Array.isArray(subTypes)
    ? subTypes.map((type) => [undefined, type])
    : Object.entries(subTypes);
  return listed.flatMap(([id, given], index) => {
    const type = resolveType(given);
    if (type.kind === 'invalid') {
      report(`its subtype ${JSON.stringify(id ?? index)} is wrong: ${type.detail}`);
      return [];
    }
    const named = ownNamedTypes(type, planner);
    return id === undefined && named.length > 0 ? named : [{ id: id ?? nameOf(type), type }, ...named];
  });
}

const modulesOf = (planner: Planner): SubtypeRules[] =>
  planner.settings.modules
    .flatMap(({ rules = [] }) => rules)
    .filter((rules): rules is SubtypeRules => 'subtypesOf' in rules);

/** Each subclass that is declared somewhere asks for its parents' lists again, and there may be thousands. */
const checkedLists = new WeakMap<Planner, WeakMap<Class, NamedType[]>>();

/** What a class's own `@JsonSubTypes` and the modules list for it. */
function listedBy(
  declaringClass: Class,
  modules: readonly SubtypeRules[],
  report: Report,
  planner: Planner,
): NamedType[] {
  const checked = checkedLists.get(planner) ?? new WeakMap<Class, NamedType[]>();
  const known = checked.get(declaringClass);
  if (known) return known;

  const mistakes: string[] = [];
  const own = traitOf(planner.traitsOf(declaringClass, true), 'polymorphism.subTypes');
  // Several classes may extend an anonymous base that a constant holds, and its list then names them all.
  const base = ownBaseOf(declaringClass) ?? declaringClass;
  const lists = modules
    .filter(({ subtypesOf }) => [declaringClass, base].includes(subtypesOf))
    .map(({ subtypes }) => subtypes);
  const namedTypes = (own ? [own.list(), ...lists] : lists)
    .flatMap((list) => namedTypesOf(list, (mistake) => mistakes.push(mistake), planner))
    .filter(({ id, type }) => {
      const listed = classIn(type);
      if (listed && isSubclass(listed, base)) return true;
      const what = `${nameOf(type)} does not extend ${declaringClass.name}; use oneOf for types with no common base`;
      mistakes.push(`its subtype ${JSON.stringify(id)} is wrong: ${what}`);
      return false;
    });
  for (const mistake of mistakes) report(mistake);
  if (mistakes.length === 0) checkedLists.set(planner, checked.set(declaringClass, namedTypes));
  return namedTypes;
}

/** The level that a class's `@JsonTypeName` belongs to. That is its parent's, even if the class starts a new one. */
const levelOfName = (type: Class, planner: Planner): number =>
  innermostLevel(declaredLineageOf(type).at(-2) ?? type, planner);

/** JavaScript does not tell a base what extends it, and an instance of the base alone would lack the class's body. */
function unknownClassOf(names: readonly NamedType[]): string {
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
export function namedTypesInHierarchy(declared: Class, level: number, site: Site, planner: Planner): NamedType[] {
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
  const follow = (namedTypes: NamedType[]): NamedType[] => {
    for (const { type } of namedTypes) {
      const listed = classIn(type);
      if (listed && isSubclass(listed, declared)) for (const each of declaredLineageOf(listed)) holders.add(each);
    }
    return namedTypes;
  };

  const atSite = traitOf(site.traits, 'polymorphism.subTypes');
  const listed = atSite ? follow(namedTypesOf(atSite.list(), report, planner)) : [];
  const named: NamedType[] = [];
  for (const declaringClass of holders) {
    const namedTypes = follow(listedBy(declaringClass, modules, report, planner));
    if (innermostLevel(declaringClass, planner) === level) listed.push(...namedTypes);
    if (levelOfName(declaringClass, planner) === level)
      named.push(...ownNamedTypes(resolveType(declaringClass), planner));
  }

  const all = [...listed, ...named];
  const reached = new Set([...holders].map((declaringClass) => ownBaseOf(declaringClass) ?? declaringClass));
  for (const base of registered.filter((type) => isAnonymousBase(type) && !reached.has(type))) {
    const names = levelOfName(base, planner) === level ? ownNamedTypes(resolveType(base), planner) : [];
    const [first] = names;
    // A class that has been defined again leaves its former base behind.
    if (first && !all.some(({ id }) => String(id) === String(first.id))) report(unknownClassOf(names));
  }
  return all;
}
