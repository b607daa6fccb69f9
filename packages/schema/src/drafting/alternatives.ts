import type { Schema } from '../schema.js';

const hasOnly = (schema: Schema, keyword: string): boolean => Object.keys(schema).join() === keyword;
const isNull = (schema: Schema): boolean => hasOnly(schema, 'type') && schema.type === 'null';

/** The plainest schema that takes what any of `options` does. */
export function anyOf(options: readonly Schema[]): Schema {
  const flat = options.flatMap((option) => (hasOnly(option, 'anyOf') ? (option.anyOf as Schema[]) : [option]));
  if (flat.some((option) => Object.keys(option).length === 0)) return {};
  return flat.length > 1 ? { anyOf: flat } : (flat[0] ?? { not: {} });
}

/** `schema`, with `conditions` that hold as well. */
export function withConditions(schema: Schema, conditions: readonly Schema[]): Schema {
  const [first, second] = conditions;
  if (!first) return schema;
  const clashes = Object.keys(first).some((keyword) => keyword in schema || keyword === '$ref');
  return second || clashes ? { ...schema, allOf: [...(schema.allOf ?? []), ...conditions] } : { ...schema, ...first };
}

/** Keywords that may refuse null whatever `type` says. */
const INDIRECT = ['$ref', 'allOf', 'anyOf', 'oneOf', 'not', 'if'];

export function orNull(schema: Schema): Schema {
  const types = [schema.type ?? []].flat();
  if (types.length === 0 || INDIRECT.some((keyword) => keyword in schema)) {
    return schema.anyOf?.some(isNull) ? schema : anyOf([schema, { type: 'null' }]);
  }
  const { const: only, ...rest } = schema;
  const values = only === undefined ? schema.enum : [only];
  return { ...rest, type: [...new Set([...types, 'null'])], ...(values && { enum: [...new Set([...values, null])] }) };
}

/** The reverse of `orNull`, or `undefined` for a schema that it has not made. */
export function withoutNull(schema: Schema): Schema | undefined {
  if (hasOnly(schema, 'anyOf') && schema.anyOf?.some(isNull)) {
    return anyOf(schema.anyOf.filter((option) => !isNull(option)));
  }
  if (!Array.isArray(schema.type) || !schema.type.includes('null')) return undefined;
  const types = schema.type.filter((type) => type !== 'null');
  return {
    ...schema,
    type: types.length === 1 ? types[0] : types,
    ...(schema.enum && { enum: schema.enum.filter((value) => value !== null) }),
  };
}
