import type { TypeLike } from '@mapwright/annotations';
import { DefinitionError, ObjectMapper } from '@mapwright/core';
import type { AnyMapper, Mappers } from '../options.js';
import { lacksHeader, TSV_TYPE, withDelimiter, withHeader } from './csv-dialect.js';
import { type MediaType, parseMediaType, printMediaType } from './media-type.js';

export const JSON_TYPE = 'application/json';
export const MERGE_PATCH_TYPE = 'application/merge-patch+json';
export const LINES_TYPES = ['application/jsonl', 'application/x-ndjson'];
export const XML_TYPES = ['application/xml', 'text/xml'];
export const YAML_TYPE = 'application/yaml';
/** The names that RFC 9512 deprecates, and that many clients still use. */
export const YAML_ALIASES = ['application/x-yaml', 'text/yaml', 'text/x-yaml'];
export const CSV_TYPE = 'text/csv';
export const CSV_TYPES: readonly string[] = [CSV_TYPE, TSV_TYPE];
export const FORM_TYPE = 'application/x-www-form-urlencoded';

export type Syntax = 'json' | 'lines' | 'xml' | 'yaml' | 'csv' | 'form' | 'multipart';

/** The syntaxes in which a response may be any one value. */
export const VALUE_SYNTAXES: readonly Syntax[] = ['json', 'xml', 'yaml', 'csv'];

/** A media type, with what reads and writes it. */
export interface Format {
  readonly essence: string;
  /** With the parameters that the program gave it, apart from `charset`. */
  readonly mediaType: string;
  readonly parameters?: MediaType['parameters'];
  readonly syntax: Syntax;
  readonly mapper: AnyMapper;
  /** Whether it is served to a client that asks for it, but named in no message or OpenAPI document. @internal */
  readonly unlisted?: boolean;
}

export const DEFAULT_MAPPER: ObjectMapper = /* @__PURE__ */ new ObjectMapper();

const OPTION_OF = {
  json: 'mapper',
  lines: 'mapper',
  xml: 'xml',
  yaml: 'yaml',
  csv: 'csv',
  form: 'form',
  multipart: 'form',
} as const;

export function syntaxOf(essence: string): Syntax | undefined {
  if (essence === JSON_TYPE || essence.endsWith('+json')) return 'json';
  if (XML_TYPES.includes(essence) || essence.endsWith('+xml')) return 'xml';
  if (essence === YAML_TYPE || YAML_ALIASES.includes(essence) || essence.endsWith('+yaml')) return 'yaml';
  if (CSV_TYPES.includes(essence)) return 'csv';
  if (LINES_TYPES.includes(essence)) return 'lines';
  if (essence === FORM_TYPE) return 'form';
  return essence === 'multipart/form-data' ? 'multipart' : undefined;
}

export function findFormat(essence: string, mappers: Mappers): Format | undefined {
  const syntax = syntaxOf(essence);
  if (!syntax) return undefined;
  const option = OPTION_OF[syntax];
  const mapper = mappers[option] ?? (option === 'mapper' ? DEFAULT_MAPPER : undefined);
  if (mapper && syntax === 'csv') return csvFormat(essence, withDelimiter(mapper, essence), new Map());
  return mapper && { essence, mediaType: essence, syntax, mapper };
}

/** A missing header line is always declared. `Accept` is held to the parameter either way. */
function csvFormat(essence: string, mapper: AnyMapper, given: MediaType['parameters']): Format {
  const header = lacksHeader(mapper) ? 'absent' : 'present';
  const parameters = new Map([...given, ['header', header]]);
  const mediaType = printMediaType({ essence, parameters: header === 'absent' ? parameters : given });
  return { essence, mediaType, parameters, syntax: 'csv', mapper };
}

/** The format in which to read `type` from a body that came with these parameters. */
export function asReceived(format: Format, parameters: MediaType['parameters'], type: TypeLike): Format {
  if (format.syntax !== 'csv') return format;
  const header = parameters.get('header') ?? parseMediaType(format.mediaType)?.parameters.get('header') ?? '';
  return { ...format, mapper: withHeader(format.mapper, new Map([['header', header]]), type) };
}

export const listed = (formats: readonly Format[]): Format[] => formats.filter(({ unlisted }) => !unlisted);

export function withParameters(format: Format, given: MediaType['parameters']): Format {
  const parameters = new Map([...given].filter(([name]) => name !== 'charset'));
  if (format.syntax === 'csv') return csvFormat(format.essence, withHeader(format.mapper, parameters), parameters);
  return { ...format, parameters, mediaType: printMediaType({ essence: format.essence, parameters }) };
}

/** The format of a media type that the program itself names, where one of the syntaxes `allowed` is needed. */
export function namedFormat(mediaType: string, mappers: Mappers, allowed: readonly Syntax[]): Format {
  const { essence = '', parameters = new Map<string, string>() } = parseMediaType(mediaType) ?? {};
  const syntax = syntaxOf(essence);
  if (!syntax || !allowed.includes(syntax) || essence.includes('*')) {
    throw new DefinitionError([`"${mediaType}" cannot be used here; name a media type of ${allowed.join(', ')}`]);
  }
  const format = findFormat(essence, mappers);
  if (!format) throw new DefinitionError([`"${mediaType}" needs a mapper in the option ${OPTION_OF[syntax]}`]);
  return withParameters(format, parameters);
}

/** YAML's and the `+json` types define no charset, and JSON:API forbids one. */
export function contentTypeOf({ essence, mediaType }: Format): string {
  return essence === YAML_TYPE || /\+(json|yaml)$/.test(essence) ? mediaType : `${mediaType}; charset=utf-8`;
}
