import type { Class } from '@mapwright/annotations';
import type { Planner } from '@mapwright/core';
import { lineageOf } from './registry.js';
import { type InfoTrait, traitOf } from './traits.js';
import { idName, isInside } from './type-info.js';

/**
 * The type infos that hold for a class, outermost first. A subclass's replaces its parent's, unless both put ids among
 * the object's properties under different names: then it tells apart the subclass's own subclasses, as a second level.
 */
export function levelsOf(type: Class, planner: Planner): InfoTrait[] {
  const levels: InfoTrait[] = [];
  for (const each of lineageOf(type)) {
    const own = traitOf(planner.traitsOf(each, true), 'polymorphism.info');
    const outer = levels.at(-1)?.info;
    const nests =
      outer &&
      isInside(outer) &&
      own &&
      (own.info.use === 'deduction' || (isInside(own.info) && idName(own.info) !== idName(outer)));
    if (own) levels.splice(nests ? levels.length : -1, 1, own);
  }
  return levels;
}
