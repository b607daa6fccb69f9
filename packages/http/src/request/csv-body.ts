import { type TypeLike, t } from '@mapwright/annotations';
import { DefinitionError, type MapperOptions, ParseError, type TextInput } from '@mapwright/core';
import { decodeBody } from '../media/charset.js';
import { dialectOf } from '../media/csv-dialect.js';
import type { AnyMapper } from '../options.js';
import { badRequest } from '../problems/bad-request.js';
import { ProblemError } from '../problems/problem-error.js';
import { readOutline } from './read-outline.js';

/** As `decodeBody`. Spreadsheets often save in a legacy code page, so the client is told how to send such a file. */
export function decodeCsv(bytes: Uint8Array, charset: string | undefined, mapper: AnyMapper): TextInput {
  if (charset || dialectOf(mapper).encoding) return decodeBody(bytes, charset);
  try {
    return decodeBody(bytes, 'utf-8');
  } catch (cause) {
    if (!(cause instanceof ParseError)) throw cause;
    const { line, column } = cause;
    const detail = 'the text is not UTF-8; save it as that, or give Content-Type a charset, such as windows-1252';
    throw badRequest([{ in: 'body', pointer: '', code: 'malformed', detail, line, column }], { cause });
  }
}

/** Any client may send `header=absent`, so a type whose columns have no known order is not the service's fault. */
export function checkColumnOrder(mapper: AnyMapper, row: TypeLike, options: MapperOptions | undefined): void {
  if (dialectOf(mapper).header !== false) return;
  const reader = mapper.readerFor(t.array(row), options);
  try {
    reader.tryReadValue('');
  } catch (cause) {
    if (!(cause instanceof DefinitionError)) throw cause;
    throw new ProblemError(415, { detail: 'The body needs a header line; send it with header=present.' }, { cause });
  }
}

/** A body's cells as text, under the wire names of the properties that they will be bound to. */
export function plainRows(mapper: AnyMapper, input: unknown, type: TypeLike, options: MapperOptions): unknown {
  // With no header, the columns are those that the type writes.
  const direction = dialectOf(mapper).header === false ? 'write' : 'read';
  return readOutline(mapper, input, mapper.describe(type, direction, options).rule, 'names');
}
