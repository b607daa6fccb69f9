import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { t } from '@mapwright/annotations';
import { constrain } from '@mapwright/constraints';
import { field, model } from '@mapwright/model';
import { kebabCase } from '@mapwright/naming';
import { YamlMapper } from '@mapwright/yaml';

class CsvSettings extends model({
  delimiter: t.optional(t.string),
  decimal: t.optional(t.literal('.', ',')),
  encoding: t.optional(t.string),
  datePattern: t.optional(t.string),
}) {}

export class Settings extends model({
  input: t.string,
  output: t.string,
  report: t.string,
  maxBadRows: field(constrain(t.int, { minimum: 0 }), { default: 1000 }),
  csv: field(CsvSettings, { default: () => new CsvSettings({}) }),
}) {}

// A misspelled setting is a mistake, and `${NAME}` comes from the environment.
const mapper = new YamlMapper({ naming: kebabCase, unknownProperties: 'fail', placeholders: process.env });

/** The settings in a file, with its paths made absolute. */
export function readSettings(path: string): Settings {
  const settings = mapper.readValue(readFileSync(path), Settings);
  const files = ['input', 'output', 'report'] as const;
  for (const name of files) settings[name] = resolve(dirname(path), settings[name]);
  if (new Set(files.map((name) => settings[name])).size < files.length) {
    throw new Error('input, output and report must be three different files');
  }
  return settings;
}
