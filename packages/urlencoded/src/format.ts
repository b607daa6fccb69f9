import type { Format } from '@mapwright/core/extension';
import { fileRules } from './files.js';
import { nameProblem } from './keys.js';
import { OPTION_CHECKS } from './options.js';
import { urlEncodedInput } from './read/input.js';
import type { ParsedNode } from './read/node.js';
import { parse } from './read/parse.js';
import { shapeRules } from './read/shape-rules.js';
import { listRules } from './write/list-rules.js';
import { type OutputNode, urlEncodedOutput } from './write/output.js';
import { print } from './write/print.js';

export const URL_ENCODED_FORMAT: Format<ParsedNode, OutputNode> = {
  options: OPTION_CHECKS,
  input: urlEncodedInput,
  output: () => urlEncodedOutput,
  rules: [shapeRules, listRules, fileRules],
  parse,
  print,
  // Every property is placed the same way. This only reports a name such as `ids[]`, which would silently never match.
  place(property, rule, _planner, report) {
    const name = 'read' in rule ? property.readName : property.writeName;
    const problem = nameProblem(name);
    if (problem) {
      report(`the name "${name}" ${problem}; a list needs no [] in its name, and @JsonPath reaches a nested value`);
    }
    return {};
  },
};
