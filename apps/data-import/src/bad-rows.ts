import { t } from '@mapwright/annotations';
import { type MapperError, MappingError, type ParseError } from '@mapwright/core';
import { model } from '@mapwright/model';

/** One line of the report. */
export class Finding extends model({
  line: t.optional(t.int),
  column: t.optional(t.int),
  field: t.optional(t.string),
  problem: t.string,
}) {}

/** What is wrong with one row: each of its issues, or why it could not be cut into cells. */
export function findingsOf(error: MapperError): Finding[] {
  if (!(error instanceof MappingError)) {
    const { line, column, message } = error as ParseError;
    return [new Finding({ line, column, problem: message.replace(/^Record \d+: /, '') })];
  }
  return error.issues.map(
    ({ line, column, path, reason }) => new Finding({ line, column, field: path.slice(1).join('.'), problem: reason }),
  );
}
