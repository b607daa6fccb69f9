import type { Type } from '@mapwright/annotations';
import { DefinitionError } from '../../errors/errors.js';
import type { NameTable } from '../../plan/name-table.js';
import type { ObjectPlan } from '../../plan/object-plan.js';
import { flatProperties } from '../../plan/wires.js';

/** The names that reading skips and writing gives, at the same site. A hidden name is in neither. */
export function readOnlyNames(
  type: Type,
  { site, planner, nameTable }: ObjectPlan,
): { name: string; via: readonly string[] }[] {
  try {
    return flatProperties(planner.writer(type, site)).flatMap(({ name, via }) => {
      const entry = via.reduce((around: NameTable | undefined, key) => around?.get(key)?.inner, nameTable)?.get(name);
      return entry?.reserved && entry.owners.length === 0 ? [{ name, via }] : [];
    });
  } catch (error) {
    // A class that can only be read gives no names.
    if (error instanceof DefinitionError) return [];
    throw error;
  }
}
