import type { TypeLike } from '@mapwright/annotations';
import { Context } from '../contract/context.js';
import type { Piece, Streaming, StreamOptions } from '../contract/streams.js';
import { DefinitionError, MapperError, ParseError } from '../errors/errors.js';
import { pointerKeys } from '../errors/issue.js';
import { invalidBytes, type TextInput } from '../formats/decode.js';
import { indentOf } from '../options/settings.js';
import { ChunkDecoder } from '../streams/chunk-decoder.js';
import { releasing, type StreamOf, Tap } from '../streams/sources.js';
import { explain } from './completion.js';
import type { Configuration } from './configuration.js';
import { readRecord } from './reading.js';
import { ownType, writeRecord } from './writing.js';

/** Records that are at hand go out together, up to this many or this much text. */
const BATCH_COUNT = 64;
const BATCH_LENGTH = 1 << 14;

function streamingOf({ format }: Configuration): Streaming {
  if (!format.streaming) {
    throw new DefinitionError(['This format has no streams; use readValue and writeValueAsString']);
  }
  return format.streaming;
}

function checked(options: StreamOptions): StreamOptions {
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
function ofRecord(error: unknown, index: number): MapperError {
  if (!(error instanceof MapperError) || error instanceof DefinitionError) throw error;
  return Object.assign(error, { index, message: `Record ${index}: ${error.message}` });
}

export function readRecords(
  configuration: Configuration,
  source: StreamOf<TextInput> | TextInput,
  type: TypeLike,
  options: StreamOptions,
): AsyncGenerator<unknown, void> {
  const { lines, signal, onError } = checked(options);
  const { settings } = configuration;
  const streaming = streamingOf(configuration);
  const splitter = streaming.split(settings, configuration.plans.main.reader(type), lines);
  const each = lines ? configuration : configuration.with({ at: '' });
  const around = pointerKeys((!lines && settings.at) || '');
  const decoder = new ChunkDecoder(streaming.declaredEncoding, (encoding) => {
    throw invalidBytes(encoding, splitter.position());
  });
  const whole = typeof source === 'string' || ArrayBuffer.isView(source) || source instanceof ArrayBuffer;
  const tap = new Tap(whole ? [source] : source, signal);

  function* piecesOf({ done, value }: IteratorResult<TextInput>): Generator<Piece, undefined> {
    for (const text of done ? decoder.end() : decoder.push(value)) if (text) yield* splitter.push(text);
    if (done) yield* splitter.end();
  }

  let index = 0;

  /** No mistake between records can be skipped: there is no telling where the next one starts. */
  function nextOf(pieces: Generator<Piece, undefined>): Piece | undefined {
    try {
      return pieces.next().value;
    } catch (thrown) {
      const error = explain(thrown, new Context(settings));
      throw splitter.outside ? error : ofRecord(error, index);
    }
  }

  async function* records(): AsyncGenerator<unknown, void> {
    try {
      for (let chunk: IteratorResult<TextInput> | undefined; !chunk?.done; ) {
        chunk = await tap.next();
        const pieces = piecesOf(chunk);
        for (; !tap.released; index++) {
          const piece = nextOf(pieces);
          if (!piece) break;
          let value: unknown;
          try {
            value = readRecord(each.plans.main.reader(type), each.settings, piece, [...around, index]);
          } catch (thrown) {
            const error = ofRecord(thrown, index);
            if (!onError || (piece.unfinished && error instanceof ParseError)) throw error;
            await tap.wait(onError(error, index));
            continue;
          }
          yield value;
        }
      }
      signal?.throwIfAborted();
    } finally {
      await tap.release();
    }
  }
  return releasing(records(), tap);
}

export function writeRecords(
  configuration: Configuration,
  values: StreamOf<unknown>,
  declared: TypeLike | undefined,
  options: StreamOptions,
): AsyncGenerator<string, void> {
  const { lines, signal, onError } = checked(options);
  const each = lines && indentOf(configuration.settings) ? configuration.with({ indent: 0 }) : configuration;
  const joiner = streamingOf(each).join(each.settings, declared && each.plans.main.writer(declared), lines);
  const around = pointerKeys((!lines && each.settings.at) || '');
  const tap = new Tap(values, signal);

  async function* texts(): AsyncGenerator<string, void> {
    let [text, count] = ['', 0];
    const flush = (): string => {
      const full = text;
      text = '';
      return full;
    };
    try {
      for (let index = 0; ; index++) {
        const pending = tap.next();
        const { done, value } = 'then' in pending ? await pending : pending;
        if (done || tap.released) break;
        try {
          text += writeRecord(
            each.plans.main.writer(declared ?? ownType(value)),
            each.settings,
            value,
            [...around, index],
            joiner,
            count,
          );
          count++;
        } catch (thrown) {
          const error = ofRecord(thrown, index);
          if (!onError) throw error;
          await tap.wait(onError(error, index));
        }
        if (text && ('then' in pending || count % BATCH_COUNT === 0 || text.length >= BATCH_LENGTH)) yield flush();
      }
      signal?.throwIfAborted();
      // An end would make what was cut short look complete.
      if (tap.released) return;
      text += joiner.end(count);
    } catch (error) {
      // The records before a failure are not lost with it.
      if (text && !signal?.aborted) yield flush();
      throw error;
    } finally {
      await tap.release();
    }
    if (text) yield text;
  }
  return releasing(texts(), tap);
}
