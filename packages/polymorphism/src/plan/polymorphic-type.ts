import type { Class, Type } from '@mapwright/annotations';
import type { Planner, Site } from '@mapwright/core/extension';
import { traitOf } from '../traits.js';
import { hasId, type TypeInfo, type TypeResolver } from '../type-info.js';
import type { SubtypeTable, Variant } from './subtype-table.js';

/** How the type id is included at one site, as in `@JsonTypeInfo({ include })`; `'none'` if there is no id. */
export type Inclusion = Required<TypeInfo>['include'] | 'none';

/** The declared class of a polymorphic value, whose subclasses are the variants. */
export interface DeclaredClass {
  readonly type: Type;
  readonly class: Class;
  readonly name: string;
  /** The variant for any subclass, listed or not. */
  variantOf(subclass: Class): Variant;
  /** The subclasses that have been defined again, each with the class that has taken its place in the table. */
  readonly successors: ReadonlyMap<Class, Class>;
}

/**
 * The plan of a polymorphic type at one site: its subtypes, and how they are told apart. Readers and writers are made
 * from it.
 */
export interface PolymorphicType {
  /** Absent where the types have no common base. */
  readonly declared: DeclaredClass | undefined;
  readonly info: TypeInfo;
  readonly inclusion: Inclusion;
  readonly table: SubtypeTable;
  readonly fallback: Variant | undefined;
  readonly resolver: TypeResolver | undefined;
  readonly site: Site;
  /** The site for a variant's own rule. */
  siteFor(variant: Variant): Site;
}

const INCLUDES = ['property', 'existing-property', 'wrapper-object', 'wrapper-array', 'external-property'];

export const isIdProperty = (inclusion: Inclusion): boolean =>
  inclusion === 'property' || inclusion === 'existing-property';

export function inclusionAt(info: TypeInfo | undefined, site: Site, planner: Planner): Inclusion {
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

/** The default subtype, if under `visible` it keeps an unknown type id to be written back with it. */
export const unknownIdVariantOf = ({ info, inclusion, fallback }: PolymorphicType): Variant | undefined =>
  info.visible && inclusion !== 'none' ? fallback : undefined;

/** Whether a resolver may pick any subclass, since none is listed. */
export function allowsAnySubclass({ resolver, declared, table }: PolymorphicType): boolean {
  const listed = (variant: Variant): boolean => variant.ids.length > 0 && variant.class !== declared?.class;
  return resolver !== undefined && declared !== undefined && !table.variants.some(listed);
}

/** Whether a subclass has `@JsonIgnoreType` while the declared class does not. */
export function isIgnored(type: Class | undefined, declared: Class | undefined, planner: Planner): boolean {
  return Boolean(type && planner.traitsOf(type).ignoreType && !(declared && planner.traitsOf(declared).ignoreType));
}
