import { type MapperOptions, ObjectMapper } from '@mapwright/core';
import { received } from '../documents/documents.js';
import type { Contender } from '../measuring/contest.js';
import { type Declare, mapwrightModel } from '../models/mapwright-model.js';
import { deriveShape, type Shape } from '../models/shape.js';

export type Direction = 'read' | 'write';

/** What the document is read from and written to. */
export type Form = 'bytes' | 'text';

export const FORMS: readonly Form[] = ['bytes', 'text'];

export const BARE = { read: 'JSON.parse', write: 'JSON.stringify' };

interface SetUp {
  readonly mapper?: ObjectMapper;
  readonly declare?: Declare;
  readonly options?: MapperOptions;
}

const parseWritten = (written: string | Uint8Array): unknown => JSON.parse(Buffer.from(written).toString());

/** A JSON document with its model, and the contenders that several rows share. */
export class JsonJob {
  readonly text: string;
  readonly bytes: Buffer;
  readonly plain: unknown;
  readonly shape: Shape;

  constructor(
    samples: unknown[],
    private readonly form: Form = 'bytes',
  ) {
    this.text = received(JSON.stringify(samples[0]));
    this.bytes = Buffer.from(this.text);
    this.plain = JSON.parse(this.text);
    this.shape = deriveShape(samples);
  }

  /** A contender that takes only text, and so has bytes decoded first. */
  reading(read: (text: string) => unknown): Contender {
    const { text, bytes } = this;
    return { run: this.form === 'text' ? () => read(text) : () => read(bytes.toString()) };
  }

  /** A contender that gives only text, and so has it encoded afterwards. */
  writing(write: () => string): Contender<string | Uint8Array> {
    return { run: this.form === 'text' ? write : () => Buffer.from(write()), meaning: parseWritten };
  }

  bare(): Record<Direction, Contender> {
    const { plain } = this;
    return { read: this.reading(JSON.parse), write: this.writing(() => JSON.stringify(plain)) };
  }

  mapwright({ mapper = new ObjectMapper(), declare, options }: SetUp = {}): Record<Direction, Contender> {
    const input = this[this.form];
    const type = mapwrightModel(this.shape, declare);
    const typed = { ...options, type };
    const read = (): unknown => mapper.readValue(input, type, options);
    const value = read();
    const write =
      this.form === 'text'
        ? () => mapper.writeValueAsString(value, typed)
        : () => mapper.writeValueAsBytes(value, typed);
    // Other declarations may rename members or turn them into classes, which writing undoes.
    const meaning = declare && ((result: unknown): unknown => JSON.parse(mapper.writeValueAsString(result, typed)));
    return { read: { run: read, meaning }, write: { run: write, meaning: parseWritten } };
  }
}
