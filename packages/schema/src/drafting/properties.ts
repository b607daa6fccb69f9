import type { Rule, WireProperty } from '@mapwright/core';
import type { Schema } from '../schema.js';
import { overridden } from './overrides.js';
import type { Scope } from './scope.js';

/** The schema of a property's value, with what the property's decorators add. */
export function propertySchema({ property: { traits } }: WireProperty<Rule>, derived: Schema, scope: Scope): Schema {
  return overridden(derived, {
    description: traits.description,
    readOnly: (scope.direction === 'write' && traits.access === 'read-only') || undefined,
    writeOnly: (scope.direction === 'read' && traits.access === 'write-only') || undefined,
    ...scope.keywordsIn(traits),
  });
}
