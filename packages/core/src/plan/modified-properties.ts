import type { Settings } from '../contract/options.js';
import type { PropertyScope } from '../contract/planner.js';
import type { PlannedProperty } from './property-members.js';

/** Applies the modules' `modifyProperties`. What they drop is kept as ignored, so that its name stays closed. */
export function withModifiers(
  declared: readonly PlannedProperty[],
  scope: PropertyScope,
  { modules }: Settings,
): { kept: readonly PlannedProperty[]; dropped: readonly PlannedProperty[] } {
  const dropped: PlannedProperty[] = [];
  const kept = modules.reduce((before, { modifyProperties }) => {
    const after = modifyProperties?.(before, scope) ?? before;
    for (const property of before) {
      if (!after.some(({ member }) => member === property.member)) {
        dropped.push({ ...property, traits: { ...property.traits, ignore: true } });
      }
    }
    return after.map((property): PlannedProperty => {
      const old = before.find(({ member }) => member === property.member);
      const renamed = old && (old.readName !== property.readName || old.writeName !== property.writeName);
      return renamed ? { ...property, knownAs: [...(old.knownAs ?? []), old.readName, old.writeName] } : property;
    });
  }, declared);
  return { kept, dropped };
}
