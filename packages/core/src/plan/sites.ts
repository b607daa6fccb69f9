import type { Traits } from '@mapwright/annotations';
import type { RuleFactory, Site } from '../contract/planner.js';

/** `site` for the rest of the chain after `factory`. */
export function skipping(site: Site, factory: object): Site {
  return { ...site, skip: [...(site.skip ?? []), factory] };
}

/** `site` for the items of a list or the values of a map. */
export function contentSite(site: Site): Site {
  const { layout, label, traits, declared, inUnion } = site;
  return { layout, label, traits: { ...traits, contentNulls: undefined }, declared, inUnion };
}

/** `site` for another type that stands for the same value, with every factory asked afresh. */
export function restarted(site: Site): Site {
  const skip = site.skip?.filter((skipped) => !('reader' in skipped || 'writer' in skipped));
  return { ...site, skip: skip?.length ? skip : undefined, actual: undefined };
}

/** The factories that traits bring along. @internal */
export function factoriesIn(traits: Traits): RuleFactory[] {
  return Object.values(traits).map(factoryOf).filter(Boolean) as RuleFactory[];
}

/** The factory that a trait, or the `detail` of a descriptor, brings along. @internal */
export const factoryOf = (trait: unknown): RuleFactory | undefined =>
  typeof trait === 'object' || typeof trait === 'function'
    ? (trait as { factory?: RuleFactory } | null)?.factory
    : undefined;
