import type { MapperOptions } from '../contract/options.js';

/**
 * The options that make a mapper agree with a stock Jackson 2 `ObjectMapper`.
 *
 * @example
 * const mapper = new ObjectMapper({ ...jackson2Defaults, naming: snakeCase });
 */
export const jackson2Defaults: MapperOptions = Object.freeze({
  unknownProperties: 'fail',
  coercion: 'lenient',
  dates: 'millis',
});
