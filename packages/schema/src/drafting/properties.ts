import { presentWire, type Rule, type WireProperty } from '@mapwright/core';
import type { Schema } from '../schema.js';
import { overridden } from './overrides.js';
import type { Place } from './place.js';
import type { Scope } from './scope.js';

/** What a property's own serializer or deserializer makes of a class is no form of that class. */
export function valueSchema({ property: { traits }, rule }: WireProperty<Rule>, place: Place, scope: Scope): Schema {
  const custom = scope.direction === 'read' ? traits.deserialize : traits.serialize;
  return custom?.using && presentWire(rule).kind === 'any' ? {} : scope.schemaOf(rule, place);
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
