import type { Type, TypeLike } from './type.js';

const MISTAKE =
  'a Mapwright type is no JSON Schema; convert it with toJsonSchema, or in Fastify await the Mapwright plugin in this scope';

const isDescribed = (type: TypeLike): type is Type => typeof type === 'object' && type !== null && 'toJSON' in type;

const dataOf = (type: TypeLike): unknown => (isDescribed(type) ? { ...type, of: type.of.map(dataOf) } : type);

/** A descriptor by itself is written as its data. Inside a document, it would read as a schema that allows anything. */
function toJSON(this: Type, key?: string): unknown {
  if (key) throw new TypeError(`At "${key}", ${MISTAKE}`);
  return dataOf(this);
}

const TO_JSON: PropertyDescriptor = { value: toJSON };

/**
 * JSON Schema passes over unknown keywords, so a serializer would take a descriptor for "anything" and write hidden
 * members. These definitions break the meta-schema instead, and Ajv and fast-json-stringify quote the key in their error.
 */
const DEFINITIONS: PropertyDescriptor = { value: { [MISTAKE]: null } };

/** The two guards are not enumerable and the prototype is the plain one, so a descriptor spreads and compares as data. */
export function describe<T>(kind: string, of: readonly TypeLike[] = [], detail?: unknown): Type<T> {
  const type = Object.defineProperty({ kind, of, detail }, 'definitions', DEFINITIONS);
  return Object.defineProperty(type, 'toJSON', TO_JSON);
}
