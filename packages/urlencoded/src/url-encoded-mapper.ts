import type { Infer, TypeLike } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import { URL_ENCODED_FORMAT } from './format.js';
import type { UrlEncodedOptions } from './options.js';
import type { UrlEncodedInput } from './read/parse.js';
import { isFieldList, isFlatRecord } from './read/parse-fields.js';

/**
 * Reads query strings and forms into class instances and writes them back, with `ObjectMapper`'s methods and options.
 *
 * @example
 * const mapper = new UrlEncodedMapper();
 * const search = mapper.readValue('?page=2&near[longitude]=26.38&tags=x&tags=y', Search);
 * mapper.writeValueAsString(search, { nesting: 'dots' }); // 'page=2&near.longitude=26.38&tags=x&tags=y'
 */
export class UrlEncodedMapper extends ObjectMapper<UrlEncodedOptions, UrlEncodedInput> {
  constructor(options?: UrlEncodedOptions) {
    super(options, URL_ENCODED_FORMAT);
  }

  /**
   * Reads `URLSearchParams`, `FormData` and a flat record of strings or string arrays as a form's fields, as
   * `readValue`
   * does. Any other value is bound as `ObjectMapper` binds it.
   */
  override fromPlain<T extends TypeLike>(plain: unknown, type: T, options?: UrlEncodedOptions): Infer<T> {
    return isFieldList(plain) || isFlatRecord(plain)
      ? this.readValue(plain as UrlEncodedInput, type, options)
      : super.fromPlain(plain, type, options);
  }
}
