import type { Schema } from '../schema.js';

/** Repeats the schemas of the properties that an alternative requires: a generator ignores `required` without them. */
function withProperties(condition: Schema, known: Record<string, Schema>): Schema {
  if (!condition.anyOf) return condition;
  const anyOf = condition.anyOf.map((option) => {
    const names = option.properties ? [] : (option.required ?? []).filter((name) => Object.hasOwn(known, name));
    const properties = Object.fromEntries(names.map((name) => [name, known[name] as Schema]));
    return names.length > 0 ? { properties, ...option } : option;
  });
  return { ...condition, anyOf };
}

/**
 * The same schema in a spelling that code generators understand. They take an `anyOf` beside `properties` for more
 * alternatives to the object, and not for a condition on it, which they do under `allOf`.
 */
export function forGenerators(given: Schema): Schema {
  const { anyOf, allOf = [], ...schema } = given;
  const { properties } = schema;
  if (!properties || (!anyOf && allOf.length === 0)) return given;
  const conditions = anyOf ? [...allOf, { anyOf }] : allOf;
  return { ...schema, allOf: conditions.map((condition) => withProperties(condition, properties)) };
}
