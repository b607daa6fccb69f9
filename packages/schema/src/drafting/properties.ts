import { presentWire, type Rule, type WireProperty } from '@mapwright/core/extension';
import type { Schema } from '../schema.js';
import { orNull, withConditions, withoutNull } from './alternatives.js';
import { overridden } from './overrides.js';
import type { Place } from './place.js';
import { isOptional } from './records.js';
import type { Scope } from './scope.js';

/** Whether a merge patch's null takes a member away. `@JsonNulls` goes before that. */
function isRemovable({ property: { type, traits } }: WireProperty<Rule>): boolean {
  if (traits.required === true || (traits.nulls ?? 'set') !== 'set') return false;
  return (type !== undefined && isOptional(type)) || (traits.required === false && Boolean(traits.role));
}

/** The schema of a property's value. `required` says whether its owner must have it here. */
export function valueSchema(each: WireProperty<Rule>, required: boolean, place: Place, scope: Scope): Schema {
  const { serialize, deserialize } = each.property.traits;
  // What a property's own serializer or deserializer makes of a class is no form of that class.
  const custom = (scope.direction === 'read' ? deserialize : serialize)?.using && presentWire(each.rule).kind === 'any';
  const schema = custom ? {} : scope.schemaOf(each.rule, place);
  if (place.patching && isRemovable(each)) return orNull(schema);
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
