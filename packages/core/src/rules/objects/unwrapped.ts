import type { Class, Type } from '@mapwright/annotations';
import type { Planner, Site } from '../../contract/planner.js';
import { resolveType } from '../../model/types.js';
import type { Binding } from '../../plan/binding.js';
import type { ObjectPlan } from '../../plan/object-plan.js';
import { hostOf } from '../../plan/object-scope.js';

/** Plans a closed unwrapped member only for its names, so that they count as closed rather than unknown. */
export function reserveUnwrapped(
  { property: { type, traits }, site }: Binding,
  { planner, direction }: ObjectPlan,
): void {
  if (!traits.unwrapped || !type || resolveType(type).kind === 'any') return;
  if (direction === 'read') planner.reader(type, site);
  else planner.writer(type, site);
}

/** Whether unwrapping has come back to a class that it has passed through, which is reported. */
export function unwrapsItself(type: Type, site: Site, planner: Planner): boolean {
  const host = hostOf(site);
  const endless = type.kind === 'class' && host?.route.includes(type.detail as Class) === true;
  if (endless && !host?.closed) {
    planner.report(
      site,
      'a class cannot be unwrapped into itself, since its names would have no end; remove @JsonUnwrapped',
    );
  }
  return endless;
}
