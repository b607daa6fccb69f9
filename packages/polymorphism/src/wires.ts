import { t } from '@mapwright/annotations';
import { presentWire, type Rule, type Wire } from '@mapwright/core';
import type { Choice } from './choice.js';
import type { Variant } from './table.js';
import { idName } from './type-info.js';

/** Whether a rule's values have properties that an id can stand among. Custom code's are taken to. */
export function holdsId(rule: Rule): boolean {
  const wire = presentWire(rule);
  if (wire.kind === 'union') return wire.options.some(holdsId);
  return wire.kind === 'object'
    ? !wire.positional
    : wire.kind === 'map' || (wire.kind === 'any' && wire.custom === true);
}

/** Where a variant's id stands. As in Jackson, a scalar or a list has no room for a property and is wrapped in an array. */
export function placementOf({ placement }: Choice, rule: Rule): Choice['placement'] {
  return (placement === 'property' || placement === 'existing-property') && !holdsId(rule)
    ? 'wrapper-array'
    : placement;
}

function wrappedWire<R extends Rule>(choice: Choice, { ids }: Variant, rule: R): Wire<R> {
  const described = (wire: Wire<R>): R => ({ ...rule, wire });
  const placement = ids.length > 0 ? placementOf(choice, rule) : 'none';
  if (placement === 'wrapper-array')
    return { kind: 'tuple', items: [described({ kind: 'enum', values: ids }), rule], required: 2 };
  if (placement !== 'wrapper-object') return rule.wire as Wire<R>;
  const [name = '', ...aliases] = ids;
  const property = { member: name, readName: name, writeName: name, traits: {} };
  const properties = [{ property, name, aliases, via: [], rule, inline: false, required: () => true }];
  return { kind: 'object', type: t.object({}), traits: {}, positional: false, properties, skipped: () => [] };
}

/** Describes the choice, for schemas, formats and unwrapping. */
export function wireOf<R extends Rule>(choice: Choice, rules: ReadonlyMap<Variant, R>): Wire<R> {
  const options = [...rules].map(([variant, rule]) => {
    const wire = wrappedWire(choice, variant, rule);
    return wire === rule.wire ? rule : { ...rule, wire };
  });
  const inside = [...rules.values()].every((rule) =>
    ['property', 'existing-property'].includes(placementOf(choice, rule)),
  );
  const discriminator = inside
    ? { name: idName(choice.info), ids: [...rules.keys()].map(({ ids }) => ids) }
    : undefined;
  return { kind: 'union', options, discriminator };
}
