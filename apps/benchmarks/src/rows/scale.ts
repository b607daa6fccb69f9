import type { TypeLike } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import { UrlEncodedMapper } from '@mapwright/urlencoded';
import { XmlMapper } from '@mapwright/xml';
import { received } from '../documents/documents.js';
import { orders } from '../documents/generators.js';
import { assertAgrees } from '../measuring/agreement.js';
import type { Case, Row, Settings } from '../measuring/case.js';
import { peakMemory } from '../measuring/peak-memory.js';
import { race } from '../measuring/race.js';
import { mapwrightModel } from '../models/mapwright-model.js';
import { deriveShape } from '../models/shape.js';

const COMMON = { unit: '× a tenth of it', target: { atMost: 12 } };

interface Format {
  /** The value that is written for `plain`. */
  adopt(plain: unknown): unknown;
  read(text: string): unknown;
  write(value: unknown): string;
}

type Mapper = Pick<ObjectMapper, 'fromPlain' | 'writeValueAsString'> & {
  readValue(text: string, type: TypeLike): unknown;
};

const batch = (count: number): object => ({ orders: orders(count) });

function formatOf(mapper: Mapper): Format {
  const type = mapwrightModel(deriveShape([batch(100)]));
  return {
    adopt: (plain) => mapper.fromPlain(plain, type),
    read: (text) => mapper.readValue(text, type),
    write: (value) => mapper.writeValueAsString(value, { type }),
  };
}

const BARE_JSON: Format = { adopt: (plain) => plain, read: JSON.parse, write: JSON.stringify };

/** Reading and writing `count` orders, checked by a round trip. */
function runs(format: Format, count: number): Record<'read' | 'write', () => unknown> {
  const plain = batch(count);
  const value = format.adopt(plain);
  const text = received(format.write(value));
  assertAgrees('The round trip', format.read(text), plain);
  return { read: () => format.read(text), write: () => format.write(value) };
}

function timeCase(input: string, mapper: Mapper, settings: Settings): Case {
  const { orderCount } = settings;
  return {
    title: `10× the input, time: ${input}`,
    check: () => void runs(formatOf(mapper), orderCount),
    measure() {
      const formats = input === 'JSON' ? [formatOf(mapper), BARE_JSON] : [formatOf(mapper)];
      const sized = formats.flatMap((format) => [runs(format, orderCount), runs(format, orderCount * 10)]);
      return (['read', 'write'] as const).map((direction) => {
        const times = race(
          sized.map((run) => run[direction]),
          settings,
        );
        const growth = (index: number): number => (times[index + 1] as number) / (times[index] as number);
        const peers = formats.length > 1 ? { 'bare JSON': growth(2) } : undefined;
        return { ...COMMON, work: `${direction} 10× the input`, input, value: growth(0), peers };
      });
    },
  };
}

function memoryCase(input: string, mapper: Mapper, { orderCount }: Settings): Case {
  return {
    title: `10× the input, memory: ${input}`,
    // So that the peak follows what is live, and not how much garbage V8 happens to let pile up.
    nodeFlags: ['--max-semi-space-size=1', '--heap-growing-percent=10'],
    measure() {
      const format = formatOf(mapper);
      const roundTrip = (count: number): unknown => format.read(format.write(format.adopt(batch(count))));
      // So that the compiler's own memory is in the starting figure.
      for (let i = 0; i < 100; i++) roundTrip(10);
      const start = process.memoryUsage.rss();
      const growth = (count: number): number => {
        roundTrip(count);
        return peakMemory() - start;
      };
      // A few megabytes come and go with the collector, so the smaller figure must be large beside them.
      const count = orderCount * 3;
      const small = growth(count);
      return [{ ...COMMON, work: 'memory for 10× the input', input, value: growth(count * 10) / small }];
    },
  };
}

export const row: Row = (settings) =>
  Object.entries({
    JSON: new ObjectMapper(),
    XML: new XmlMapper({ rootName: 'root' }),
    'query string': new UrlEncodedMapper(),
  }).flatMap(([input, mapper]) => [timeCase(input, mapper, settings), memoryCase(input, mapper, settings)]);
