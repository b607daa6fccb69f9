import { createRequire } from 'node:module';
import { ObjectMapper } from '@mapwright/core';
import { CsvMapper } from '@mapwright/csv';
import { UrlEncodedMapper } from '@mapwright/urlencoded';
import { XmlMapper } from '@mapwright/xml';
import { YamlMapper } from '@mapwright/yaml';
import { compile } from '../compiler/compile.js';
import { execute } from '../runner/execute.js';
import { LIBRARY } from '../runner/library.js';
import { type Recording, recordingMapper } from './recording-mapper.js';
import { instrument, SPELLINGS_MODULE, type Spellings } from './spellings.js';

/** Runs a recipe, in silence, with mappers that record their calls. Its other imports are resolved from `file`. */
export async function recordRecipe(source: string, file: URL, spellings: Spellings): Promise<Recording> {
  const recording: Recording = { reads: [], writes: [] };
  const mappers = Object.entries({
    ObjectMapper: recordingMapper(ObjectMapper, 'json', recording),
    XmlMapper: recordingMapper(XmlMapper, 'xml', recording),
    YamlMapper: recordingMapper(YamlMapper, 'yaml', recording),
    CsvMapper: recordingMapper(CsvMapper, 'csv', recording),
    UrlEncodedMapper: recordingMapper(UrlEncodedMapper, 'query', recording),
  });
  const { code } = compile(source, { before: [instrument] });
  await execute(`const console = { log() {} };\n${code}`, (name) => {
    if (name === SPELLINGS_MODULE) return spellings.note;
    const exports = LIBRARY.get(name);
    if (!exports) return createRequire(file)(name);
    return { ...exports, ...Object.fromEntries(mappers.filter(([mapper]) => mapper in exports)) };
  });
  return recording;
}
