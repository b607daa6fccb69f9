import { type Property, presentWire, type Rule, type Site, type WireProperty } from '@mapwright/core/extension';
import { traitOf } from '../traits.js';
import { idName } from '../type-info.js';
import { type Choice, isInside, type Placement } from './choice.js';
import { fullForm, holderIn, type Id, mayBeTyped, parseId, spell } from './ids.js';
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
  /** The property that gives the id its kind, where the id could have another. Ask once planning is over. */
  holder(): WireProperty<R> | undefined;
  /** The ids in the kinds that they may have where they stand apart from the value. Ask once planning is over. */
  wireIds(): readonly Id[];
}

/** Whether a rule skips a property of this name that writing gives, such as a getter's. */
function skipsReadOnly(rule: Rule, name: string): boolean {
  const wire = presentWire(fullForm(rule));
  return wire.kind === 'object' && (wire.readOnly?.() ?? []).some((each) => each.name === name && !each.via.length);
}

/** Finds out, once planning is over, which kinds a variant's ids have. */
function idKinds<R extends Rule>(
  { placement, info }: Choice,
  { ids, literals }: Variant,
  rule: R,
): Pick<VariantRule<R>, 'holder' | 'wireIds'> {
  if (!mayBeTyped(ids)) return { holder: () => undefined, wireIds: () => literals };
  const reads = 'read' in rule;
  const name = idName(info);
  let found: WireProperty<R> | undefined;
  const holder = (): WireProperty<R> | undefined => {
    found ??= holderIn(rule, name, reads ? 'readName' : 'writeName');
    // Beside an id that stands outside, such a property holds the external id of another value.
    return found && (isInside(placement) || !traitOf(found.property.traits, 'polymorphism.idMember'))
      ? found
      : undefined;
  };
  const wireIds = (): readonly Id[] => {
    const member = holder();
    if (!member && !skipsReadOnly(rule, name)) return literals;
    const spellings = literals.flatMap((id) => [id, parseId(String(id)) ?? id]);
    const typed = member ? spellings.map((id) => spell(id, member.rule) ?? id) : spellings;
    // Writing may not have the member that reading has, and then gives the ids as they are declared.
    return [...new Set(reads ? [...literals, ...typed] : typed)];
  };
  return { holder, wireIds };
}

export const knownIds = <R extends Rule>(rules: ReadonlyMap<Variant, VariantRule<R>>): Id[] =>
  [...rules.values()].flatMap(({ wireIds }) => wireIds());

/**
 * Plans a variant, with `id` among its properties if that is where the id goes. As in Jackson, a value that has no
 * room for it, such as a scalar or a list, is wrapped in an array instead.
 */
export function planVariant<R extends Rule>(
  choice: Choice,
  variant: Variant,
  site: Site,
  id: Property | undefined,
  plan: (site: Site) => R,
): VariantRule<R> {
  const inside = isInside(choice.placement);
  const withId = plan(inside && id ? { ...site, extra: [...(site.extra ?? []), id] } : site);
  const room = roomIn(withId);
  const wrapped = inside && room === 'never';
  const rule = wrapped ? plan(site) : withId;
  const placement = variant.ids.length === 0 ? 'none' : wrapped ? 'wrapper-array' : choice.placement;
  return { rule, room, placement, ...idKinds(choice, variant, rule) };
}
