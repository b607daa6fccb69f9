import type { Streaming, StreamOptions } from '../contract/streams.js';
import { DefinitionError, MapperError } from '../errors/errors.js';
import type { Configuration } from './configuration.js';

export function streamingOf({ format }: Configuration): Streaming {
  if (!format.streaming) {
    throw new DefinitionError(['This format has no streams; use readValue and writeValueAsString']);
  }
  return format.streaming;
}

export function checkStreamOptions(options: StreamOptions): StreamOptions {
  const { lines = false, signal, onError } = options;
  const mistakes = [
    typeof lines !== 'boolean' && '"lines" must be a boolean',
    signal && !signal.throwIfAborted && '"signal" must be an AbortSignal',
    onError !== undefined && typeof onError !== 'function' && '"onError" must be a function',
  ].filter(Boolean);
  if (mistakes.length > 0) throw new DefinitionError(mistakes.map((mistake) => `The option ${mistake}`));
  return options;
}

/** Names the record in an error about its data, and throws any other. */
export function withRecordIndex(error: unknown, index: number): MapperError {
  if (!(error instanceof MapperError) || error instanceof DefinitionError) throw error;
  return Object.assign(error, { index, message: `Record ${index}: ${error.message}` });
}
