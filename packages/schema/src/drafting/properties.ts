import { presentWire, type Rule, type WireProperty } from '@mapwright/core';
import type { Schema } from '../schema.js';
import { withConditions, withoutNull } from './alternatives.js';
import { overridden } from './overrides.js';
import type { Place } from './place.js';
import type { Scope } from './scope.js';

/** The schema of a property's value. `required` says whether its owner must have it here. */
export function valueSchema(each: WireProperty<Rule>, required: boolean, place: Place, scope: Scope): Schema {
  const { serialize, deserialize } = each.property.traits;
  // What a property's own serializer or deserializer makes of a class is no form of that class.
  const custom = (scope.direction === 'read' ? deserialize : serialize)?.using && presentWire(each.rule).kind === 'any';
  const schema = custom ? {} : scope.schemaOf(each.rule, place);
  if (!required || !each.skipsNull) return schema;
  return withoutNull(schema) ?? withConditions(schema, [{ not: { type: 'null' } }]);
}

/** The schema of a property's value, with what the property's decorators add. */
export function propertySchema({ property: { traits } }: WireProperty<Rule>, derived: Schema, scope: Scope): Schema {
  return overridden(derived, {
    description: traits.description,
    readOnly: (scope.direction === 'write' && traits.access === 'read-only') || undefined,
    writeOnly: (scope.direction === 'read' && traits.access === 'write-only') || undefined,
    ...scope.keywordsIn(traits),
  });
}
