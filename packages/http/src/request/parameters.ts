import type { TypeLike } from '@mapwright/annotations';
import type { MapperOptions } from '@mapwright/core';
import type { AnyMapper } from '../options.js';

/**
 * A path's parameters are named by the program, not the wire, and a router may add some that the route has no use for.
 */
export const PATH_OPTIONS: MapperOptions = { naming: null, unknownProperties: 'ignore', wrapRoot: false };

export function readPath(mapper: AnyMapper, params: Readonly<Record<string, unknown>>, type: TypeLike): unknown {
  const present = Object.entries(params).filter(([, value]) => value !== undefined);
  return mapper.readValue(Object.fromEntries(present), type, PATH_OPTIONS);
}

/** From the text, since each framework's own parser has rules of its own. */
export function readQuery(mapper: AnyMapper, url: string, type: TypeLike): unknown {
  return mapper.readValue(/^[^?#]*(\?[^#]*)/.exec(url)?.[1] ?? '', type);
}
