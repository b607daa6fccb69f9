import type { MapperOptions, TypeOption } from '@mapwright/core';
import { contentTypeOf, JSON_TYPE, namedFormat, VALUE_SYNTAXES } from '../media/formats.js';
import type { Mappers } from '../options.js';

export interface RequestBodyOptions extends Mappers, TypeOption {
  /** The default is `application/json`. */
  readonly mediaType?: string;
  /** Options for writing, such as a view. */
  readonly write?: MapperOptions;
  /** The request's other headers. */
  readonly headers?: ConstructorParameters<typeof Headers>[0];
}

/**
 * A value as the `body` and `headers` of a request.
 *
 * @example
 * await fetch(url, { method: 'POST', ...requestBody(user, { mapper }) });
 */
export function requestBody(value: unknown, options: RequestBodyOptions = {}): { body: string; headers: Headers } {
  const { mediaType = JSON_TYPE, write, type } = options;
  const format = namedFormat(mediaType, options, [...VALUE_SYNTAXES, 'form']);
  const headers = new Headers(options.headers);
  headers.set('content-type', contentTypeOf(format));
  return { body: format.mapper.writeValueAsString(value, { ...write, type }), headers };
}
