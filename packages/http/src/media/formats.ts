import { DefinitionError, ObjectMapper } from '@mapwright/core';
import type { AnyMapper, Mappers } from '../options.js';
import { type MediaType, parseMediaType, printMediaType } from './media-type.js';

export const JSON_TYPE = 'application/json';
export const MERGE_PATCH_TYPE = 'application/merge-patch+json';
export const LINES_TYPES = ['application/jsonl', 'application/x-ndjson'];
export const XML_TYPES = ['application/xml', 'text/xml'];
export const FORM_TYPE = 'application/x-www-form-urlencoded';

export type Syntax = 'json' | 'lines' | 'xml' | 'form' | 'multipart';

/** A media type, with what reads and writes it. */
export interface Format {
  readonly essence: string;
  /** With the parameters that the program gave it, apart from `charset`. */
  readonly mediaType: string;
  readonly parameters?: MediaType['parameters'];
  readonly syntax: Syntax;
  readonly mapper: AnyMapper;
}

export const DEFAULT_MAPPER: ObjectMapper = /* @__PURE__ */ new ObjectMapper();

const OPTION_OF = { json: 'mapper', lines: 'mapper', xml: 'xml', form: 'form', multipart: 'form' } as const;

export function syntaxOf(essence: string): Syntax | undefined {
  if (essence === JSON_TYPE || essence.endsWith('+json')) return 'json';
  if (XML_TYPES.includes(essence) || essence.endsWith('+xml')) return 'xml';
  if (LINES_TYPES.includes(essence)) return 'lines';
  if (essence === FORM_TYPE) return 'form';
  return essence === 'multipart/form-data' ? 'multipart' : undefined;
}

export function findFormat(essence: string, mappers: Mappers): Format | undefined {
  const syntax = syntaxOf(essence);
  if (!syntax) return undefined;
  const option = OPTION_OF[syntax];
  const mapper = mappers[option] ?? (option === 'mapper' ? DEFAULT_MAPPER : undefined);
  return mapper && { essence, mediaType: essence, syntax, mapper };
}

export function withParameters(format: Format, given: MediaType['parameters']): Format {
  const parameters = new Map([...given].filter(([name]) => name !== 'charset'));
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

/** The `+json` types define no charset, and JSON:API forbids one. */
export function contentTypeOf({ essence, mediaType }: Format): string {
  return essence.endsWith('+json') ? mediaType : `${mediaType}; charset=utf-8`;
}
