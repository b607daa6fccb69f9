import type { Anything, Class, Traits } from '@mapwright/annotations';
import type { ClassModel } from '../class-model.js';
import { resolveType } from '../types.js';

// A derived class stands outside its source's hierarchy. If the source has a type id, the derived class becomes a
// hierarchy of one, with that id. The traits are those of @mapwright/polymorphism.
const INFO = 'polymorphism.info';
const NAMES = 'polymorphism.names';
const SUBTYPES = 'polymorphism.subTypes';

export const isOfHierarchy = (trait: string): boolean => trait.startsWith('polymorphism.');

function idsOf({ type, levels }: ClassModel): unknown[] {
  const named = (levels.at(-1)?.[NAMES] ?? []) as unknown[];
  const listed = levels.flatMap((level) => {
    const list = (level[SUBTYPES] as Anything)?.list() ?? [];
    return Object.entries<Class>(list)
      .filter(([, subtype]) => resolveType(subtype).detail === type)
      .flatMap(([id]) => (Array.isArray(list) ? (named.length > 0 ? [] : type.name) : id));
  });
  return [...listed, ...named];
}

/** The traits that give `type` its source's type id, if that has one. */
export function typeInfoOf(source: ClassModel, type: Class, partial: boolean, report: (text: string) => void): Traits {
  const trait = source.traits[INFO] as Anything;
  const ids = trait && (trait.info.use ?? 'name') === 'name' ? idsOf(source) : [];
  if (ids.length === 0) return {};
  const properties = source.levels.flatMap((level) => (level[INFO] ? [(level[INFO] as Anything).info.property] : []));
  if (new Set(properties).size > 1) {
    report(`${source.name} has type ids at several levels, which a derived class cannot keep; write the class out`);
  }
  const { defaultImpl } = trait.info;
  const isDefault = partial || (defaultImpl && resolveType(defaultImpl).detail === source.type);
  return {
    [INFO]: { ...trait, info: { ...trait.info, defaultImpl: isDefault ? type : undefined } },
    [NAMES]: ids,
  };
}
