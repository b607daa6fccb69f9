import { t } from '@mapwright/annotations';
import type { Rule, Wire } from '@mapwright/core';
import { idName } from '../type-info.js';
import { type Choice, isInside, isOpen } from './choice.js';
import type { Variant } from './table.js';
import { type VariantRule, WRAPPER } from './variant-rule.js';

/** A variant's rule, described with the wrapper around it if it has one. */
function described<R extends Rule>({ ids }: Variant, { rule, placement }: VariantRule<R>): R {
  const withWire = (wire: Wire<R>): R => ({ ...rule, wire });
  if (placement === 'wrapper-array')
    return withWire({ kind: 'tuple', items: [withWire({ kind: 'enum', values: ids }), rule], required: 2 });
  if (placement !== 'wrapper-object') return rule;
  const [name = '', ...aliases] = ids;
  const property = { member: name, readName: name, writeName: name, traits: {} };
  return withWire({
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
  const options = [...rules].map(([variant, rule]) => described(variant, rule));
  if (!isInside(choice.placement) || [...rules.values()].some(({ room }) => room === 'never'))
    return { kind: 'union', options };
  const discriminator = { name: idName(choice.info), ids: [...rules.keys()].map(({ ids }) => ids) };
  return { kind: 'union', options, discriminator };
}
