import { DefinitionError } from '@mapwright/core';
import { OPERATION_KEY } from '@mapwright/http';
import type { PlannedHandler, Routes } from '../routes.js';
import type { Node } from './references.js';

/** What `@ApiExtension` of @nestjs/swagger sets. That package is optional, and so is never imported. */
const API_EXTENSION = 'swagger/apiExtension';

/**
 * The applications of this process, shared by the ESM and CJS copies of this package. A mark is a position here and
 * one among the application's handlers, so that a document is plain data.
 */
function applications(): WeakRef<Routes>[] {
  const globals = globalThis as Record<symbol, WeakRef<Routes>[] | undefined>;
  const key = Symbol.for('mapwright.nestjs.applications');
  globals[key] ??= [];
  return globals[key];
}

/** Has @nestjs/swagger carry the way to each handler's endpoint into its operation. */
export function markOperations(routes: Routes): void {
  const application = applications().push(new WeakRef(routes)) - 1;
  for (const [index, { method }] of routes.all.entries()) {
    const extensions = { ...Reflect.getMetadata(API_EXTENSION, method), [OPERATION_KEY]: `${application}.${index}` };
    Reflect.defineMetadata(API_EXTENSION, extensions, method);
    // The routes live for as long as their marks can get into a document.
    Reflect.defineMetadata('mapwright:routes', routes, method);
  }
}

/** The handler of a marked operation. Controllers that inherit a method share its mark. */
export function handlerOf(operation: Node): PlannedHandler {
  const [application = -1, index = -1] = String(operation[OPERATION_KEY]).split('.').map(Number);
  const routes = applications()[application]?.deref();
  const marked = routes?.all[index];
  if (!routes || !marked) {
    throw new DefinitionError(['withSchemas needs a document that SwaggerModule.createDocument made in this process']);
  }
  const id = String(operation.operationId);
  return routes.sharing(marked.method).find(({ controller }) => id.startsWith(`${controller.name}_`)) ?? marked;
}
