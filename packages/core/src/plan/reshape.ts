import type { BuilderOptions } from '@mapwright/annotations';
import type { Settings } from '../contract/options.js';
import type { Direction, Property, PropertyScope } from '../contract/planner.js';
import type { ClassModel } from '../model/class-model.js';
import type { PlannedProperty } from './parts.js';

/** The builder's method for a member. */
export function builderMethod({ prefix = '' }: BuilderOptions, member: string): string {
  return prefix ? prefix + member.charAt(0).toUpperCase() + member.slice(1) : member;
}

/** A getter alone is read-only, unless the class's builder has a method for it. */
export function withBuilder(
  properties: PlannedProperty[],
  { traits: { builder } }: ClassModel,
  direction: Direction,
): PlannedProperty[] {
  if (!builder || direction === 'write') return properties;
  const sample = builder.builder() as Record<string, unknown>;
  return properties.map((property) =>
    typeof sample[builderMethod(builder, property.member)] === 'function' && !property.set
      ? { ...property, traits: { access: 'read-write', ...property.traits } }
      : property,
  );
}

export function withModifiers(
  declared: readonly PlannedProperty[],
  scope: PropertyScope,
  { modules }: Settings,
): { kept: readonly PlannedProperty[]; dropped: readonly PlannedProperty[] } {
  const kept = modules.reduce(
    (properties, module) => module.modifyProperties?.(properties, scope) ?? properties,
    declared,
  );
  return { kept, dropped: declared.filter(({ member }) => !kept.some((property) => property.member === member)) };
}

/** Fits a site's extra properties to the class's own, which come back each with whether it is open. */
export function withExtras(
  properties: readonly PlannedProperty[],
  extras: readonly Property[],
  direction: Direction,
  mayOpen: (property: PlannedProperty) => boolean,
): { added: Property[]; own: [PlannedProperty, boolean][] } {
  const own = properties.map((property): [PlannedProperty, boolean] => [property, mayOpen(property)]);
  const name = `${direction}Name` as const;
  const added = extras.filter((extra) => {
    const twin = own.find(([property, open]) => open && property[name] === extra[name] && !property.traits.unwrapped);
    if (!twin) return true;
    const [property] = twin;
    if (direction === 'read') twin[0] = { ...property, meta: extra.meta, ifUnset: !extra.shared };
    else if (!extra.shared) twin[1] = false;
    else
      twin[0] = {
        ...property,
        meta: extra.meta,
        get: (owner, context) => property.get?.(owner, context) ?? extra.get?.(owner, context),
      };
    return !twin[1];
  });
  return { added, own };
}
