import type { Anything, TypeLike } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import type { FormatName } from '../report.js';
import { inspect } from '../runner/inspect.js';

export type Options = Readonly<Record<string, unknown>>;

interface Call {
  readonly format: FormatName;
  /** A declared type, if there was one. */
  readonly type?: TypeLike;
  readonly mapperOptions: Options;
  readonly callOptions: Options;
  /** What was read or written. It is missing if the input was refused. */
  readonly value?: unknown;
}

export interface Read extends Call {
  readonly input: string;
  /** The value as it was then, or the name of the error. */
  readonly outcome: string;
  readonly refused: boolean;
}

export interface Write extends Call {
  readonly output: string;
}

export interface Recording {
  readonly reads: Read[];
  readonly writes: Write[];
}

const PLAIN = new ObjectMapper();

/** What can be typed into an editor in place of bytes or a form's fields. */
function textOf(input: Anything): string {
  if (typeof input === 'string') return input;
  if (input instanceof URL) return input.search;
  if (ArrayBuffer.isView(input) || input instanceof ArrayBuffer) return new TextDecoder().decode(input);
  const fields: [string, unknown][] = Symbol.iterator in input ? [...input] : Object.entries(input);
  const pairs = fields.flatMap(([key, values]) => [values].flat().map((value) => [key, String(value)]));
  return String(new URLSearchParams(pairs)).replaceAll('%5B', '[').replaceAll('%5D', ']');
}

/** A mapper class that behaves as `Mapper` does, and adds its calls to `recording`. */
export function recordingMapper(
  Mapper: new (options?: Anything) => ObjectMapper<Anything, Anything>,
  format: FormatName,
  { reads, writes }: Recording,
): unknown {
  return class extends Mapper {
    private mapperOptions: Options;

    constructor(options?: Options) {
      super(options);
      this.mapperOptions = options ?? {};
    }

    override with(options: Options): this {
      const copy = super.with(options);
      copy.mapperOptions = { ...this.mapperOptions, ...options };
      return copy;
    }

    override readValue(input: unknown, type: TypeLike, options?: Options): Anything {
      return this.record(format, textOf(input), { ...options, type }, () => super.readValue(input, type, options));
    }

    override updateValue(target: object, input: unknown, options?: Options): Anything {
      return this.record(format, textOf(input), { type: target.constructor, ...options }, () =>
        super.updateValue(target, input, options),
      );
    }

    override fromPlain(plain: unknown, type: TypeLike, options?: Options): Anything {
      const input = PLAIN.writeValueAsString(plain, { indent: 2 });
      return this.record('json', input, { ...options, type }, () => super.fromPlain(plain, type, options));
    }

    override convertValue(value: unknown, type: TypeLike, options?: Options): Anything {
      const input = PLAIN.writeValueAsString(value, { indent: 2 });
      return this.record('json', input, { ...options, type }, () => super.convertValue(value, type, options));
    }

    /** The page reads one document, so each record of a stream is written out as one. */
    override async *readValues(source: Anything, type: TypeLike, options?: Options): AsyncGenerator<Anything, void> {
      for await (const value of super.readValues(source, type, options)) {
        const input = super.writeValueAsString(value, { type, indent: 2 });
        yield this.record(format, input, { type }, () => value);
      }
    }

    override writeValueAsString(value: unknown, options?: Options): string {
      const output = super.writeValueAsString(value, options);
      writes.push({ ...this.call(format, options), value, output });
      return output;
    }

    private call(format: FormatName, { type, ...callOptions }: Options = {}): Call {
      return { format, type: type as TypeLike, mapperOptions: this.mapperOptions, callOptions };
    }

    private record(format: FormatName, input: string, options: Options, read: () => unknown): unknown {
      const call = { ...this.call(format, options), input };
      try {
        const value = read();
        reads.push({ ...call, value, outcome: inspect(value), refused: false });
        return value;
      } catch (error) {
        reads.push({ ...call, outcome: (error as Error).name, refused: true });
        throw error;
      }
    }
  };
}
