import type { Class, Type, TypeLike } from '@mapwright/annotations';
import { type Planner, type RuleFactory, resolveType, type Site } from '@mapwright/core';
import { levelsOf } from './levels.js';
import { isSubclass, lineageOf, namedSubclassesOf } from './registry.js';
import { traitOf } from './traits.js';
import type { SubTypes } from './type-info.js';

/** One of the types that a declared type may turn out to be. */
export interface Variant {
  /** The first is written; all are read. There is none for a `defaultImpl` that is not listed. */
  readonly ids: string[];
  readonly type: Type;
  readonly class: Class | undefined;
}

/** What the module that `subtypes` makes has among its rules. */
export interface SubtypeRules extends RuleFactory {
  readonly subtypesOf: Class;
  readonly subtypes: SubTypes;
}

/** An id for a type, from a class at `level` of the hierarchy's type infos. */
interface Listing {
  readonly id: string;
  readonly type: Type;
  readonly level: number;
}

export const classOf = (type: Type): Class | undefined => (type.kind === 'class' ? (type.detail as Class) : undefined);
export const nameOf = (type: Type): string => classOf(type)?.name || `t.${type.kind}`;

function namesOf(type: Type, planner: Planner): readonly string[] | undefined {
  const found = classOf(type);
  return found && traitOf(planner.traitsOf(found, true), 'polymorphism.names');
}

/** A listed class has its `@JsonTypeName` ids as well, after the one in the list. */
export function listingsOf(subTypes: SubTypes, level: number, planner: Planner): Listing[] {
  const listed: [string | undefined, TypeLike][] = Array.isArray(subTypes)
    ? subTypes.map((type) => [undefined, type])
    : Object.entries(subTypes);
  return listed.flatMap(([given, typeLike]) => {
    const type = resolveType(typeLike);
    const names = namesOf(type, planner) ?? (given === undefined ? [nameOf(type)] : []);
    return [...(given === undefined ? [] : [given]), ...names].map((id) => ({ id, type, level }));
  });
}

/** Every id that is known in the hierarchy around `declared`, from decorators, mix-ins and modules. */
export function hierarchyListings(declared: Class, given: readonly Listing[], site: Site, planner: Planner): Listing[] {
  const modules = planner.settings.modules
    .flatMap(({ rules = [] }) => rules)
    .filter((rules): rules is SubtypeRules => 'subtypesOf' in rules);
  const levelOf = (type: Class): number => Math.max(0, levelsOf(type, planner).length - 1);
  const related = [...planner.mixedIn, ...modules.map(({ subtypesOf }) => subtypesOf)].filter((type) =>
    isSubclass(type, declared),
  );
  const classes = new Set([
    ...lineageOf(declared),
    ...related,
    ...namedSubclassesOf(declared),
    ...given.flatMap(({ type }) => classOf(type) ?? []),
  ]);
  const listings = [...given];
  const named: Listing[] = [];

  for (const holder of classes) {
    const lists = [
      traitOf(planner.traitsOf(holder, true), 'polymorphism.subTypes')?.list(),
      ...modules.filter(({ subtypesOf }) => subtypesOf === holder).map(({ subtypes }) => subtypes),
    ];
    for (const listing of lists.flatMap((list) => (list ? listingsOf(list, levelOf(holder), planner) : []))) {
      const subclass = classOf(listing.type);
      if (subclass && isSubclass(subclass, holder)) {
        listings.push(listing);
        for (const between of lineageOf(subclass)) classes.add(between);
      } else {
        const what =
          listing.type.kind === 'invalid'
            ? listing.type.detail
            : `${nameOf(listing.type)} does not extend ${holder.name}; use oneOf for types with no common base`;
        planner.report(site, `its subtype "${listing.id}" is wrong: ${what}`);
      }
    }
    // A class that opens a level of its own is named in the one around it.
    const level = Math.min(levelOf(holder), levelOf(lineageOf(holder).at(-2) ?? holder));
    for (const id of namesOf(resolveType(holder), planner) ?? []) named.push({ id, type: resolveType(holder), level });
  }
  return [...listings, ...named];
}

/** The subtypes of one declared type. An id can select nothing else. */
export class Table {
  readonly variants: Variant[] = [];
  readonly byId = new Map<string, Variant>();
  readonly byClass = new Map<unknown, Variant>();
  private readonly byType = new Map<unknown, Variant>();

  constructor(
    private readonly site: Site,
    private readonly planner: Planner,
  ) {}

  variantFor(type: Type): Variant {
    const found = classOf(type);
    const key = type.of.length > 0 ? type : (found ?? type);
    let variant = this.byType.get(key);
    if (!variant) {
      variant = { ids: [], type, class: found };
      this.variants.push(variant);
      this.byType.set(key, variant);
      if (found && !this.byClass.has(found)) this.byClass.set(found, variant);
    }
    return variant;
  }

  add(id: string, type: Type): void {
    const variant = this.variantFor(type);
    const known = this.byId.get(id);
    if (known && known !== variant)
      this.planner.report(
        this.site,
        `the type id "${id}" stands for both ${nameOf(known.type)} and ${nameOf(type)}; give one another id`,
      );
    if (known) return;
    variant.ids.push(id);
    this.byId.set(id, variant);
  }

  /** The ids, for a message. */
  get known(): string {
    const ids = [...this.byId.keys()].map((id) => JSON.stringify(id));
    if (ids.length === 0)
      return 'none is known; list the subtypes with @JsonSubTypes, or import those that have @JsonTypeName';
    return `the known ones are ${ids.slice(0, 50).join(', ')}${ids.length > 50 ? ` and ${ids.length - 50} more` : ''}`;
  }
}
