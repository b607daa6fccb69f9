import type { Class } from '@mapwright/annotations';
import type { Planner, Site } from '@mapwright/core/extension';
import { type InfoTrait, type ResolverTrait, traitOf } from '../traits.js';
import { collide, isNamed, type TypeInfo } from '../type-info.js';
import { declaredLineageOf } from './anonymous-bases.js';
import { isSubclass } from './classes.js';

/** A trait with the class that it is on. */
type OnClass<T> = T & { readonly declaringClass: Class };

const nests = (inner: TypeInfo, outer: TypeInfo): boolean =>
  isNamed(outer) && (inner.use === 'deduction' || (isNamed(inner) && !collide(inner, outer)));

/**
 * The type infos that hold for a class, outermost first. A subclass's replaces its parent's, unless both fit among the
 * object's properties: then it tells apart the subclass's own subclasses, as a second level.
 * `use: 'none'` ends all those above it.
 */
export function levelsOf(type: Class, planner: Planner): OnClass<InfoTrait>[] {
  const levels: OnClass<InfoTrait>[] = [];
  for (const declaringClass of declaredLineageOf(type)) {
    const own = traitOf(planner.traitsOf(declaringClass, true), 'polymorphism.info');
    if (!own) continue;
    const outer = levels.at(-1);
    if (outer && !nests(own.info, outer.info)) levels.pop();
    if (own.info.use === 'none') levels.length = 0;
    else levels.push({ ...own, declaringClass });
  }
  return levels;
}

/** The level at which a class's subclasses are told apart. */
export const innermostLevel = (type: Class, planner: Planner): number =>
  Math.max(0, levelsOf(type, planner).length - 1);

export function resolverOf(type: Class, planner: Planner): OnClass<ResolverTrait> | undefined {
  for (const declaringClass of declaredLineageOf(type).reverse()) {
    const own = traitOf(planner.traitsOf(declaringClass, true), 'polymorphism.resolver');
    if (own) return { ...own, declaringClass };
  }
  return undefined;
}

/** Whether `use: 'none'` holds for a class at a site. */
export function isSwitchedOff(type: Class, site: Site, planner: Planner): boolean {
  const trait = traitOf(site.traits, 'polymorphism.info') ?? traitOf(planner.traitsOf(type), 'polymorphism.info');
  return trait?.info.use === 'none';
}

/** What decides among a class's subclasses next. It has an info, a resolver, or both. */
export interface Step {
  readonly level: number;
  readonly info: TypeInfo | undefined;
  readonly resolver: OnClass<ResolverTrait> | undefined;
}

/** The outermost step not yet applied at `site`. A property's own type info or resolver overrides the class's. */
export function nextStep(type: Class, site: Site, planner: Planner): Step | undefined {
  const off = isSwitchedOff(type, site, planner);
  const levels = off ? [] : levelsOf(type, planner);
  const ownInfo = traitOf(site.traits, 'polymorphism.info');
  if (ownInfo && !off) levels[0] = { ...ownInfo, declaringClass: levels[0]?.declaringClass ?? type };
  const next = levels.find(({ factory }) => !site.skip?.includes(factory));

  const ownResolver = traitOf(site.traits, 'polymorphism.resolver');
  const ofClass = resolverOf(type, planner);
  // A subclass's resolver waits until its parent's id has led to it.
  const isDue =
    ofClass &&
    !site.skip?.includes(ofClass.factory) &&
    (!next || isSubclass(next.declaringClass, ofClass.declaringClass));
  const resolver = ownResolver ? { ...ownResolver, declaringClass: type } : isDue ? ofClass : undefined;

  if (!next && !resolver) return undefined;
  return { level: next ? levels.indexOf(next) : innermostLevel(type, planner), info: next?.info, resolver };
}
