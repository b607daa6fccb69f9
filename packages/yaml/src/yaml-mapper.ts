import { ObjectMapper } from '@mapwright/core';
import { YAML_FORMAT } from './format.js';
import type { YamlOptions } from './options.js';

/**
 * Reads YAML into class instances and writes them back, with the methods, options and decorators of `ObjectMapper`.
 * `readValues` and `writeValues` take one document for each value.
 *
 * @example
 * const mapper = new YamlMapper();
 * const release = mapper.readValue('version: 1.10\ncountry: no\n', Release); // two strings, as typed
 * mapper.writeValueAsString(release); // "version: '1.10'\ncountry: 'no'\n"
 */
export class YamlMapper extends ObjectMapper<YamlOptions> {
  constructor(options?: YamlOptions) {
    super(options, YAML_FORMAT);
  }
}
