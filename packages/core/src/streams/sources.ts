import { MapperError } from '../errors/errors.js';

/** A Node or web stream, or any iterable or async iterable. */
export type StreamOf<T> = AsyncIterable<T> | Iterable<T> | ReadableStream<T>;

interface Puller<T> {
  next(): Promise<IteratorResult<T>> | IteratorResult<T>;
  release(): unknown;
}

function pullerOf<T>(source: StreamOf<T>): Puller<T> {
  const given = Object(source) as Partial<AsyncIterable<T> & Iterable<T> & ReadableStream<T> & { destroy(): void }>;
  if (given.getReader) {
    const reader = (source as ReadableStream<T>).getReader();
    return {
      next: () => reader.read() as Promise<IteratorResult<T>>,
      release: () => reader.cancel().finally(() => reader.releaseLock()),
    };
  }
  const iterator = given[Symbol.asyncIterator]?.() ?? given[Symbol.iterator]?.();
  if (!iterator) throw new MapperError('Expected a stream, an iterable or an async iterable');
  return {
    next: () => iterator.next(),
    release() {
      const returned = iterator.return?.();
      // A Node stream's iterator puts off returning until its pending read is over.
      given.destroy?.();
      return returned;
    },
  };
}

function orAbort<T>(pending: T | Promise<T>, signal: AbortSignal): Promise<T> {
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal.reason);
    signal.addEventListener('abort', abort);
    Promise.resolve(pending)
      .then(resolve, reject)
      .finally(() => signal.removeEventListener('abort', abort));
  });
}

/** Pulls from a source no faster than its items are taken. */
export class Tap<T> {
  private readonly puller: Puller<T>;
  private done = false;

  constructor(
    source: StreamOf<T>,
    private readonly signal: AbortSignal | undefined,
  ) {
    this.puller = pullerOf(source);
  }

  /** The next item, at once if the source has it at hand. */
  next(): Promise<IteratorResult<T>> | IteratorResult<T> {
    const { signal } = this;
    signal?.throwIfAborted();
    const result = this.puller.next();
    return signal && 'then' in result ? orAbort(result, signal) : result;
  }

  /** Lets the source go. After an abort it may be stuck, and is not waited for. */
  async release(): Promise<void> {
    if (this.done) return;
    this.done = true;
    // The error that ended the stream, if any, is the one to report.
    const released = (async () => this.puller.release())().catch(() => {});
    if (!this.signal?.aborted) await released;
  }
}

/** `records`, which also releases the source if it is left before its first step, when its `finally` cannot. */
export function releasing<T>(records: AsyncGenerator<T, void>, tap: Tap<unknown>): AsyncGenerator<T, void> {
  const leave = records.return.bind(records);
  return Object.assign(records, {
    return: async (): Promise<IteratorResult<T, void>> => {
      await tap.release();
      return leave();
    },
  });
}
