import type { Format } from '@mapwright/core/extension';
import { OPTION_CHECKS } from './options.js';
import { place, type YamlPlacement } from './plan/placement.js';
import { yamlInput } from './read/input.js';
import { mergeRules } from './read/merge-rules.js';
import type { ParsedNode } from './read/node.js';
import { parse } from './read/parse.js';
import { mapKeyRules, scalarRules } from './read/scalar-rules.js';
import { tagRules } from './read/tag-rules.js';
import { unionRules } from './read/union-rules.js';
import { joinRecords } from './streams/joiner.js';
import { splitRecords } from './streams/splitter.js';
import type { OutputNode } from './write/node.js';
import { yamlOutput } from './write/output.js';
import { Printer } from './write/printer.js';
import { nativeScalars, typeTags } from './write/rules.js';

export const YAML_FORMAT: Format<ParsedNode, OutputNode, YamlPlacement> = {
  options: OPTION_CHECKS,
  input: yamlInput,
  output: () => yamlOutput,
  // These adjust the node that a rule reads or writes, and leave the binding to core's rules.
  rules: [tagRules, mergeRules, unionRules, mapKeyRules, scalarRules, typeTags, nativeScalars],
  place,
  parse,
  print: (node, context) => new Printer(context.settings).document(node),
  streaming: { split: splitRecords, join: joinRecords },
};
