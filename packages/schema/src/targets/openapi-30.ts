import { anyOf, withConditions } from '../drafting/alternatives.js';
import type { Schema } from '../schema.js';
import { withLoneReference } from './draft-07.js';

/** OpenAPI 3.0 refuses a schema with any other keyword, unless it starts with `x-`. */
const KEYWORDS = [
  ...['$ref', 'type', 'format', 'nullable', 'enum', 'allOf', 'anyOf', 'oneOf', 'not', 'discriminator'],
  ...['multipleOf', 'minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum', 'minLength', 'maxLength', 'pattern'],
  ...['items', 'minItems', 'maxItems', 'uniqueItems'],
  ...['properties', 'required', 'additionalProperties', 'minProperties', 'maxProperties'],
  ...['title', 'description', 'default', 'example', 'deprecated', 'readOnly', 'writeOnly', 'externalDocs', 'xml'],
];

/** There is one type at most, and null is none: `nullable` adds it, and only beside a type. */
function withOneType(schema: Schema): Schema {
  if (schema.type === undefined) return schema;
  const types = [schema.type].flat();
  const [type, ...others] = types.filter((each) => each !== 'null');
  const nullable = types.includes('null') && { nullable: true };
  if (type === undefined) return { ...schema, type: 'object', nullable: true, enum: [null] };
  if (others.length === 0) return { ...schema, type, ...nullable };
  const { type: _several, ...rest } = schema;
  const options = [type, ...others].map((each) => withItems({ type: each, ...nullable }));
  return withConditions(rest, [{ anyOf: options }]);
}

/** A list must say what its items are, and cannot tell them apart by position. */
function withItems(schema: Schema): Schema {
  const { items, maxItems } = schema;
  const fixed = (schema.prefixItems ?? []) as Schema[];
  if (schema.type !== 'array' || (items && fixed.length === 0)) return schema;
  const ends = fixed.length > 0 && (items === false || maxItems === fixed.length);
  return { ...schema, items: anyOf(ends ? fixed : [...fixed, (items ?? {}) as Schema]) };
}

function withOldBounds(schema: Schema): Schema {
  const { exclusiveMinimum: above, exclusiveMaximum: below, minimum, maximum } = schema;
  const result = { ...schema };
  // There is room for one bound on each side, so the stricter one stays.
  if (typeof above === 'number') {
    if (typeof minimum === 'number' && minimum > above) delete result.exclusiveMinimum;
    else Object.assign(result, { minimum: above, exclusiveMinimum: true });
  }
  if (typeof below === 'number') {
    if (typeof maximum === 'number' && maximum < below) delete result.exclusiveMaximum;
    else Object.assign(result, { maximum: below, exclusiveMaximum: true });
  }
  return result;
}

export function toOpenApi30(given: Schema): Schema {
  const { examples, contentEncoding, patternProperties } = given;
  const respelled: Schema = {
    ...given,
    ...('const' in given && { enum: [given.const] }),
    ...(Array.isArray(examples) && { example: examples[0] }),
    ...(contentEncoding === 'base64' && { format: given.format ?? 'byte' }),
  };
  // Without the patterns, it would apply to the names that they match.
  if (patternProperties) delete respelled.additionalProperties;
  const entries = Object.entries(withOldBounds(withItems(withOneType(respelled))));
  return withLoneReference(
    Object.fromEntries(entries.filter(([keyword]) => KEYWORDS.includes(keyword) || keyword.startsWith('x-'))),
  );
}
