import { type Literal, t } from '@mapwright/annotations';
import type { ObjectWire, Rule, Wire } from '@mapwright/core/extension';
import { nameOf } from '../hierarchy/classes.js';
import { idName } from '../type-info.js';
import { wireOfKinds } from './id-rules.js';
import { EVERY_KIND } from './ids.js';
import { allowsAnySubclass, isIdProperty, type PolymorphicType } from './polymorphic-type.js';
import type { Variant } from './subtype-table.js';
import { type VariantRule, WRAPPER } from './variant-rule.js';

/** A wrapper is only described, and so has no type that it was planned for. */
const withWire = <R extends Rule>(rule: R, wire: Wire<R>): R => ({ ...rule, wire, type: undefined });

const pairOf = <R extends Rule>(id: Wire<R>, rule: R): R =>
  withWire(rule, { kind: 'tuple', items: [withWire(rule, id), rule], required: 2 });

function inArray<R extends Rule>(planned: VariantRule<R>): R {
  const id = {
    kind: 'enum',
    get values(): Literal[] {
      return planned.wireIds().map((each) => (typeof each === 'bigint' ? Number(each) : each));
    },
  } as const;
  return pairOf(id, planned.rule);
}

const wrapperWire = (): Omit<ObjectWire<never>, 'properties'> => ({
  kind: 'object',
  type: t.object({}),
  traits: { [WRAPPER]: true },
  positional: false,
});

function inObject<R extends Rule>({ ids, type }: Variant, rule: R): R {
  const [name = nameOf(type), ...aliases] = ids;
  const property = { member: name, readName: name, writeName: name, traits: {} };
  return withWire(rule, {
    ...wrapperWire(),
    properties: [{ property, name, aliases, via: [], rule, inline: false, required: () => true }],
    closed: true,
  });
}

/** The wrappers that hold `rule`'s values under any id at all. */
function withAnyId<R extends Rule>({ inclusion }: PolymorphicType, rule: R): R[] {
  if (inclusion === 'wrapper-array')
    return [
      pairOf(
        wireOfKinds(() => EVERY_KIND),
        rule,
      ),
    ];
  return inclusion === 'wrapper-object' ? [withWire(rule, { ...wrapperWire(), properties: [], rest: rule })] : [];
}

/**
 * Describes the subtypes for schemas, formats and unwrapping. `underAnyId` is the rule of a default subtype that is
 * written with unknown ids.
 */
export function wireOf<R extends Rule>(
  polymorphic: PolymorphicType,
  rules: ReadonlyMap<Variant, VariantRule<R>>,
  underAnyId?: R,
): Wire<R> {
  // Nothing is known of the subclasses that a resolver will pick.
  if (allowsAnySubclass(polymorphic)) return { kind: 'any', custom: true };
  const { inclusion, site } = polymorphic;
  const options = [...rules].map(([variant, planned]) => {
    if (inclusion === 'wrapper-object') return inObject(variant, planned.rule);
    if (planned.inclusion === 'wrapper-array') return inArray(planned);
    return underAnyId && variant === polymorphic.fallback && isIdProperty(inclusion) ? underAnyId : planned.rule;
  });
  if (underAnyId) options.push(...withAnyId(polymorphic, underAnyId));
  const external = inclusion === 'external-property';
  if (!isIdProperty(inclusion) && !external) return { kind: 'union', role: 'subtypes', options };

  // Values that cannot hold the id as a property, such as a bare object id, come in a wrapper array.
  const pairs = [...rules]
    .filter(([, { holdsId, inclusion: own }]) => holdsId === 'sometimes' && isIdProperty(own) && !site.host)
    .map(([, planned]) => inArray(planned));
  const variants = [...rules.keys()];
  const discriminator = {
    name: idName(polymorphic.info),
    ids: [...variants.map(({ ids }) => ids), ...pairs.map(() => [])],
    external,
    fallback: polymorphic.fallback && variants.indexOf(polymorphic.fallback),
    ...(polymorphic.resolver && { advisory: true }),
  };
  return { kind: 'union', role: 'subtypes', options: [...options, ...pairs], discriminator };
}
