import type { Rule } from '@mapwright/core/extension';
import type { Schema } from '../schema.js';
import { anyOf } from './alternatives.js';
import type { Place } from './place.js';
import type { Scope, WireOf } from './scope.js';
import { decidingIdOf, holderOf, typeIdAt } from './type-ids.js';
import { namePart } from './type-names.js';

/** Whether all of a rule's values are objects, which a discriminator needs. */
function isKeyed({ wire }: Rule): boolean {
  if (wire.kind === 'union') return wire.options.every(isKeyed);
  return wire.kind === 'map' || (wire.kind === 'object' && !wire.positional);
}

function wireNameOf(name: string, { wire }: Rule, scope: Scope): string {
  if (wire.kind === 'object') return holderOf(name, wire, scope)?.name ?? name;
  return wire.kind === 'union' && wire.options[0] ? wireNameOf(name, wire.options[0], scope) : name;
}

export function unionSchema(wire: WireOf<'union'>, place: Place, scope: Scope): Schema {
  const { options, role } = wire;
  const discriminator = decidingIdOf(wire);
  // A wrapper is only described: no rule was planned for it.
  const placeOf = (option: Rule): Place => ({ ...place, wrapper: role === 'subtypes' && !option.type });
  if (!discriminator || discriminator.external) {
    return anyOf(options.map((option) => scope.schemaOf(option, placeOf(option))));
  }

  // OpenAPI's discriminator needs every option to demand its id, and reaches only components.
  const exclusive =
    options.length > 0 && !place.merged && discriminator.fallback === undefined && options.every(isKeyed);
  const schemas = options.map((option, index) => {
    const typeIds = [...(place.typeIds ?? []), typeIdAt(discriminator, index)];
    const name = exclusive ? namePart(discriminator.ids[index]?.[0] ?? '') || 'Anonymous' : undefined;
    return scope.schemaOf(option, { ...placeOf(option), typeIds }, name);
  });
  if (!exclusive) return anyOf(schemas);
  const mapping = schemas.flatMap(({ $ref }, index) => (discriminator.ids[index] ?? []).map((id) => [id, $ref]));
  const propertyName = wireNameOf(discriminator.name, { wire }, scope);
  return { oneOf: schemas, discriminator: { propertyName, mapping: Object.fromEntries(mapping) } };
}
