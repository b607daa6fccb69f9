import type { Format, Layout } from '../../contract/format.js';
import { indentOf } from '../../options/settings.js';
import { treeInput } from '../tree/tree-input.js';
import { arrayJoiner, linesJoiner } from './json-joiner.js';
import { compactOutput, finishJson, indentedOutput } from './json-output.js';
import { JsonSplitter } from './json-splitter.js';
import { parseDocument } from './parse-json.js';

/** JSON inside a string, which is never indented. */
export const EMBEDDED_JSON: Layout<unknown, string> = { input: treeInput, output: () => compactOutput };

export const JSON_FORMAT: Format<unknown, string> = {
  input: treeInput,
  output: (settings) => (indentOf(settings) ? indentedOutput(indentOf(settings)) : compactOutput),
  parse: (input, settings, { rule, digits }) => parseDocument(input, settings, rule, digits),
  print: (json, { settings }) => finishJson(json, settings),
  streaming: {
    split: (settings, root, lines) => new JsonSplitter(settings, root, lines),
    join: (settings, _root, lines) => (lines ? linesJoiner : arrayJoiner(settings)),
  },
};
