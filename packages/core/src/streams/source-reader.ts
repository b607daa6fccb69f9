import { MapperError } from '../errors/errors.js';

/** A Node or web stream, or any iterable or async iterable. */
export type StreamOf<T> = AsyncIterable<T> | Iterable<T> | ReadableStream<T>;

type Pulled<T> = Promise<IteratorResult<T>> | IteratorResult<T>;

/** `idle` is between two items; `ended` is by the source's own doing. */
type State = 'unread' | 'busy' | 'idle' | 'ended';

interface Puller<T> {
  next(): Pulled<T>;
  release(state: State): unknown;
}

function pullerOf<T>(source: StreamOf<T>): Puller<T> {
  const given = Object(source) as Partial<AsyncIterable<T> & Iterable<T> & ReadableStream<T> & { destroy(): void }>;
  const reader = given.getReader?.() as ReadableStreamDefaultReader<T> | undefined;
  if (reader) {
    return {
      next: () => reader.read() as Pulled<T>,
      release() {
        const cancelled = reader.cancel();
        reader.releaseLock();
        return cancelled;
      },
    };
  }
  const iterator = given[Symbol.asyncIterator]?.() ?? given[Symbol.iterator]?.();
  if (!iterator) throw new MapperError('Expected a stream, an iterable or an async iterable');
  return {
    next: () => iterator.next(),
    release(state) {
      // A Node stream's iterator lets go only between reads. It does so more gently: a request can still be answered.
      if (state === 'unread' || state === 'busy') given.destroy?.();
      return state !== 'ended' && iterator.return?.();
    },
  };
}

const END = { done: true, value: undefined } as const;

/** Pulls from a source no faster than its items are taken. */
export class SourceReader<T> {
  /** Whether the source has been let go, so that an end is not the end of its data. */
  released = false;
  private readonly puller: Puller<T>;
  private state: State = 'unread';
  private interrupt: ((end: typeof END) => void) | undefined;
  private readonly abort = (): void => void this.release();

  constructor(
    source: StreamOf<T>,
    private readonly signal: AbortSignal | undefined,
  ) {
    this.puller = pullerOf(source);
    signal?.addEventListener('abort', this.abort);
    if (signal?.aborted) this.abort();
  }

  /** The next item, at once if the source has it at hand. */
  next(): Pulled<T> {
    if (this.released) return END;
    this.state = 'busy';
    const pulled = this.puller.next();
    if (!('then' in pulled)) return this.note(pulled);
    return new Promise((resolve, reject) => {
      this.interrupt = resolve;
      pulled.then((result) => resolve(this.note(result)), reject);
      if (this.released) resolve(END);
    });
  }

  /** Waits for other work, unless the source is released first. */
  async wait(work: unknown): Promise<void> {
    const release = new Promise((resolve) => {
      this.interrupt = resolve;
    });
    await Promise.race([work, this.released || release]);
  }

  /** Lets the source go. One that may be stuck is not waited for. */
  async release(): Promise<void> {
    if (this.released) return;
    this.released = true;
    this.signal?.removeEventListener('abort', this.abort);
    this.interrupt?.(END);
    const { state } = this;
    // The error that ended the stream, if any, is the one to report.
    const released = (async () => this.puller.release(state))().catch(() => {});
    if (state !== 'busy' && !this.signal?.aborted) await released;
  }

  private note(result: IteratorResult<T>): IteratorResult<T> {
    this.state = result.done ? 'ended' : 'idle';
    return result;
  }
}

/** `items`, which releases the source even when its `finally` cannot: before its first step, or during one. */
export function withRelease<T>(
  items: AsyncGenerator<T, void>,
  sourceReader: SourceReader<unknown>,
): AsyncGenerator<T, void> {
  for (const name of ['return', 'throw'] as const) {
    const leave = items[name].bind(items);
    items[name] = (given) => sourceReader.release().then(() => leave(given));
  }
  return items;
}
