import { type Infer, type TypeLike, t } from '@mapwright/annotations';
import type { Format } from '../contract/format.js';
import type { MapperOptions, TypeOption, UpdateOptions } from '../contract/options.js';
import type { Direction } from '../contract/planner.js';
import type { StreamOptions } from '../contract/streams.js';
import { DefinitionError, type LimitError, MapperError, type MappingError, type ParseError } from '../errors/errors.js';
import type { TextInput } from '../formats/decode.js';
import { JSON_FORMAT } from '../formats/json/json-format.js';
import { EXACT, PLAIN } from '../formats/tree/tree-layouts.js';
import type { StreamOf } from '../streams/source-reader.js';
import { Configuration } from './configuration.js';
import { type Description, describe } from './description.js';
import { read } from './read.js';
import { readRecords } from './read-records.js';
import { mergePatch, update } from './update.js';
import { ownType, write, writeUtf8 } from './write.js';
import { writeRecords } from './write-records.js';

/** What `tryReadValue` returns. */
export type ReadResult<T> =
  | { readonly ok: true; readonly value: T }
  | { readonly ok: false; readonly error: ParseError | MappingError | LimitError };

/** Reads one type with fixed options. */
export interface ValueReader<T, In = TextInput> {
  readValue(input: In): T;
  tryReadValue(input: In): ReadResult<T>;
}

/** Writes one type with fixed options. */
export interface ValueWriter {
  writeValueAsString(value: unknown): string;
  writeValueAsBytes(value: unknown): Uint8Array<ArrayBuffer>;
}

/** A mistake in the model is thrown all the same: it says nothing about the input. */
function attempt<T>(run: () => T): ReadResult<T> {
  try {
    return { ok: true, value: run() };
  } catch (error) {
    if (!(error instanceof MapperError) || error instanceof DefinitionError) throw error;
    return { ok: false, error: error as MappingError };
  }
}

/**
 * Reads JSON into class instances and writes them back. A mapper is immutable and keeps its plans, so make one and
 * share it. Each of its options can also be given per call.
 *
 * @example
 * const mapper = new ObjectMapper({ naming: snakeCase });
 * const user = mapper.readValue(text, User);
 * mapper.writeValueAsString(user, { indent: 2 });
 */
export class ObjectMapper<Options extends MapperOptions = MapperOptions, In = TextInput> {
  private readonly configuration: Configuration;

  /** A subclass for another format passes it as `format`. */
  constructor(options?: NoInfer<Options>, format: Format = JSON_FORMAT) {
    this.configuration = Configuration.of(format).withLasting(options);
  }

  /** A mapper like this one with more options. Lists and tables, such as `mixIns` and `filters`, are added to. */
  with(options: Options): this {
    return Object.assign(Object.create(Object.getPrototypeOf(this)), this, {
      configuration: this.configuration.withLasting(options),
    });
  }

  /** Reads a string, or bytes in UTF-8, -16 or -32. Throws a `ParseError`, a `MappingError` or a `LimitError`. */
  readValue<T extends TypeLike>(input: In, type: T, options?: Options): Infer<T> {
    const { plans, settings } = this.configuration.with(options);
    return read(plans.main.reader(type), settings, input) as Infer<T>;
  }

  /** As `readValue`, but returns what is wrong with the input. A `DefinitionError` is still thrown. */
  tryReadValue<T extends TypeLike>(input: In, type: T, options?: Options): ReadResult<Infer<T>> {
    return attempt(() => this.readValue(input, type, options));
  }

  /** Reads plain values, as `t.any` does. */
  readTree(input: In, options?: Options): unknown {
    return this.readValue(input, t.any, options);
  }

  /** Sets on `target` the properties that the input has. If the input is refused, `target` is untouched. */
  updateValue<T extends object>(target: T, input: In, options?: Options & UpdateOptions<T>): T {
    return update(this.configuration, 'updateValue', target, input, options) as T;
  }

  /** `updateValue` for values that are already parsed. The target comes to share no object with them. */
  updateFromPlain<T extends object>(target: T, plain: unknown, options?: Options & UpdateOptions<T>): T {
    return update(this.configuration, 'updateFromPlain', target, plain, options) as T;
  }

  /**
   * Applies a JSON Merge Patch (RFC 7396) to `target`: objects merge at every depth, lists are replaced, and null
   * removes. If the patch is refused, `target` is untouched. Returns `target` or, for plain data, what replaces it.
   *
   * @example
   * mapper.mergePatch(user, '{"address":{"city":"Oslo"},"nickname":null}');
   */
  mergePatch<T>(target: T, input: In, options?: Options & UpdateOptions<T>): T {
    return mergePatch(this.configuration, target, input, options) as T;
  }

  writeValueAsString(value: unknown, options?: Options & TypeOption): string {
    const { plans, settings } = this.configuration.with(options);
    return write(plans.main.writer(options?.type ?? ownType(value)), settings, value) as string;
  }

  /** Writes UTF-8. */
  writeValueAsBytes(value: unknown, options?: Options & TypeOption): Uint8Array<ArrayBuffer> {
    // A subclass that changes the text must change the bytes with it.
    if (this.writeValueAsString !== ObjectMapper.prototype.writeValueAsString) {
      return new TextEncoder().encode(this.writeValueAsString(value, options));
    }
    const { plans, settings } = this.configuration.with(options);
    return writeUtf8(plans.main.writer(options?.type ?? ownType(value)), settings, value);
  }

  /** Binds values that are already parsed. The result shares no object with them. */
  fromPlain<T extends TypeLike>(plain: unknown, type: T, options?: Options): Infer<T> {
    const { plans, settings } = this.configuration.with(options);
    return read(plans.in(PLAIN).reader(type), settings, plain) as Infer<T>;
  }

  /** Writes to plain objects, arrays and scalars. A `t.bigint` stays a bigint, and a `t.decimal` a string. */
  toPlain(value: unknown, options?: Options & TypeOption): unknown {
    const { plans, settings } = this.configuration.with(options);
    return write(plans.in(PLAIN).writer(options?.type ?? ownType(value)), settings, value);
  }

  /** Writes `value` and reads the result as `type`, with no text in between. `options.type` declares the value's. */
  convertValue<T extends TypeLike>(value: unknown, type: T, options?: Options & TypeOption): Infer<T> {
    const { plans, settings } = this.configuration.with(options).with({ wrapRoot: false });
    const plain = write(plans.in(EXACT).writer(options?.type ?? ownType(value)), settings, value);
    return read(plans.in(EXACT).reader(type), settings, plain) as Infer<T>;
  }

  /**
   * Reads records one at a time, in bounded memory: from a JSON array, which may lie at `at`, or from JSON Lines.
   *
   * @example
   * for await (const user of mapper.readValues(createReadStream('users.json'), User)) save(user);
   */
  readValues<T extends TypeLike>(
    source: StreamOf<TextInput> | TextInput,
    type: T,
    options?: Options & StreamOptions,
  ): AsyncGenerator<Infer<T>, void> {
    const { lines, signal, onError, ...rest } = options ?? {};
    return readRecords(this.configuration.with(rest), source, type, { lines, signal, onError }) as AsyncGenerator<
      Infer<T>,
      void
    >;
  }

  /**
   * Writes records as pieces of text, no faster than they are taken: a JSON array, or JSON Lines with `lines`.
   * `options.type` declares the type of one record.
   *
   * @example
   * await pipeline(mapper.writeValues(users, { lines: true }), createWriteStream('users.jsonl'));
   */
  writeValues(values: StreamOf<unknown>, options?: Options & StreamOptions & TypeOption): AsyncGenerator<string, void> {
    const { lines, signal, onError, ...rest } = options ?? {};
    return writeRecords(this.configuration.with(rest), values, options?.type, { lines, signal, onError });
  }

  /** Plans `type` now, so that a mistake in it shows here and not at the first input. */
  readerFor<T extends TypeLike>(type: T, options?: Options): ValueReader<Infer<T>, In> {
    const configuration = this.configuration.with(options);
    configuration.plans.main.reader(type);
    const readValue = (input: In): Infer<T> =>
      read(configuration.plans.main.reader(type), configuration.settings, input) as Infer<T>;
    return { readValue, tryReadValue: (input) => attempt(() => readValue(input)) };
  }

  /** How this mapper reads or writes `type`, as data: for schemas and other tools. */
  describe(type: TypeLike, direction: Direction, options?: Options): Description {
    return describe(this.configuration.with(options), type, direction);
  }

  /** Plans `type` now, so that a mistake in it shows here and not at the first value. */
  writerFor(type: TypeLike, options?: Options): ValueWriter {
    const configuration = this.configuration.with(options);
    configuration.plans.main.writer(type);
    return {
      writeValueAsString: (value) =>
        write(configuration.plans.main.writer(type), configuration.settings, value) as string,
      writeValueAsBytes: (value) => writeUtf8(configuration.plans.main.writer(type), configuration.settings, value),
    };
  }
}
