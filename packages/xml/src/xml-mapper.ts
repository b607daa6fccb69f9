import { ObjectMapper } from '@mapwright/core';
import { XML_FORMAT } from './format.js';
import type { XmlOptions } from './options.js';

/**
 * Reads XML into class instances and writes them back, with the methods, options and decorators of `ObjectMapper`.
 *
 * @example
 * const mapper = new XmlMapper({ indent: 2 });
 * const feed = mapper.readValue(bytes, Feed);
 * mapper.writeValueAsString(feed, { declaration: true });
 */
export class XmlMapper extends ObjectMapper<XmlOptions> {
  constructor(options?: XmlOptions) {
    super(options, XML_FORMAT);
  }
}
