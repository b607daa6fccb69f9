import { ObjectMapper } from '@mapwright/core';
import type { Format } from '@mapwright/core/extension';
import { nameOf, place, placeKey } from './place.js';
import { OPTION_CHECKS, type XmlOptions } from './plan/options.js';
import type { XmlPlacement } from './plan/placement.js';
import { declaredEncodingSoFar } from './read/encoding.js';
import { xmlInput } from './read/input.js';
import type { ParsedNode } from './read/node.js';
import { parse } from './read/parse.js';
import { XML_RULES } from './rules.js';
import { rootJoiner, siblingJoiner } from './streams/joiners.js';
import { XmlSplitter } from './streams/splitter.js';
import { xmlOutput } from './write/output.js';
import type { Piece } from './write/pieces.js';
import { print } from './write/print.js';

const XML_FORMAT: Format<ParsedNode, Piece, XmlPlacement> = {
  options: OPTION_CHECKS,
  namedRoot: true,
  rules: XML_RULES,
  input: xmlInput,
  output: xmlOutput,
  streaming: {
    declaredEncoding: declaredEncodingSoFar,
    split: (settings, { rule }, lines) => new XmlSplitter(settings, rule, lines),
    join: (settings, _root, lines) => (lines ? siblingJoiner(settings) : rootJoiner(settings)),
  },
  nameOf,
  place,
  placeKey,
  parse,
  print,
};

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
