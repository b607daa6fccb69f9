import { MapperError, type TextInput } from '@mapwright/core';
import { type Document, decodeText, type Settings } from '@mapwright/core/extension';
import type { ParsedNode } from './node.js';
import { isFieldList, isRecord, parseFields } from './parse-fields.js';
import { parseText } from './parse-text.js';

/**
 * What a `UrlEncodedMapper` reads: text with or without a leading `?`, its bytes, a URL's query, or fields that are
 * decoded already. A record's values are strings or arrays of them, or what a framework has nested them into.
 */
export type UrlEncodedInput = TextInput | URL | URLSearchParams | FormData | Readonly<Record<string, unknown>>;

export function parse(input: unknown, settings: Settings): Document<ParsedNode> {
  if (isFieldList(input)) return parseFields(input, settings);
  if (isRecord(input)) return parseFields(Object.entries(input), settings);
  const text = input instanceof URL ? input.search : input;
  const isBytes = ArrayBuffer.isView(text) || Object.prototype.toString.call(text) === '[object ArrayBuffer]';
  if (typeof text === 'string' || isBytes) return parseText(decodeText(text, settings.limits), settings);
  throw new MapperError('Expected the input as a string, bytes, a URL, URLSearchParams, FormData or a plain object');
}
