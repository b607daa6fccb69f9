import { t } from '@mapwright/annotations';
import type { Rule, Wire } from '@mapwright/core';
import { nameOf } from '../hierarchy/classes.js';
import { idName } from '../type-info.js';
import { type Choice, isInside, isOpen } from './choice.js';
import type { Variant } from './table.js';
import { type VariantRule, WRAPPER } from './variant-rule.js';

/** A wrapper is only described, and so has no type that it was planned for. */
const withWire = <R extends Rule>(rule: R, wire: Wire<R>): R => ({ ...rule, wire, type: undefined });

function inArray<R extends Rule>({ ids }: Variant, rule: R): R {
  return withWire(rule, { kind: 'tuple', items: [withWire(rule, { kind: 'enum', values: ids }), rule], required: 2 });
}

function inObject<R extends Rule>({ ids, type }: Variant, rule: R): R {
  const [name = nameOf(type), ...aliases] = ids;
  const property = { member: name, readName: name, writeName: name, traits: {} };
  return withWire(rule, {
    kind: 'object',
    type: t.object({}),
    traits: { [WRAPPER]: true },
    positional: false,
    properties: [{ property, name, aliases, via: [], rule, inline: false, required: () => true }],
    closed: true,
  });
}

/** Describes the choice, for schemas, formats and unwrapping. */
export function wireOf<R extends Rule>(choice: Choice, rules: ReadonlyMap<Variant, VariantRule<R>>): Wire<R> {
  // Nothing is known of the subclasses that a resolver will pick.
  if (isOpen(choice)) return { kind: 'any', custom: true };
  const { placement, site } = choice;
  const options = [...rules].map(([variant, { rule, placement: own }]) => {
    if (placement === 'wrapper-object') return inObject(variant, rule);
    return own === 'wrapper-array' ? inArray(variant, rule) : rule;
  });
  const external = placement === 'external-property';
  if (!isInside(placement) && !external) return { kind: 'union', role: 'subtypes', options };

  // Those of a variant's values that have no room for the id, such as a bare object id, come in an array.
  const pairs = [...rules]
    .filter(([, { room, placement: own }]) => room === 'sometimes' && isInside(own) && !site.host)
    .map(([variant, { rule }]) => inArray(variant, rule));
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
