import type { Infer, Path, TypeLike, View } from '@mapwright/annotations';
import { type Direction, LimitError, MappingError, ObjectMapper } from '@mapwright/core';
import type { Schema, SchemaTarget } from './schema.js';
import { toJsonSchema } from './to-json-schema.js';

type Result<T> =
  | { readonly value: T; readonly issues?: undefined }
  | { readonly issues: readonly { readonly message: string; readonly path?: Path }[] };

type Converter = (options: { readonly target: SchemaTarget | (string & {}) }) => Schema;

/** A Standard Schema and a Standard JSON Schema, both of version 1, that turns plain values into a `T`. */
export interface StandardSchema<T> {
  readonly '~standard': {
    readonly version: 1;
    readonly vendor: 'mapwright';
    readonly validate: (value: unknown) => Result<T>;
    /** `input` is what the mapper reads, and `output` what it writes for the result. */
    readonly jsonSchema: { readonly input: Converter; readonly output: Converter };
    /** For the compiler only. */
    readonly types?: { readonly input: unknown; readonly output: T };
  };
}

/**
 * Lets any library that takes a Standard Schema bind plain values as `type`. A mistake in the model is thrown.
 *
 * @example
 * const createUser = procedure.input(standardSchema(User, { mapper }));
 */
export function standardSchema<T extends TypeLike>(
  type: T,
  options: { readonly mapper?: Pick<ObjectMapper, 'describe' | 'fromPlain'>; readonly view?: View | null } = {},
): StandardSchema<Infer<T>> {
  const { mapper = new ObjectMapper(), view } = options;
  const converter =
    (direction: Direction): Converter =>
    ({ target }) =>
      toJsonSchema(type, { mapper, direction, view, target: target as SchemaTarget });
  return {
    '~standard': {
      version: 1,
      vendor: 'mapwright',
      validate(value) {
        try {
          return { value: mapper.fromPlain(value, type, { view }) };
        } catch (error) {
          if (error instanceof LimitError) return { issues: [{ message: error.message }] };
          if (!(error instanceof MappingError)) throw error;
          return { issues: error.issues.map(({ reason, path }) => ({ message: reason, path })) };
        }
      },
      jsonSchema: { input: converter('read'), output: converter('write') },
    },
  };
}
