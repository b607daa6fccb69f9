import { type Property, presentWire, type Rule, type Site, type WireProperty } from '@mapwright/core/extension';
import { traitOf } from '../traits.js';
import { idName } from '../type-info.js';
import { coerceId, type Id, idMemberIn, mayBeTyped, objectRuleOf, parseId } from './ids.js';
import { type Inclusion, isIdProperty, type PolymorphicType } from './polymorphic-type.js';
import type { Variant } from './subtype-table.js';

/** Marks the wire of a wrapper object, whose one key is all that it may have. */
export const WRAPPER = 'polymorphism.wrapper';

/** Whether a rule's values are objects that can hold the type id as a property. */
export type HoldsId = 'always' | 'sometimes' | 'never';

function canHoldId({ wire }: Rule): HoldsId {
  switch (wire.kind) {
    case 'object':
      return wire.positional || WRAPPER in wire.traits ? 'never' : 'always';
    case 'map':
      return 'always';
    case 'any':
      return wire.custom ? 'sometimes' : 'never';
    case 'nullable':
      return canHoldId(wire.of) === 'never' ? 'never' : 'sometimes';
    case 'union': {
      const [first = 'always', other] = new Set(wire.options.map(canHoldId));
      return other ? 'sometimes' : first;
    }
    default:
      return 'never';
  }
}

/** The rule for a variant's value, and where that value's id stands. */
export interface VariantRule<R extends Rule> {
  readonly rule: R;
  readonly inclusion: Inclusion;
  readonly holdsId: HoldsId;
  /** The member with the id's name, if the id could be a number or a boolean. Call it only after planning. */
  idMember(): WireProperty<R> | undefined;
  /** The ids as they may appear in a wrapper or an external property. Call it only after planning. */
  wireIds(): readonly Id[];
}

/** Whether a rule skips a property of this name that writing gives, such as a getter's. */
function skipsReadOnly(rule: Rule, name: string): boolean {
  const wire = presentWire(objectRuleOf(rule));
  return wire.kind === 'object' && (wire.readOnly?.() ?? []).some((each) => each.name === name && !each.via.length);
}

/** Finds out, once planning is over, which kinds a variant's ids have. */
function idKinds<R extends Rule>(
  { inclusion, info }: PolymorphicType,
  { ids, literals }: Variant,
  rule: R,
): Pick<VariantRule<R>, 'idMember' | 'wireIds'> {
  if (!mayBeTyped(ids)) return { idMember: () => undefined, wireIds: () => literals };
  const reads = 'read' in rule;
  const name = idName(info);
  let found: WireProperty<R> | undefined;
  const idMember = (): WireProperty<R> | undefined => {
    found ??= idMemberIn(rule, name, reads ? 'readName' : 'writeName');
    // If this value's id is outside it, a property with that trait holds the external id of one of its members.
    return found && (isIdProperty(inclusion) || !traitOf(found.property.traits, 'polymorphism.idMember'))
      ? found
      : undefined;
  };
  const wireIds = (): readonly Id[] => {
    const member = idMember();
    if (!member && !skipsReadOnly(rule, name)) return literals;
    const forms = literals.flatMap((id) => [id, parseId(String(id)) ?? id]);
    const typed = member ? forms.map((id) => coerceId(id, member.rule) ?? id) : forms;
    // Writing may not have the member that reading has, and then gives the ids as they are declared.
    return [...new Set(reads ? [...literals, ...typed] : typed)];
  };
  return { idMember, wireIds };
}

export const knownIds = <R extends Rule>(rules: ReadonlyMap<Variant, VariantRule<R>>): Id[] =>
  [...rules.values()].flatMap(({ wireIds }) => wireIds());

/**
 * Plans a variant, with `id` among its properties if that is where the id goes. As in Jackson, a value that cannot hold
 * a property, such as a scalar or a list, is wrapped in an array instead.
 */
export function planVariant<R extends Rule>(
  polymorphic: PolymorphicType,
  variant: Variant,
  site: Site,
  id: Property | undefined,
  plan: (site: Site) => R,
): VariantRule<R> {
  const inside = isIdProperty(polymorphic.inclusion);
  const withId = plan(inside && id ? { ...site, extra: [...(site.extra ?? []), id] } : site);
  const holdsId = canHoldId(withId);
  const wrapped = inside && holdsId === 'never';
  const rule = wrapped ? plan(site) : withId;
  const inclusion = variant.ids.length === 0 ? 'none' : wrapped ? 'wrapper-array' : polymorphic.inclusion;
  return { rule, holdsId, inclusion, ...idKinds(polymorphic, variant, rule) };
}
