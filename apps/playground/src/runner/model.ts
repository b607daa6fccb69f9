import type { TypeLike } from '@mapwright/annotations';
import { DefinitionError, type MapperOptions, ObjectMapper } from '@mapwright/core';
import { CsvMapper } from '@mapwright/csv';
import { UrlEncodedMapper } from '@mapwright/urlencoded';
import { XmlMapper } from '@mapwright/xml';
import { YamlMapper } from '@mapwright/yaml';
import type { FormatName } from '../report.js';
import { execute } from './execute.js';
import { requireLibrary } from './library.js';

const OPTION_EXPORTS = [
  'options',
  'readOptions',
  'writeOptions',
  'xmlOptions',
  'yamlOptions',
  'csvOptions',
  'queryOptions',
] as const;

export type OptionExport = (typeof OPTION_EXPORTS)[number];

export type Mapper = ObjectMapper<MapperOptions, string>;

export interface Model {
  readonly type: TypeLike;
  /** The mapper for one format and direction, with all of the options that apply to it. */
  mapper(format: FormatName, direction: 'read' | 'write'): Mapper;
}

/** Runs a model's code and takes its exports. `defaults` are options that the model's own override. */
export async function loadModel(code: string, defaults: MapperOptions = {}): Promise<Model> {
  const exports = await execute(code, requireLibrary);
  const mistakes = OPTION_EXPORTS.filter((name) => typeof (exports[name] ?? {}) !== 'object').map(
    (name) => `The export "${name}" must be an object of mapper options`,
  );
  if (exports.default === undefined) mistakes.push('The model has no root type; add one, as in: export default Order');
  if (mistakes.length > 0) throw new DefinitionError(mistakes);

  const given = (name: OptionExport): MapperOptions => exports[name] ?? {};
  const shared = (mapper: Mapper): Mapper => mapper.with(given('options'));
  const mappers: Record<FormatName, () => Mapper> = {
    json: () => shared(new ObjectMapper(defaults)),
    xml: () => shared(new XmlMapper(defaults)).with(given('xmlOptions')),
    yaml: () => shared(new YamlMapper(defaults)).with(given('yamlOptions')),
    csv: () => shared(new CsvMapper(defaults)).with(given('csvOptions')),
    query: () => shared(new UrlEncodedMapper(defaults)).with(given('queryOptions')),
  };
  return {
    type: exports.default as TypeLike,
    mapper: (format, direction) => mappers[format]().with(given(`${direction}Options`)),
  };
}
