import type { Format } from '@mapwright/core/extension';
import { OPTION_CHECKS } from './options.js';
import { nameOf, place, placeKey } from './plan/place.js';
import type { XmlPlacement } from './plan/placement.js';
import { declaredEncodingSoFar } from './read/encoding.js';
import { xmlInput } from './read/input.js';
import type { ParsedNode } from './read/node.js';
import { parse } from './read/parse.js';
import { XML_RULES } from './rules.js';
import { rootJoiner, siblingJoiner } from './streams/joiners.js';
import { XmlSplitter } from './streams/splitter.js';
import type { OutputNode } from './write/node.js';
import { xmlOutput } from './write/output.js';
import { print } from './write/print.js';

export const XML_FORMAT: Format<ParsedNode, OutputNode, XmlPlacement> = {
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
