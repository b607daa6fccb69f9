import { presentWire, type Rule, type WireProperty } from '@mapwright/core/extension';
import type { Schema } from '../schema.js';
import { anyOf } from './alternatives.js';
import { isComplete, type Place, propertyPlace } from './place.js';
import type { Scope, WireOf } from './scope.js';
import { decidingIdOf, holderOf, idSchema, typeIdAt } from './type-ids.js';

/** A type id that stands beside its value. */
export interface ExternalId {
  readonly holder: WireProperty<Rule>;
  /** Ties each id to its type of value. It is for the owner of both. */
  readonly condition: Schema;
}

/** The external type id of an open property, if it has one. `place` is the owner's. */
export function externalIdOf(
  each: WireProperty<Rule>,
  owner: WireOf<'object'>,
  place: Place,
  scope: Scope,
): ExternalId | undefined {
  const wire = presentWire(each.rule);
  if (wire.kind !== 'union') return undefined;
  const discriminator = decidingIdOf(wire);
  if (!discriminator?.external) return undefined;
  const holder = holderOf(discriminator.name, owner, scope);
  const inside = propertyPlace(each, place);
  if (!holder || !inside) return undefined;
  const asValue = (schema: Schema): Record<string, Schema> =>
    Object.fromEntries([each.name, ...each.aliases].map((name) => [name, schema]));
  const cases = wire.options.map((option, index): Schema => {
    const id = typeIdAt(discriminator, index);
    return {
      properties: { [holder.name]: idSchema(id, presentWire(holder.rule)), ...asValue(scope.schemaOf(option, inside)) },
      ...(!id.isDefault && !inside.merged && { required: [holder.name] }),
    };
  });
  const mayLackValue = !isComplete(place) || !each.required() || each.rule.wire.kind === 'nullable';
  return { holder, condition: anyOf([...cases, ...(mayLackValue ? [{ properties: asValue({ type: 'null' }) }] : [])]) };
}
