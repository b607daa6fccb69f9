import { t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import { CsvMapper } from '@mapwright/csv';
import { XmlMapper } from '@mapwright/xml';
import { orderRows, orders } from '../documents/generators.js';
import { assertAgrees } from '../measuring/agreement.js';
import type { Case, Row, Settings } from '../measuring/case.js';
import { type Clock, clockOf } from '../measuring/clock.js';
import { peakMemory } from '../measuring/peak-memory.js';
import { mapwrightModel } from '../models/mapwright-model.js';
import { deriveShape } from '../models/shape.js';

/** What `createReadStream` gives. */
const CHUNK_BYTES = 64 * 1024;
/** Few enough to die young, which is the best case for the work in memory that a stream is compared with. */
const BLOCK_ORDERS = 250;
const BLOCKS_A_TURN = 5;

const FRAMINGS = {
  'JSON array': { lines: false, open: '[', between: ',', close: ']' },
  'JSON Lines': { lines: true, open: '', between: '\n', close: '\n' },
};

type Framing = (typeof FRAMINGS)[keyof typeof FRAMINGS];

/** A stream that repeats one block of records, so that it needs neither disk nor memory. */
interface Job {
  readonly blockBytes: number;
  /** Streams so many blocks, calling `onBlock` after each, and throws if any of it is lost. */
  stream(blocks: number, onBlock: () => void): Promise<void>;
  /** The same work on one block, with no stream. */
  inMemory(): unknown;
  check(): Promise<void>;
}

/** The orders' lines, of some 80 bytes each, show what a record costs whatever its size. */
const orderLines = (): object[] => orders(BLOCK_ORDERS).flatMap((order) => (order as { lines: object[] }).lines);

function blockOf({ between }: Framing, plain = orders(BLOCK_ORDERS)) {
  const type = mapwrightModel(deriveShape(plain));
  const text = plain.map((order) => JSON.stringify(order)).join(between);
  return { plain, type, list: t.array(type), text, mapper: new ObjectMapper() };
}

async function collect<T>(items: AsyncIterable<T>): Promise<T[]> {
  const all: T[] = [];
  for await (const item of items) all.push(item);
  return all;
}

type Block = ReturnType<typeof blockOf>;

function readingJson(framing: Framing, records?: object[]): Job {
  const block = blockOf(framing, records);
  return reading(framing, block, JSON.stringify(block.plain));
}

function readingXml(): Job {
  const framing = { lines: false, open: '<orders>', between: '', close: '</orders>' };
  const block = blockOf(framing);
  const mapper = new XmlMapper();
  const spell = (order: unknown): string => mapper.writeValueAsString(order, { type: block.type, rootName: 'order' });
  const text = block.plain.map(spell).join('');
  return reading(framing, { ...block, mapper, text }, framing.open + text + framing.close);
}

function readingCsv(): Job {
  const block = blockOf(FRAMINGS['JSON Lines'], orderRows(BLOCK_ORDERS * 4));
  const mapper = new CsvMapper();
  const document = mapper.writeValueAsString(block.plain, { type: block.list });
  const open = document.slice(0, document.indexOf('\n') + 1);
  const framing = { lines: false, open, between: '', close: '' };
  return reading(framing, { ...block, mapper, text: document.slice(open.length) }, document);
}

/** `document` is one block as a whole document. */
function reading(framing: Framing, { plain, type, list, text, mapper }: Block, document: string): Job {
  const whole = Buffer.from(document);
  const first = Buffer.from(framing.open + text);
  const later = Buffer.from(framing.between + text);
  async function* chunks(blocks: number): AsyncGenerator<Uint8Array> {
    for (let block = 0; block < blocks; block++) {
      const bytes = block === 0 ? first : later;
      // Copies, since a file or a socket gives fresh memory each time.
      for (let at = 0; at < bytes.length; at += CHUNK_BYTES) yield Buffer.from(bytes.subarray(at, at + CHUNK_BYTES));
    }
    yield Buffer.from(framing.close);
  }
  const records = (blocks: number) => mapper.readValues(chunks(blocks), type, { lines: framing.lines });
  const inMemory = (): unknown => mapper.readValue(whole, list);
  return {
    blockBytes: later.length,
    inMemory,
    async stream(blocks, onBlock) {
      let seen = 0;
      for await (const _ of records(blocks)) if (++seen % plain.length === 0) onBlock();
      assertAgrees('readValues', seen, blocks * plain.length);
    },
    async check() {
      assertAgrees('readValue', inMemory(), plain);
      assertAgrees('readValues', await collect(records(2)), [...plain, ...plain]);
    },
  };
}

function writing(framing: Framing): Job {
  const { plain, type, list, text, mapper } = blockOf(framing);
  const { open, between, close, lines } = framing;
  const values = mapper.fromPlain(plain, list);
  function* records(blocks: number, onBlock?: () => void): Generator<unknown> {
    for (let block = 0; block < blocks; block++) {
      yield* values;
      onBlock?.();
    }
  }
  const blockBytes = Buffer.byteLength(between + text);
  const whole = (): string => mapper.writeValueAsString(values, { type: list });
  return {
    blockBytes,
    inMemory: () => Buffer.byteLength(whole()),
    async stream(blocks, onBlock) {
      let bytes = 0;
      for await (const piece of mapper.writeValues(records(blocks, onBlock), { type, lines })) {
        bytes += Buffer.byteLength(piece);
      }
      assertAgrees('writeValues', bytes, blocks * blockBytes - between.length + open.length + close.length);
    },
    async check() {
      assertAgrees('writeValueAsString', JSON.parse(whole()), plain);
      const written = (await collect(mapper.writeValues(records(2), { type, lines }))).join('');
      const parsed = lines
        ? written
            .trimEnd()
            .split('\n')
            .map((line) => JSON.parse(line))
        : JSON.parse(written);
      assertAgrees('writeValues', parsed, [...plain, ...plain]);
    },
  };
}

/** The stream's time as a ratio to the same work in memory. The stream pauses now and then, for the other's turn. */
async function slowdown(job: Job, blocks: number, now: Clock): Promise<number> {
  let streamed = 0;
  let turns = 0;
  let inMemory = 0;
  const start = now();
  await job.stream(blocks, () => {
    if (streamed++ % BLOCKS_A_TURN !== 0) return;
    const paused = now();
    job.inMemory();
    inMemory += now() - paused;
    turns++;
  });
  return (now() - start - inMemory) / blocks / (inMemory / turns);
}

function streamCase(work: string, input: string, prepare: () => Job, settings: Settings): Case {
  const now = clockOf(settings);
  return {
    title: `${work}: ${input}`,
    check: () => prepare().check(),
    async measure() {
      const job = prepare();
      await job.check();
      const blocks = Math.ceil((settings.streamMegabytes * 1e6) / job.blockBytes);
      // The stream runs alone first, since the work in memory leaves garbage that is none of the stream's.
      await job.stream(blocks, () => {});
      const memory = peakMemory() / 1e6;
      await slowdown(job, 10 * BLOCKS_A_TURN, now);
      const value = await slowdown(job, blocks, now);
      return [
        { work, input, value, unit: '× in memory', target: { atMost: 2 } },
        { work: `${work}, peak memory`, input, value: memory, unit: 'MB', target: { atMost: 150 } },
      ];
    },
  };
}

export const row: Row = (settings) => {
  const work = (direction: string): string => `${direction} a ${settings.streamMegabytes} MB stream`;
  const json = Object.entries({ read: readingJson, write: writing }).flatMap(([direction, job]) =>
    Object.entries(FRAMINGS).map(([input, framing]) =>
      streamCase(work(direction), input, () => job(framing), settings),
    ),
  );
  const small = Object.entries(FRAMINGS).map(([input, framing]) =>
    streamCase(work('read'), `${input}, small records`, () => readingJson(framing, orderLines()), settings),
  );
  const others = Object.entries({ XML: readingXml, CSV: readingCsv }).map(([input, job]) =>
    streamCase(work('read'), input, job, settings),
  );
  return [...json, ...small, ...others];
};
