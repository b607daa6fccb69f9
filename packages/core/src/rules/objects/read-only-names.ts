import type { Type } from '@mapwright/annotations';
import { DefinitionError } from '../../errors/errors.js';
import type { Claims } from '../../plan/claims.js';
import type { ObjectPlan } from '../../plan/object-plan.js';
import { flatProperties } from '../../plan/wires.js';

/** The names that reading skips and writing gives, at the same site. A hidden name is in neither. */
export function readOnlyNames(
  type: Type,
  { site, planner, claims }: ObjectPlan,
): { name: string; via: readonly string[] }[] {
  try {
    return flatProperties(planner.writer(type, site)).flatMap(({ name, via }) => {
      const claim = via.reduce((around: Claims | undefined, key) => around?.get(key)?.inner, claims)?.get(name);
      return claim?.reserved && claim.holders.length === 0 ? [{ name, via }] : [];
    });
  } catch (error) {
    // A class that can only be read gives no names.
    if (error instanceof DefinitionError) return [];
    throw error;
  }
}
