import type { Property, Rule, Site } from '@mapwright/core';
import { type Choice, isInside, type Placement } from './choice.js';
import type { Variant } from './table.js';

/** Marks the wire of a wrapper object, whose one key is all that it may have. */
export const WRAPPER = 'polymorphism.wrapper';

/** Whether a rule's values have properties that an id can stand among. */
export type Room = 'always' | 'sometimes' | 'never';

function roomIn({ wire }: Rule): Room {
  switch (wire.kind) {
    case 'object':
      return wire.positional || WRAPPER in wire.traits ? 'never' : 'always';
    case 'map':
      return 'always';
    case 'any':
      return wire.custom ? 'sometimes' : 'never';
    case 'nullable':
      return roomIn(wire.of) === 'never' ? 'never' : 'sometimes';
    case 'union': {
      const [first = 'always', other] = new Set(wire.options.map(roomIn));
      return other ? 'sometimes' : first;
    }
    default:
      return 'never';
  }
}

/** The rule for a variant's value, and where that value's id stands. */
export interface VariantRule<R extends Rule> {
  readonly rule: R;
  readonly placement: Placement;
  readonly room: Room;
}

/**
 * Plans a variant, with `id` among its properties if that is where the id goes. As in Jackson, a value that has no
 * room for it, such as a scalar or a list, is wrapped in an array instead.
 */
export function planVariant<R extends Rule>(
  { placement }: Choice,
  variant: Variant,
  site: Site,
  id: Property | undefined,
  plan: (site: Site) => R,
): VariantRule<R> {
  const inside = isInside(placement);
  const rule = plan(inside && id ? { ...site, extra: [...(site.extra ?? []), id] } : site);
  const room = roomIn(rule);
  if (!inside || room !== 'never') return { rule, room, placement: variant.ids.length > 0 ? placement : 'none' };
  return { rule: plan(site), room, placement: variant.ids.length > 0 ? 'wrapper-array' : 'none' };
}
