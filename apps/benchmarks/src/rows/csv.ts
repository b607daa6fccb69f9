import { CsvMapper } from '@mapwright/csv';
import papaparse from 'papaparse';
import { received } from '../documents/documents.js';
import { orderRows } from '../documents/generators.js';
import type { Row } from '../measuring/case.js';
import { contest, type Lineup } from '../measuring/contest.js';
import { declareModel, mapwrightModel } from '../models/mapwright-model.js';
import { deriveShape } from '../models/shape.js';

const TABLES: Readonly<Record<string, () => object[]>> = {
  'order lines': () => orderRows(5000),
  numbers: () =>
    Array.from({ length: 5000 }, (_, id) => ({ id, x: (id * 37) / 100, y: (1 - id) / 4, z: id % 7, ok: id % 2 === 0 })),
};

/** What can be known of rows from CSV alone: every cell is text. */
const untyped = (rows: object[]): object[] =>
  rows.map((row) => Object.fromEntries(Object.entries(row).map(([name, value]) => [name, String(value ?? '')])));

function lineups(plain: object[]): Record<'read' | 'write', Lineup> {
  const type = mapwrightModel(deriveShape([plain]), declareModel);
  const mapper = new CsvMapper();
  const value = mapper.fromPlain(plain, type);
  const write = (): string => mapper.writeValueAsString(value, { type });
  const read = (csv: string): unknown => mapper.readValue(csv, type);
  const text = received(write().trimEnd());
  return {
    read: {
      expected: untyped(plain),
      baseline: { run: () => papaparse.parse(text, { header: true }).data },
      mapwright: { run: () => read(text), meaning: untyped },
    },
    write: {
      expected: plain,
      baseline: { run: () => papaparse.unparse(plain), meaning: read },
      mapwright: { run: write, meaning: read },
    },
  };
}

const HEADINGS = {
  read: { work: 'read CSV', baseline: 'papaparse', target: { atMost: 1 } },
  write: { work: 'write CSV', baseline: 'papaparse' },
};

export const row: Row = (settings) =>
  (['read', 'write'] as const).flatMap((direction) =>
    Object.entries(TABLES).map(([input, rows]) =>
      contest({ ...HEADINGS[direction], input }, settings, () => lineups(rows())[direction]),
    ),
  );
