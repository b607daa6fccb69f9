import { DefinitionError, type MapperOptions } from '@mapwright/core';
import type { RouteOptions } from './route.js';

/** The options for one request. A lookup by role that finds nothing must not come to "no view", which shows all. */
export async function optionsFor<Request>(
  options: RouteOptions<Request> | undefined,
  request: Request,
): Promise<MapperOptions | undefined> {
  if (typeof options !== 'function') return options;
  const chosen = await options(request);
  if (typeof chosen !== 'object' || chosen === null) {
    throw new DefinitionError(["A route's read or write function gave no options; give {} for the mapper's own"]);
  }
  if ('view' in chosen && chosen.view === undefined) {
    throw new DefinitionError(["A route's read or write function gave an undefined view; give null for no view"]);
  }
  return chosen;
}
