import { DefinitionError } from '@mapwright/core';
import type { Schema, SchemaTarget } from '../schema.js';
import { toDraft07 } from './draft-07.js';
import { forGenerators } from './generators.js';
import { toOpenApi30 } from './openapi-30.js';

export interface Dialect {
  /** The value of `$schema`. */
  readonly uri?: string;
  readonly openApi: boolean;
  /** The keyword under which a schema keeps its definitions. */
  readonly definitions: '$defs' | 'definitions';
  /** Translates one schema from 2020-12. Those inside it have been translated already. */
  translate?(schema: Schema): Schema;
}

const DIALECTS: Readonly<Record<SchemaTarget, Dialect>> = {
  'draft-2020-12': { uri: 'https://json-schema.org/draft/2020-12/schema', openApi: false, definitions: '$defs' },
  'draft-07': {
    uri: 'http://json-schema.org/draft-07/schema#',
    openApi: false,
    definitions: 'definitions',
    translate: toDraft07,
  },
  'openapi-3.0': {
    openApi: true,
    definitions: 'definitions',
    translate: (schema) => toOpenApi30(forGenerators(schema)),
  },
  'openapi-3.1': { openApi: true, definitions: '$defs', translate: forGenerators },
};

export function dialectOf(target: SchemaTarget): Dialect {
  if (Object.hasOwn(DIALECTS, target)) return DIALECTS[target];
  throw new DefinitionError([`There is no target "${target}"; the targets are ${Object.keys(DIALECTS).join(', ')}`]);
}
