import { getEventListeners, once } from 'node:events';
import { createServer, request } from 'node:http';
import { Readable, Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import { describe, expect, it } from 'vitest';
import { all, drain, settle } from './sources.ts';

const mapper = new ObjectMapper();
const never = () => new Promise(() => {});

/** Sources that give `items` and are then stuck. Each counts its pulls and says whether it has been released. */
const SOURCES = {
  'a Node stream'(items) {
    const probe = { pulls: 0, released: () => probe.source.destroyed, source: undefined };
    const read = () => probe.pulls < items.length && probe.source.push(items[probe.pulls++]);
    probe.source = new Readable({ objectMode: true, highWaterMark: 0, read });
    return probe;
  },
  'a web stream'(items) {
    let cancelled = false;
    const probe = { pulls: 0, released: () => cancelled && !probe.source.locked, source: undefined };
    const pull = (controller) => (probe.pulls < items.length ? controller.enqueue(items[probe.pulls++]) : never());
    const cancel = () => {
      cancelled = true;
    };
    probe.source = new ReadableStream({ pull, cancel }, { highWaterMark: 0 });
    return probe;
  },
  'an async iterable'(items) {
    let returns = 0;
    const probe = { pulls: 0, released: () => returns === 1, source: undefined };
    probe.source = {
      [Symbol.asyncIterator]: () => probe.source,
      next: async () => (probe.pulls < items.length ? { value: items[probe.pulls++] } : never()),
      return: async () => ({ done: true, value: returns++ }),
    };
    return probe;
  },
};

const DIRECTIONS = {
  reading: { good: '1\n', bad: '"x"\n', start: (source, options = {}) => mapper.readValues(source, t.int, options) },
  writing: {
    good: 1,
    bad: 'x',
    start: (source, options = {}) => mapper.writeValues(source, { type: t.int, ...options }),
  },
};

describe.each(Object.entries(DIRECTIONS))('%s', (_direction, { good, bad, start }) => {
  describe.each(Object.entries(SOURCES))('%s', (_kind, sourceOf) => {
    function open(items, options = {}) {
      const controller = new AbortController();
      const probe = sourceOf(items);
      const stream = start(probe.source, { signal: controller.signal, ...options });
      return { probe, stream, signal: controller.signal, abort: () => controller.abort('stop') };
    }

    it('pulls no faster than it is taken', async () => {
      const { probe, stream } = open(Array(100).fill(good));
      await settle();
      expect(probe.pulls).toBe(0);
      for (let count = 0; count < 5; count++) await stream.next();
      await settle();
      // A Node stream reads one ahead of its own accord.
      expect(probe.pulls).toBe(probe.source instanceof Readable ? 6 : 5);
    });

    it('releases it and the signal on an early exit', async () => {
      const { probe, stream, signal } = open([good, good]);
      for await (const _ of stream) break;
      expect([probe.released(), probe.pulls, getEventListeners(signal, 'abort')]).toEqual([true, 1, []]);
    });

    it('releases it on a bad record', async () => {
      const { probe, stream } = open([good, bad]);
      expect([(await drain(stream)).error.index, probe.released()]).toEqual([1, true]);
    });

    it.each(['return', 'throw'])('releases it on %s before the first step', async (method) => {
      const { probe, stream } = open([good]);
      await Promise.allSettled([stream[method]()]);
      expect(probe.released()).toBe(true);
    });

    it('releases it on return while it is stuck, and gives nothing more', async () => {
      const { probe, stream } = open([good]);
      await stream.next();
      const pending = stream.next();
      await settle();
      await stream.return();
      expect([await pending, probe.released()]).toEqual([{ done: true, value: undefined }, true]);
    });

    it.each([
      ['it is stuck', [good], {}],
      ['onError is stuck', [good, bad], { onError: never }],
    ])("ends with an abort's reason while %s", async (_name, items, options) => {
      const { probe, stream, abort } = open(items, options);
      const outcome = drain(stream);
      await settle();
      abort();
      expect(await outcome).toMatchObject({ values: { length: 1 }, error: 'stop' });
      await settle();
      expect(probe.released()).toBe(true);
    });

    it('releases it on an abort while nothing is being taken', async () => {
      const { probe, stream, abort } = open([good, good]);
      await stream.next();
      abort();
      await settle();
      expect(probe.released()).toBe(true);
      expect(await drain(stream)).toEqual({ values: [], error: 'stop' });
    });

    it('takes nothing under a signal that is aborted already', async () => {
      const { probe, stream } = open([good], { signal: AbortSignal.abort('stop') });
      expect([await drain(stream), probe.pulls, probe.released()]).toEqual([{ values: [], error: 'stop' }, 0, true]);
    });
  });

  it("waits for a generator's clean-up on an early exit", async () => {
    let closed = false;
    async function* source() {
      try {
        yield* [good, good];
      } finally {
        await settle();
        closed = true;
      }
    }
    for await (const _ of start(source())) break;
    expect(closed).toBe(true);
  });

  it('leaves alone a source that has ended, and the signal', async () => {
    const { signal } = new AbortController();
    const source = Readable.from([good], { autoDestroy: false });
    await all(start(source, { signal }));
    expect([source.destroyed, getEventListeners(signal, 'abort')]).toEqual([false, []]);
  });

  it('reports the bad record, not a failure to release the source', async () => {
    const source = { [Symbol.iterator]: () => ({ next: () => ({ value: bad }), return: () => Promise.reject('no') }) };
    expect((await drain(start(source))).error).toMatchObject({ name: 'MappingError', index: 0 });
  });
});

describe('reading', () => {
  it('binds a record only when it is taken, and none after an abort', async () => {
    const controller = new AbortController();
    const bound = [];
    const type = t.codec(t.int, { read: (value) => bound.push(value), write: Number });
    const stream = mapper.readValues('[1,2,3]', type, { signal: controller.signal });
    await stream.next();
    controller.abort();
    expect([(await drain(stream)).error.name, bound]).toEqual(['AbortError', [1]]);
  });

  it('does not take half a line for a record when it is left', async () => {
    const stream = mapper.readValues(SOURCES['a web stream'](['12']).source, t.int);
    const pending = stream.next();
    await settle();
    await stream.return();
    expect((await pending).done).toBe(true);
  });

  it('leaves a server able to answer the request whose body it refuses', async ({ onTestFinished }) => {
    const server = createServer(async (incoming, response) => {
      const { error } = await drain(mapper.readValues(incoming, t.int));
      response.writeHead(400, { index: error.index }).end();
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    onTestFinished(() => server.close().closeAllConnections());
    const upload = request({ host: '127.0.0.1', port: server.address().port, method: 'POST' });
    upload.write('[1,"x",');
    const [{ statusCode, headers }] = await once(upload, 'response');
    upload.destroy();
    expect([statusCode, headers.index]).toEqual([400, '1']);
  });
});

describe('writing', () => {
  it('stays a bounded way ahead of a destination that is stuck, and lets go when that is destroyed', async () => {
    const state = { pulls: 0, closed: false };
    function* endless() {
      try {
        for (;;) yield state.pulls++;
      } finally {
        state.closed = true;
      }
    }
    const destination = new Writable({ highWaterMark: 1, write: () => {} });
    const piped = pipeline(mapper.writeValues(endless()), destination);
    await settle();
    destination.destroy(new Error('gone'));
    await expect(piped).rejects.toThrow('gone');
    expect(state).toEqual({ pulls: 64, closed: true });
  });
});
