import type { TypeLike } from '@mapwright/annotations';
import type { MapperOptions } from '@mapwright/core';
import { flatProperties, presentWire } from '@mapwright/core/extension';
import type { AnyMapper } from '../options.js';
import type { MediaType } from './media-type.js';

export const TSV_TYPE = 'text/tab-separated-values';

/** The options of a `CsvMapper` that a media type has a say in. This package does not depend on that one. */
interface CsvDialect extends MapperOptions {
  readonly delimiter?: string;
  readonly header?: boolean | number | readonly string[];
  readonly encoding?: string;
}

export const dialectOf = (mapper: AnyMapper): CsvDialect => mapper.describe(String, 'write').settings as CsvDialect;

const withDialect = (mapper: AnyMapper, dialect: CsvDialect): AnyMapper => mapper.with(dialect);

/** A list in the option `header` names the columns of a file that has no header line. */
export function lacksHeader(mapper: AnyMapper): boolean {
  const { header } = dialectOf(mapper);
  return header === false || Array.isArray(header);
}

/** Tabs are for TSV only. CSV keeps any other delimiter of the mapper's, such as the semicolon that Excel may need. */
export function withDelimiter(mapper: AnyMapper, essence: string): AnyMapper {
  if (essence === TSV_TYPE) return withDialect(mapper, { delimiter: '\t' });
  return dialectOf(mapper).delimiter === '\t' ? withDialect(mapper, { delimiter: ',' }) : mapper;
}

function hasNamedColumns(mapper: AnyMapper, type: TypeLike): boolean {
  const { rule } = mapper.describe(type, 'read', { view: null });
  const wire = presentWire(rule);
  return flatProperties(wire.kind === 'list' ? wire.item : rule).length > 0;
}

/** The mapper as the `header` parameter asks (RFC 4180, 3). `type` is the one to be read, where that is known. */
export function withHeader(mapper: AnyMapper, parameters: MediaType['parameters'], type?: TypeLike): AnyMapper {
  const header = parameters.get('header')?.toLowerCase();
  if (header === 'absent') return lacksHeader(mapper) ? mapper : withDialect(mapper, { header: false });
  if (header !== 'present') return mapper;
  // Left to itself, the mapper also refuses a header that has none of the type's names.
  const expectsOne = !lacksHeader(mapper) && (!type || hasNamedColumns(mapper, type));
  return expectsOne ? mapper : withDialect(mapper, { header: true });
}
