import type { Schema } from '../schema.js';

/** Before 2019-09, the keywords beside a `$ref` were ignored. */
export function withLoneReference(schema: Schema): Schema {
  const { $ref, ...beside } = schema;
  if ($ref === undefined || Object.keys(beside).length === 0) return schema;
  return { ...beside, allOf: [{ $ref }, ...(schema.allOf ?? [])] };
}

export function toDraft07(given: Schema): Schema {
  const { prefixItems, contentSchema: _unsaid, dependentRequired, dependentSchemas, ...schema } = given;
  if (prefixItems) {
    if (schema.items !== undefined) schema.additionalItems = schema.items;
    schema.items = prefixItems;
  }
  if (dependentRequired || dependentSchemas) {
    schema.dependencies = { ...(dependentRequired as object), ...(dependentSchemas as object) };
  }
  return withLoneReference(schema);
}
