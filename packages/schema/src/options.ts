import type { TypeLike, View } from '@mapwright/annotations';
import type { ObjectMapper } from '@mapwright/core';
import type { Direction } from '@mapwright/core/extension';
import type { SchemaTarget } from './schema.js';

export interface SchemaOptions {
  /** The mapper to describe, with its naming, mix-ins and other options. The default is a plain `ObjectMapper`. */
  readonly mapper?: Pick<ObjectMapper, 'describe'>;
  /** `'read'` describes what the mapper accepts, and `'write'` what it writes. */
  readonly direction?: Direction;
  /** Describes what `updateValue` reads, which requires nothing that the target has already. */
  readonly update?: boolean;
  /** Describes what `mergePatch` reads: objects are partial at every depth, and null removes. It beats `update`. */
  readonly mergePatch?: boolean;
  /** The default is the mapper's view, which `null` lifts. */
  readonly view?: View | null;
}

export interface JsonSchemaOptions extends SchemaOptions {
  /** The default is `'draft-2020-12'`. */
  readonly target?: SchemaTarget;
}

/** One place where an API uses a type, such as a request's body. Its options beat those of the call. */
export interface SchemaUse extends SchemaOptions {
  readonly type: TypeLike;
  /** Makes the use a component of this name, even if its type is no class. */
  readonly name?: string;
  /** Gives the schema itself rather than a `$ref` to it, as is needed to list query parameters. */
  readonly inline?: boolean;
}

export interface ComponentOptions extends SchemaOptions {
  /** The default is `'openapi-3.1'`. */
  readonly target?: 'openapi-3.0' | 'openapi-3.1';
  /** The names of components that the document has from elsewhere. */
  readonly reservedNames?: readonly string[];
}
