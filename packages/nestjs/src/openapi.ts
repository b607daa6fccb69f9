import { describeEndpoints, OPERATION_KEY } from '@mapwright/http';
import { collectSchemas } from '@mapwright/schema';
import type { Routes } from './routes.js';

/** What `@ApiExtension` of @nestjs/swagger sets. That package is optional, and so is never imported. */
const API_EXTENSION = 'swagger/apiExtension';

/** Has @nestjs/swagger carry the way to each handler's endpoint into its operation. */
export function markOperations(routes: Routes): void {
  for (const { method, endpoint } of routes.all) {
    const find = ({ operationId = '' }: { operationId?: string }): unknown =>
      routes.sharing(method).find(({ controller }) => operationId.startsWith(`${controller.name}_`))?.endpoint ??
      endpoint;
    Reflect.defineMetadata(
      API_EXTENSION,
      { ...Reflect.getMetadata(API_EXTENSION, method), [OPERATION_KEY]: find },
      method,
    );
  }
}

/**
 * A document of @nestjs/swagger's, with the routes' types filled in.
 *
 * @example
 * SwaggerModule.setup('docs', app, withSchemas(SwaggerModule.createDocument(app, config)));
 */
export function withSchemas<Document extends object>(document: Document): Document {
  return describeEndpoints(document, collectSchemas);
}
