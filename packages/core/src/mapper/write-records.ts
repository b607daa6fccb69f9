import type { TypeLike } from '@mapwright/annotations';
import type { StreamOptions } from '../contract/streams.js';
import { pointerKeys } from '../errors/issue.js';
import { indentOf } from '../options/settings.js';
import { SourceReader, type StreamOf, withRelease } from '../streams/source-reader.js';
import type { Configuration } from './configuration.js';
import { checkStreamOptions, streamingOf, withRecordIndex } from './stream-calls.js';
import { ownType, writeRecord } from './write.js';

/** Records that are at hand go out together, up to this many or this much text. */
const BATCH_COUNT = 64;
const BATCH_LENGTH = 1 << 14;

export function writeRecords(
  configuration: Configuration,
  values: StreamOf<unknown>,
  declared: TypeLike | undefined,
  options: StreamOptions,
): AsyncGenerator<string, void> {
  const { lines, signal, onError } = checkStreamOptions(options);
  const each = lines && indentOf(configuration.settings) ? configuration.with({ indent: 0 }) : configuration;
  const joiner = streamingOf(each).join(each.settings, declared && each.plans.main.writer(declared), lines);
  const around = pointerKeys((!lines && each.settings.at) || '');
  const sourceReader = new SourceReader(values, signal);

  async function* texts(): AsyncGenerator<string, void> {
    let [text, count] = ['', 0];
    const flush = (): string => {
      const full = text;
      text = '';
      return full;
    };
    try {
      for (let index = 0; ; index++) {
        const pending = sourceReader.next();
        const { done, value } = 'then' in pending ? await pending : pending;
        if (done || sourceReader.released) break;
        try {
          text += writeRecord(
            each.plans.main.writer(declared ?? ownType(value)),
            each.settings,
            value,
            around,
            index,
            joiner,
            count,
          );
          count++;
        } catch (thrown) {
          const error = withRecordIndex(thrown, index);
          if (!onError) throw error;
          await sourceReader.wait(onError(error, index));
        }
        if (text && ('then' in pending || count % BATCH_COUNT === 0 || text.length >= BATCH_LENGTH)) yield flush();
      }
      signal?.throwIfAborted();
      // An end would make what was cut short look complete.
      if (sourceReader.released) return;
      text += joiner.end(count);
    } catch (error) {
      // The records before a failure are not lost with it.
      if (text && !signal?.aborted) yield flush();
      throw error;
    } finally {
      await sourceReader.release();
    }
    if (text) yield text;
  }
  return withRelease(texts(), sourceReader);
}
