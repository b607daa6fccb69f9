import type { Infer, Path, TypeLike, View } from '@mapwright/annotations';
import { DefinitionError, type Issue, LimitError, MappingError, ObjectMapper } from '@mapwright/core';
import type { Direction } from '@mapwright/core/extension';
import type { Schema, SchemaTarget } from '../schema.js';
import { toJsonSchema } from '../to-json-schema.js';
import { jsonValues } from './json-values.js';
import { OutputGuard } from './output-guard.js';
import type { WireInput, WireOutput } from './wire-types.js';

type Result<T> =
  | { readonly value: T; readonly issues?: undefined }
  | { readonly issues: readonly { readonly message: string; readonly path?: Path }[] };

type Converter = (options: { readonly target: SchemaTarget | (string & {}) }) => Schema;

/** A Standard Schema and a Standard JSON Schema, both of version 1, that turns an `Input` into a `T`. */
export interface StandardSchema<T, Input = unknown> {
  readonly '~standard': {
    readonly version: 1;
    readonly vendor: 'mapwright';
    readonly validate: (value: unknown) => Result<T>;
    /** `output` is what the mapper writes. `input` is what it reads or, in the form for writing, the same. */
    readonly jsonSchema: { readonly input: Converter; readonly output: Converter };
    /** For the compiler only. */
    readonly types?: { readonly input: Input; readonly output: T };
  };
}

interface Options {
  readonly view?: View | null;
  /** What an issue says of an exception from the model's own code. By default, only that the value was refused. */
  readonly explain?: (error: unknown) => string | undefined;
}

interface ReadOptions extends Options {
  readonly direction?: 'read';
  readonly mapper?: Pick<ObjectMapper, 'describe' | 'fromPlain'>;
}

interface WriteOptions extends Options {
  readonly direction: 'write';
  readonly mapper?: Pick<ObjectMapper, 'describe' | 'toPlain' | 'writeValueAsString'>;
}

/** Marks a `ProblemError` of @mapwright/http, whose message is meant for clients. */
const PROBLEM = Symbol.for('mapwright.problem');

/** An exception's message may quote the input or show internals. */
function messageOf({ code, reason, cause }: Issue, error: MappingError, explain: Options['explain']): string {
  if (code !== 'exception') return reason;
  // Nothing was thrown, so this is a mistake in the model, such as an async check.
  if (cause === undefined) throw error;
  return PROBLEM in Object(cause) ? (cause as Error).message : (explain?.(cause) ?? 'the value was refused');
}

/**
 * The form for writing, which turns a value of `type` into the plain values that the mapper writes for it.
 *
 * @example
 * const getUser = procedure.output(standardSchema(User, { mapper, direction: 'write' }));
 */
export function standardSchema<T extends TypeLike, Output = WireOutput<Infer<T>>>(
  type: T,
  options: WriteOptions,
): StandardSchema<NoInfer<Output>, Infer<T>>;
/** With the default mapper, a `t.object`'s members have their own names on the wire, and so are typed exactly. */
export function standardSchema<T extends TypeLike, Input = WireInput<Infer<T>, false>>(
  type: T,
  options?: ReadOptions & { readonly mapper?: undefined },
): StandardSchema<Infer<T>, NoInfer<Input>>;
/**
 * Lets any library that takes a Standard Schema bind plain values as `type`. A mistake in the model is thrown.
 *
 * @example
 * const createUser = procedure.input(standardSchema(User, { mapper }));
 */
export function standardSchema<T extends TypeLike, Input = WireInput<Infer<T>, true>>(
  type: T,
  options?: ReadOptions,
): StandardSchema<Infer<T>, NoInfer<Input>>;
export function standardSchema(type: TypeLike, options: ReadOptions | WriteOptions = {}): StandardSchema<unknown> {
  const { view, explain, direction = 'read' } = options;
  const mapper = (options.mapper ?? new ObjectMapper()) as ObjectMapper;
  if (direction !== 'read' && direction !== 'write') {
    throw new DefinitionError([`The option "direction" must be 'read' or 'write'`]);
  }

  let guard: OutputGuard | undefined;
  function read(value: unknown): Result<unknown> {
    guard ??= new OutputGuard(type, mapper, view);
    guard.refuseOutput();
    const result = mapper.fromPlain(value, type, { view });
    guard.protect(value, result);
    return { value: result };
  }

  function write(value: unknown): Result<unknown> {
    // JSON has no text for a value that is missing.
    if (value === undefined) return { value: mapper.toPlain(value, { type, view }) };
    const issues: { message: string; path: Path }[] = [];
    const text = mapper.writeValueAsString(value, { type, view });
    const plain = jsonValues(text, (message, path) => issues.push({ message, path }));
    return issues.length > 0 ? { issues } : { value: plain };
  }

  const converter =
    (side: Direction): Converter =>
    ({ target }) =>
      toJsonSchema(type, { mapper, direction: side, view, target: target as SchemaTarget });
  return {
    '~standard': {
      version: 1,
      vendor: 'mapwright',
      validate(value) {
        try {
          return direction === 'read' ? read(value) : write(value);
        } catch (error) {
          if (error instanceof LimitError) return { issues: [{ message: error.message }] };
          if (!(error instanceof MappingError)) throw error;
          return {
            issues: error.issues.map((each) => ({ message: messageOf(each, error, explain), path: each.path })),
          };
        }
      },
      jsonSchema: { input: converter(direction), output: converter('write') },
    },
  };
}
