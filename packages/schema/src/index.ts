export { type CollectedSchemas, collectSchemas, type OpenApiComponents, toOpenApiComponents } from './components.js';
export { JsonSchema, type SchemaContext, type SchemaKeywords } from './decorator.js';
export type { ComponentOptions, JsonSchemaOptions, SchemaOptions, SchemaUse } from './options.js';
export type { Schema, SchemaTarget } from './schema.js';
export { type StandardSchema, standardSchema } from './standard/standard-schema.js';
export { toJsonSchema } from './to-json-schema.js';
