import type { Class, Type } from '@mapwright/annotations';
import type { Planner, Site } from '@mapwright/core/extension';
import { traitOf } from '../traits.js';
import { hasId, type TypeInfo, type TypeResolver } from '../type-info.js';
import type { Table, Variant } from './table.js';

/** Where the id stands at one site; `'none'` if there is no id. */
export type Placement = Required<TypeInfo>['include'] | 'none';

/** The class that a choice is among the subclasses of. */
export interface Declared {
  readonly type: Type;
  readonly class: Class;
  readonly name: string;
  /** The variant for any subclass, listed or not. */
  variantOf(subclass: Class): Variant;
  /** The subclasses that have been defined again, each with the class that has taken its place in the table. */
  readonly successors: ReadonlyMap<Class, Class>;
}

/** All that is settled about choosing among a declared type's subtypes, at one site. */
export interface Choice {
  /** Absent where the types have no common base. */
  readonly declared: Declared | undefined;
  readonly info: TypeInfo;
  readonly placement: Placement;
  readonly table: Table;
  readonly fallback: Variant | undefined;
  readonly resolver: TypeResolver | undefined;
  readonly site: Site;
  /** The site for a variant's own rule. */
  siteFor(variant: Variant): Site;
}

const INCLUDES = ['property', 'existing-property', 'wrapper-object', 'wrapper-array', 'external-property'];

export const isInside = (placement: Placement): boolean =>
  placement === 'property' || placement === 'existing-property';

export function placementAt(info: TypeInfo | undefined, site: Site, planner: Planner): Placement {
  if (!info) return 'none';
  const { use = 'name', include = 'property', property = '' } = info;
  const report = (mistake: string): 'none' => {
    planner.report(site, mistake);
    return 'none';
  };
  if (use !== 'name' && hasId(info)) return report("a type info's use is 'name', 'deduction' or 'none'");
  if (!INCLUDES.includes(include)) return report(`a type info's include is one of '${INCLUDES.join("', '")}'`);
  if (typeof property !== 'string') return report("a type info's property is a string");
  if (!hasId(info)) return 'none';
  if (site.host && include.startsWith('wrapper')) {
    return report(`an unwrapped member has no object of its own for '${include}' to wrap; use include: 'property'`);
  }
  // As in Jackson, a value with no owner to hold its id, such as an item of a list, holds it itself.
  return include === 'external-property' && !traitOf(site.traits, 'polymorphism.external') ? 'property' : include;
}

/** The default subtype, if it keeps an id that names no subtype. */
export const keeperOfUnknownIds = ({ info, placement, fallback }: Choice): Variant | undefined =>
  info.visible && placement !== 'none' ? fallback : undefined;

/** Whether a resolver may pick any subclass, since none is listed. */
export function isOpen({ resolver, declared, table }: Choice): boolean {
  const listed = (variant: Variant): boolean => variant.ids.length > 0 && variant.class !== declared?.class;
  return resolver !== undefined && declared !== undefined && !table.variants.some(listed);
}

/** Whether `@JsonIgnoreType` hides a class that the declared one would stand for. */
export function isIgnored(type: Class | undefined, declared: Class | undefined, planner: Planner): boolean {
  return Boolean(type && planner.traitsOf(type).ignoreType && !(declared && planner.traitsOf(declared).ignoreType));
}
