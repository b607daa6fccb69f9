import { DefinitionError, type MapperOptions } from '@mapwright/core';
import type { RouteOptions } from './route.js';

/** A lookup by role that finds nothing must not come to "no view", which shows all. */
function checked(chosen: MapperOptions): MapperOptions {
  if (typeof chosen !== 'object' || chosen === null) {
    throw new DefinitionError(["A route's read or write function gave no options; give {} for the mapper's own"]);
  }
  if ('view' in chosen && chosen.view === undefined) {
    throw new DefinitionError(["A route's read or write function gave an undefined view; give null for no view"]);
  }
  return chosen;
}

/** The options for one request: a promise only if the route's function gives one. */
export function optionsFor<Request>(
  options: RouteOptions<Request> | undefined,
  request: Request,
): MapperOptions | undefined | Promise<MapperOptions> {
  if (typeof options !== 'function') return options;
  const chosen = options(request);
  return 'then' in Object(chosen) ? Promise.resolve(chosen).then(checked) : checked(chosen as MapperOptions);
}
