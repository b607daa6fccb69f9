import { describeEndpoints } from '@mapwright/http';
import { collectSchemas } from '@mapwright/schema';

/**
 * The `transformObject` for @fastify/swagger, which fills in the routes' types.
 *
 * @example
 * await app.register(swagger, { openapi: { info }, transformObject: withSchemas });
 */
export function withSchemas<Document extends object>(
  given: { openapiObject: Document } | { swaggerObject: object },
): Document {
  return describeEndpoints('openapiObject' in given ? given.openapiObject : ({} as Document), collectSchemas);
}
