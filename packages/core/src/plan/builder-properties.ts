import type { BuilderOptions } from '@mapwright/annotations';
import type { Direction } from '../contract/planner.js';
import type { ClassModel } from '../model/class-model.js';
import type { PlannedProperty } from './property-members.js';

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
