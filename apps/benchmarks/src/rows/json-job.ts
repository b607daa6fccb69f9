import { type MapperOptions, ObjectMapper } from '@mapwright/core';
import { received } from '../documents/documents.js';
import type { Contender } from '../measuring/contest.js';
import { type Declare, mapwrightModel } from '../models/mapwright-model.js';
import { deriveShape, type Shape } from '../models/shape.js';

export type Direction = 'read' | 'write';

export const BARE = { read: 'JSON.parse', write: 'JSON.stringify' };

export const writing = (run: () => string): Contender<string> => ({ run, meaning: JSON.parse });

interface SetUp {
  readonly mapper?: ObjectMapper;
  readonly declare?: Declare;
  readonly options?: MapperOptions;
}

/** A JSON document with its model, and the contenders that several rows share. */
export class JsonJob {
  readonly text: string;
  readonly plain: unknown;
  readonly shape: Shape;

  constructor(samples: unknown[], shape = deriveShape(samples)) {
    this.text = received(JSON.stringify(samples[0]));
    this.plain = JSON.parse(this.text);
    this.shape = shape;
  }

  bare(): Record<Direction, Contender> {
    const { text, plain } = this;
    return { read: { run: () => JSON.parse(text) }, write: writing(() => JSON.stringify(plain)) };
  }

  mapwright({ mapper = new ObjectMapper(), declare, options }: SetUp = {}): Record<Direction, Contender> {
    const { text } = this;
    const type = mapwrightModel(this.shape, declare);
    const typed = { ...options, type };
    const read = (): unknown => mapper.readValue(text, type, options);
    const value = read();
    // Other declarations may rename members or turn them into classes, which writing undoes.
    const meaning = declare && ((result: unknown): unknown => JSON.parse(mapper.writeValueAsString(result, typed)));
    return { read: { run: read, meaning }, write: writing(() => mapper.writeValueAsString(value, typed)) };
  }
}
