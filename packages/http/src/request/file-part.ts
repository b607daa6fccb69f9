import { MappingError } from '@mapwright/core';
import { pointerOf, type Rule, type WireProperty } from '@mapwright/core/extension';
import { decodeBody, encodingOf } from '../media/charset.js';
import { dialectOf, TSV_TYPE, withHeader } from '../media/csv-dialect.js';
import { CSV_TYPE, findFormat, syntaxOf, YAML_TYPE } from '../media/formats.js';
import { type MediaType, parseMediaType } from '../media/media-type.js';
import type { Mappers } from '../options.js';
import { ProblemError } from '../problems/problem-error.js';
import { decodeCsv } from './csv-body.js';
import { readOutline } from './read-outline.js';

const BY_EXTENSION = new Map(Object.entries({ csv: CSV_TYPE, tsv: TSV_TYPE, yaml: YAML_TYPE, yml: YAML_TYPE }));

/** A browser sends a file under the type that the system has for it, which on Windows is Excel's for `.csv`. */
function mediaTypeOf(value: string | Blob, type: string | undefined): MediaType | undefined {
  const given = parseMediaType((typeof value === 'string' ? type : value.type) ?? '');
  if (given && syntaxOf(given.essence)) return given;
  const essence = BY_EXTENSION.get(/\.(\w+)$/.exec(Object(value).name ?? '')?.[1]?.toLowerCase() ?? '');
  return essence ? { essence, parameters: given?.parameters ?? new Map() } : undefined;
}

/** What reads a multipart part as plain values for its member, if it is YAML or CSV and the service has that mapper. */
export async function partReader(
  { name, value, type }: { name: string; value: string | Blob; type: string | undefined },
  { rule, property }: WireProperty<Rule>,
  mappers: Mappers,
): Promise<(() => unknown) | undefined> {
  const mediaType = mediaTypeOf(value, type);
  const format = mediaType && findFormat(mediaType.essence, mappers);
  if (!mediaType || (format?.syntax !== 'yaml' && format?.syntax !== 'csv')) return undefined;
  const encoding = encodingOf(mediaType);
  // A part that is no file has been decoded as UTF-8 already.
  if (encoding === null || (typeof value === 'string' && value.includes('\ufffd'))) {
    throw new ProblemError(415, { detail: 'The charset of a part is not supported.' });
  }
  const content = typeof value === 'string' ? value : new Uint8Array(await value.arrayBuffer());
  const isCsv = format.syntax === 'csv';
  const mapper = isCsv ? withHeader(format.mapper, mediaType.parameters, property.type) : format.mapper;
  // The order of the columns is the class's own, which its outline does not have.
  if (isCsv && dialectOf(mapper).header === false) {
    throw new ProblemError(415, { detail: 'A CSV part needs a header line.' });
  }
  const decode = (bytes: Uint8Array): unknown =>
    isCsv ? decodeCsv(bytes, encoding, mapper) : decodeBody(bytes, encoding);
  return () => {
    try {
      const input = typeof content === 'string' ? content : decode(content);
      // What an empty cell means depends on whether its property is required.
      return readOutline(mapper, input, rule, isCsv ? 'scalars-and-required' : 'scalars');
    } catch (error) {
      if (!(error instanceof MappingError)) throw error;
      const outer = pointerOf([name]);
      const issues = error.issues.map((issue) => ({ ...issue, pointer: outer + issue.pointer }));
      throw new MappingError(issues, error.truncated);
    }
  };
}
