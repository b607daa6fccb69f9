import { YamlMapper } from '@mapwright/yaml';
import { dump, load } from 'js-yaml';
import { type Document, FEED, received } from '../documents/documents.js';
import { orders } from '../documents/generators.js';
import type { Row } from '../measuring/case.js';
import { contest, type Lineup } from '../measuring/contest.js';
import { mapwrightModel } from '../models/mapwright-model.js';
import { deriveShape } from '../models/shape.js';

const ORDERS: Document = { name: 'orders', samples: () => [{ orders: orders(500) }] };

function lineups([plain]: unknown[]): Record<'read' | 'write', Lineup> {
  const type = mapwrightModel(deriveShape([plain]));
  const mapper = new YamlMapper();
  const value = mapper.fromPlain(plain, type);
  const write = (): string => mapper.writeValueAsString(value, { type });
  const text = received(write());
  const meaning = (yaml: string): unknown => load(yaml);
  return {
    read: {
      expected: plain,
      baseline: { run: () => load(text) },
      mapwright: { run: () => mapper.readValue(text, type) },
    },
    write: {
      expected: plain,
      // The same work as Mapwright's: it neither looks for repeated objects nor folds long lines.
      baseline: { run: () => dump(plain, { noRefs: true, lineWidth: -1 }), meaning },
      mapwright: { run: write, meaning },
    },
  };
}

const HEADINGS = {
  read: { work: 'read YAML', baseline: 'js-yaml load', target: { atMost: 1.5 } },
  write: { work: 'write YAML', baseline: 'js-yaml dump' },
};

export const row: Row = (settings) =>
  (['read', 'write'] as const).flatMap((direction) =>
    [ORDERS, FEED].map(({ name, samples }) =>
      contest({ ...HEADINGS[direction], input: name }, settings, () => lineups(samples())[direction]),
    ),
  );
