import { t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import { assertAgrees } from '../measuring/agreement.js';
import type { Row } from '../measuring/case.js';
import { peakMemory } from '../measuring/peak-memory.js';

/** A document whose one declared property comes after so many undeclared `{}`s. It is made in place, with no garbage. */
function documentWith(count: number): Buffer {
  const [head, tail] = ['{"undeclared":[', '{}],"id":7}'];
  const bytes = Buffer.alloc(head.length + 3 * count + tail.length);
  bytes.fill('{},', bytes.write(head));
  bytes.write(tail, bytes.length - tail.length);
  return bytes;
}

export const row: Row = () => {
  const [mapper, type] = [new ObjectMapper(), t.object({ id: t.int })];
  const read = (bytes: Buffer): void => assertAgrees('Mapwright', mapper.readValue(bytes, type), { id: 7 });
  const [work, input] = ['memory to skip undeclared input', '30 MB of {}'];
  return [
    {
      title: `${work}: ${input}`,
      check: () => read(documentWith(1000)),
      measure() {
        const bytes = documentWith(1e7);
        const before = process.memoryUsage.rss();
        read(bytes);
        return [{ work, input, value: (peakMemory() - before) / 1e6, unit: 'MB', target: { atMost: 10 } }];
      },
    },
  ];
};
