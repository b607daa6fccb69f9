import type { MapperOptions, StreamOf, StreamOptions, TypeOption } from '@mapwright/core';
import { DEFAULT_MAPPER } from '../media/formats.js';
import type { AnyMapper } from '../options.js';
import { ProblemError } from '../problems/problem-error.js';
import type { Incoming } from '../request/incoming.js';

export const isStream = (value: unknown): value is AsyncIterable<unknown> =>
  typeof value === 'object' && value !== null && (Symbol.asyncIterator in value || 'getReader' in value);

const tick = (): Promise<void> => new Promise((resolve) => setTimeout(resolve));

/** Lets go of a source that will not be read. */
export function release(source: StreamOf<unknown>): void {
  void DEFAULT_MAPPER.writeValues(source).return();
}

/**
 * Writes records no faster than the client takes them. It waits for the first, so that a source that fails at once
 * still gets a status that says so.
 */
export async function openStream(
  source: StreamOf<unknown>,
  mapper: AnyMapper,
  options: MapperOptions & StreamOptions & TypeOption,
  incoming: Incoming<unknown>,
): Promise<ReadableStream<Uint8Array>> {
  const closing = new AbortController();
  const { signal } = closing;
  const texts = mapper.writeValues(source, { ...options, signal });
  const leave = (): void => {
    closing.abort(new ProblemError(400, { detail: 'The client closed the connection.' }));
    void texts.return();
  };
  incoming.onClose(leave);
  let first: IteratorResult<string, void> | undefined = await texts.next();
  if (incoming.method === 'HEAD') {
    leave();
    return new ReadableStream({ start: (controller) => controller.close() });
  }

  const encoder = new TextEncoder();
  async function pull(controller: ReadableStreamDefaultController<Uint8Array>): Promise<void> {
    try {
      const { done, value } = first ?? (await texts.next());
      first = undefined;
      // A source that was released is done too, but not complete.
      signal.throwIfAborted();
      if (done) controller.close();
      else controller.enqueue(encoder.encode(value));
    } catch (error) {
      if (!signal.aborted) {
        incoming.log(error);
        // @hono/node-server 1 reads ahead until a timer of its own is over, and meanwhile takes an error for the end.
        await tick();
        await tick();
      }
      // A server that has sent nothing yet may answer with this error's message.
      throw new ProblemError(500, {}, { cause: error });
    }
  }
  return new ReadableStream({ pull, cancel: leave }, { highWaterMark: 0 });
}
