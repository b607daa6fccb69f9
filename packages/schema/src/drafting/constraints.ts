import { presentWire, type Rule, type Wire } from '@mapwright/core/extension';
import type { Schema } from '../schema.js';
import { withConditions } from './alternatives.js';
import type { Place } from './place.js';

const NUMERIC = ['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum', 'multipleOf'];

const KEYWORDS: Readonly<Record<string, readonly string[]>> = {
  number: NUMERIC,
  integer: NUMERIC,
  string: ['minLength', 'maxLength', 'pattern', 'format'],
  array: ['minItems', 'maxItems', 'uniqueItems'],
  object: ['minProperties', 'maxProperties'],
};

const TYPES: Readonly<Record<string, 'array' | 'object'>> = {
  list: 'array',
  tuple: 'array',
  map: 'object',
  object: 'object',
};

/** Where a keyword is there already, both hold: the stricter of two bounds stays, and others stand side by side. */
function withKeyword(schema: Schema, keyword: string, limit: unknown): Schema {
  const known = schema[keyword];
  if (known === undefined || known === limit) return { ...schema, [keyword]: limit };
  if (!/min|max/i.test(keyword)) {
    return withConditions(schema, [{ [keyword]: limit, ...(schema.type && { type: schema.type }) }]);
  }
  return { ...schema, [keyword]: Math[/min/i.test(keyword) ? 'max' : 'min'](known as number, limit as number) };
}

function withKeywords(schema: Schema, keywords: readonly [string, unknown][]): Schema {
  if (schema.anyOf && !schema.type) {
    return { ...schema, anyOf: schema.anyOf.map((option) => withKeywords(option, keywords)) };
  }
  const suitable = schema.type && [schema.type].flat().flatMap((type) => KEYWORDS[type] ?? []);
  return keywords
    .filter(([keyword]) => !suitable || suitable.includes(keyword))
    .reduce((result, [keyword, limit]) => withKeyword(result, keyword, limit), schema);
}

/** A schema with the constraints of its wire. */
export function withConstraints(schema: Schema, wire: Wire, place?: Place): Schema {
  // Behind a date pattern, the keywords are about the ISO text, which is not what the wire has.
  if (wire.kind === 'string' && wire.format === 'date-pattern') return schema;
  // A count is that of the merged value, of which the input is only a part. A patch replaces a list, though.
  const unknowable = !place?.merged ? [] : ['minProperties', place.patching ? 'maxProperties' : 'minItems'];
  const keywords = (wire.constraints ?? [])
    .flatMap(Object.entries)
    .filter(([keyword]) => !unknowable.includes(keyword));
  if (keywords.length === 0) return schema;
  // Strict validators want a type beside a keyword, even where a reference gives one.
  const type = schema.$ref && TYPES[wire.kind === 'object' && wire.positional ? 'tuple' : wire.kind];
  return withKeywords(type ? { ...schema, type } : schema, keywords);
}

/** The schema of a map's keys with the constraints of their type. Keys are text, so only those of strings apply. */
export function constrainedKeys(schema: Schema, key: Rule): Schema {
  const wire = presentWire(key);
  return wire.constraints && wire.kind === 'string' ? withConstraints({ type: 'string', ...schema }, wire) : schema;
}
