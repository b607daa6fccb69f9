import { type Literal, t } from '@mapwright/annotations';
import type { ObjectWire, Rule, Wire } from '@mapwright/core/extension';
import { nameOf } from '../hierarchy/classes.js';
import { idName } from '../type-info.js';
import { type Choice, isInside, isOpen } from './choice.js';
import { wireOfKinds } from './id-rules.js';
import { EVERY_KIND } from './ids.js';
import type { Variant } from './table.js';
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
function withAnyId<R extends Rule>({ placement }: Choice, rule: R): R[] {
  if (placement === 'wrapper-array')
    return [
      pairOf(
        wireOfKinds(() => EVERY_KIND),
        rule,
      ),
    ];
  return placement === 'wrapper-object' ? [withWire(rule, { ...wrapperWire(), properties: [], rest: rule })] : [];
}

/**
 * Describes the choice, for schemas, formats and unwrapping. `underAnyId` is the rule of a default subtype that is
 * written with unknown ids.
 */
export function wireOf<R extends Rule>(
  choice: Choice,
  rules: ReadonlyMap<Variant, VariantRule<R>>,
  underAnyId?: R,
): Wire<R> {
  // Nothing is known of the subclasses that a resolver will pick.
  if (isOpen(choice)) return { kind: 'any', custom: true };
  const { placement, site } = choice;
  const options = [...rules].map(([variant, planned]) => {
    if (placement === 'wrapper-object') return inObject(variant, planned.rule);
    if (planned.placement === 'wrapper-array') return inArray(planned);
    return underAnyId && variant === choice.fallback && isInside(placement) ? underAnyId : planned.rule;
  });
  if (underAnyId) options.push(...withAnyId(choice, underAnyId));
  const external = placement === 'external-property';
  if (!isInside(placement) && !external) return { kind: 'union', role: 'subtypes', options };

  // Those of a variant's values that have no room for the id, such as a bare object id, come in an array.
  const pairs = [...rules]
    .filter(([, { room, placement: own }]) => room === 'sometimes' && isInside(own) && !site.host)
    .map(([, planned]) => inArray(planned));
  const variants = [...rules.keys()];
  const discriminator = {
    name: idName(choice.info),
    ids: [...variants.map(({ ids }) => ids), ...pairs.map(() => [])],
    external,
    fallback: choice.fallback && variants.indexOf(choice.fallback),
    ...(choice.resolver && { advisory: true }),
  };
  return { kind: 'union', role: 'subtypes', options: [...options, ...pairs], discriminator };
}
