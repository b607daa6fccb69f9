import { Definition } from '../drafting/definition.js';
import type { Schema } from '../schema.js';
import type { Dialect } from './dialects.js';

const HOLD_SCHEMAS = [
  ...['items', 'prefixItems', 'contains', 'unevaluatedItems', 'contentSchema'],
  ...['additionalProperties', 'propertyNames', 'unevaluatedProperties'],
  ...['allOf', 'anyOf', 'oneOf', 'not', 'if', 'then', 'else'],
];
const HOLD_TABLES = ['properties', 'patternProperties', 'dependentSchemas'];

function mapValues<A, B>(table: Readonly<Record<string, A>>, change: (value: A, key: string) => B): Record<string, B> {
  return Object.fromEntries(Object.entries(table).map(([key, value]) => [key, change(value, key)]));
}

/**
 * A draft as plain data in a dialect, sharing nothing with the draft. A definition that has no pointer is put in place
 * of its reference. Without `discriminators` they are left out, as they are OpenAPI's and need components.
 */
export function render(
  draft: Schema,
  dialect: Dialect,
  pointerTo: (definition: Definition) => string | undefined,
  discriminators: boolean,
): Schema {
  const inside = (value: unknown): unknown => {
    if (Array.isArray(value)) return value.map(inside);
    return typeof value === 'object' && value !== null ? translated(value as Schema) : value;
  };
  const translated = (given: Schema): Schema => {
    const definition = Definition.behind(given);
    if (definition && pointerTo(definition) === undefined) {
      const { $ref: _inlined, ...beside } = given;
      return translated({ ...definition.body, ...beside });
    }
    const schema: Schema = mapValues(given, (value, keyword) => {
      if (HOLD_TABLES.includes(keyword)) return mapValues(value as Schema, inside);
      return HOLD_SCHEMAS.includes(keyword) ? inside(value) : value;
    });
    if (!discriminators) delete schema.discriminator;
    return dialect.translate?.(schema) ?? schema;
  };
  return JSON.parse(
    JSON.stringify(translated(draft), (_key, value) => (value instanceof Definition ? pointerTo(value) : value)),
  );
}
