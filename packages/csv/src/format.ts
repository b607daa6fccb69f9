import type { Format } from '@mapwright/core/extension';
import { OPTION_CHECKS } from './options.js';
import { type CsvPlacement, place } from './plan/placement.js';
import { cellRules } from './read/cell-rules.js';
import { csvInput } from './read/input.js';
import type { CsvNode } from './read/node.js';
import { declaredEncoding, ENCODING_HINT, parse, split } from './read/parse.js';
import { numberRules } from './write/number-rules.js';
import { csvOutput, type OutputNode } from './write/output.js';
import { join, print } from './write/print.js';

export const CSV_FORMAT: Format<CsvNode, OutputNode, CsvPlacement> = {
  options: OPTION_CHECKS,
  input: csvInput,
  output: () => csvOutput,
  rules: [cellRules, numberRules],
  // A file has no place for a root's name, so a mapper's `wrapRoot` is left to the other formats.
  namedRoot: true,
  place,
  parse,
  print,
  streaming: { declaredEncoding, encodingHint: ENCODING_HINT, split, join },
};
