import type { TypeLike } from '@mapwright/annotations';
import { Context } from '../context/context.js';
import { FAILED } from '../contract/rule.js';
import type { Piece, StreamOptions } from '../contract/streams.js';
import { ParseError } from '../errors/errors.js';
import { pointerKeys } from '../errors/issue.js';
import { invalidBytes, type TextInput } from '../formats/decode.js';
import { ChunkDecoder } from '../streams/chunk-decoder.js';
import { SourceReader, type StreamOf, withRelease } from '../streams/source-reader.js';
import type { Configuration } from './configuration.js';
import { toMapperError } from './finish-call.js';
import { readRecord } from './read.js';
import { checkStreamOptions, streamingOf, withRecordIndex } from './stream-calls.js';

export function readRecords(
  configuration: Configuration,
  source: StreamOf<TextInput> | TextInput,
  type: TypeLike,
  options: StreamOptions,
): AsyncGenerator<unknown, void> {
  const { lines, signal, onError } = checkStreamOptions(options);
  const { settings } = configuration;
  const streaming = streamingOf(configuration);
  const splitter = streaming.split(settings, configuration.plans.main.reader(type), lines);
  const each = lines ? configuration : configuration.with({ at: '' });
  const around = pointerKeys((!lines && settings.at) || '');
  const invalid = (encoding: string): never => {
    throw invalidBytes(encoding, splitter.position(), streaming.encodingHint);
  };
  const declared = (start: Uint8Array): string | undefined | null => streaming.declaredEncoding?.(start, settings);
  const decoder = new ChunkDecoder(declared, invalid, splitter.offer !== undefined);
  const whole = typeof source === 'string' || ArrayBuffer.isView(source) || source instanceof ArrayBuffer;
  const sourceReader = new SourceReader(whole ? [source] : source, signal);

  function* piecesOf({ done, value }: IteratorResult<TextInput>): Generator<Piece, undefined> {
    for (const text of done ? decoder.end() : decoder.push(value)) {
      if (!text) continue;
      splitter.offer?.(decoder.ahead);
      yield* splitter.push(text);
      splitter.offer?.(undefined);
    }
    if (done) yield* splitter.end();
  }

  /** The last record that was read, and what that threw until it is dealt with. */
  let piece: Piece | undefined;
  let failure: { readonly thrown: unknown } | undefined;
  let index = -1;
  /** How many calls the generator has yet to answer. */
  let waiting = 0;

  /** No mistake between records can be skipped: there is no telling where the next one starts. */
  function nextOf(pieces: Generator<Piece, undefined>): Piece | undefined {
    try {
      return pieces.next().value;
    } catch (thrown) {
      const error = toMapperError(thrown, new Context(settings));
      throw splitter.outside ? error : withRecordIndex(error, index + 1);
    }
  }

  function read(next: Piece): unknown {
    piece = next;
    index++;
    try {
      return readRecord(each.plans.main.reader(type), each.settings, next, around, index);
    } catch (thrown) {
      failure = { thrown };
      return FAILED;
    }
  }

  async function skipFailure(): Promise<void> {
    const error = withRecordIndex(failure?.thrown, index);
    failure = undefined;
    if (!onError || (piece?.unfinished && error instanceof ParseError)) throw error;
    await sourceReader.wait(onError(error, index));
  }

  async function* records(): AsyncGenerator<unknown, void> {
    try {
      for (let chunk: IteratorResult<TextInput> | undefined; !chunk?.done; ) {
        chunk = await sourceReader.next();
        const pieces = piecesOf(chunk);
        while (!sourceReader.released) {
          const next = piece?.following?.() ?? nextOf(pieces);
          if (!next) break;
          const value = read(next);
          // In a box, a record that has a `then` is not taken for a promise.
          if (!failure) yield [value];
          if (failure) await skipFailure();
        }
      }
      signal?.throwIfAborted();
    } finally {
      await sourceReader.release();
    }
  }

  // A generator takes several turns of the promise queue over each value, which is more than a small record takes to
  // read. So a record that is at hand is given without it.
  const generator = records();
  const unbox = ({ done, value }: IteratorResult<unknown, void>): IteratorResult<unknown, void> => {
    waiting--;
    return done ? { value, done } : { value: (value as [unknown])[0], done: false };
  };
  const resume = generator.next.bind(generator);
  generator.next = () => {
    const next = waiting === 0 && !sourceReader.released ? piece?.following?.() : undefined;
    const value = next ? read(next) : FAILED;
    if (value !== FAILED) return Promise.resolve({ value, done: false });
    waiting++;
    return resume().then(unbox);
  };
  return withRelease(generator, sourceReader);
}
