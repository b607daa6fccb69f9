import type { Format } from '@mapwright/core/extension';
import { files } from './files.js';
import { flawOf } from './keys.js';
import { OPTION_CHECKS } from './options.js';
import { fitting } from './reading/fitting.js';
import { formInput } from './reading/input.js';
import type { Node } from './reading/node.js';
import { parse } from './reading/parse.js';
import { marking } from './writing/marking.js';
import { formOutput, type Written } from './writing/output.js';
import { print } from './writing/print.js';

export const URL_ENCODED: Format<Node, Written> = {
  options: OPTION_CHECKS,
  input: formInput,
  output: () => formOutput,
  rules: [fitting, marking, files],
  parse,
  print,
  // All properties go alike. But one named `ids[]` would never be found, and nothing would say why.
  place(property, rule, _planner, report) {
    const name = 'read' in rule ? property.readName : property.writeName;
    const flaw = flawOf(name);
    if (flaw) {
      report(`the name "${name}" ${flaw}; a list needs no [] in its name, and @JsonPath reaches a nested value`);
    }
    return {};
  },
};
