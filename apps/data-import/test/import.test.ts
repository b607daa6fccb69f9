import { appendFileSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { CsvMapper } from '@mapwright/csv';
import { afterEach, beforeEach, expect, it } from 'vitest';
import { Finding } from '../src/bad-rows.js';
import { importOrders } from '../src/import-orders.js';
import { barOf } from '../src/progress-bar.js';
import { BAD_EVERY, makeSample } from '../src/sample.js';
import { readSettings } from '../src/settings.js';

let folder: string;
let path: string;

beforeEach(async () => {
  folder = mkdtempSync(join(tmpdir(), 'mapwright-'));
  path = await makeSample(folder, 3 * BAD_EVERY);
});
afterEach(() => rmSync(folder, { recursive: true }));

it('imports the good rows with every digit, and reports the others by line', async () => {
  const settings = readSettings(path);
  const shares = [];
  const result = await importOrders(settings, ({ share }) => shares.push(share));

  expect(barOf(result)).toBe(`[${'#'.repeat(30)}] 100%  14997 imported, 3 bad`);
  expect([shares.length > 10, shares.at(-1), shares]).toEqual([true, 1, shares.toSorted((a, b) => a - b)]);
  const lines = readFileSync(settings.output, 'utf8').trimEnd().split('\n');
  expect(lines).toHaveLength(14_997);
  expect(lines[0]).toBe(
    '{"id":1152921504606846977,"placedOn":"2024-02-11T00:00:00.000Z","customer":{"name":"Berg; Ola","email":"c1@example.org","postCode":"01001"},"quantity":2,"total":1.50,"paid":true,"tags":[]}',
  );
  const findings = [];
  for await (const each of new CsvMapper().readValues(readFileSync(settings.report), Finding)) findings.push(each);
  expect(findings).toMatchObject([
    { line: 5003, field: 'placedOn', problem: expect.stringMatching(/^expected.*does not exist/) },
    { line: 10_003, problem: expect.stringMatching(/^Expected a row of 9 cells, found one of 10/) },
    { line: 15_003, field: 'customer.email' },
  ]);
});

it('leaves an earlier output as it was when there are too many bad rows', async () => {
  const settings = Object.assign(readSettings(path), { maxBadRows: 1 });
  writeFileSync(settings.output, 'earlier');

  await expect(importOrders(settings, () => {})).rejects.toThrow(/more than 1 bad rows/);
  expect(readFileSync(settings.output, 'utf8')).toBe('earlier');
  expect(readdirSync(folder).sort()).toEqual(['bad-rows.csv', 'import.yaml', 'orders.csv', 'orders.jsonl']);
});

it('names a misspelled setting with its line', () => {
  appendFileSync(path, '  encodng: latin1\n');
  expect(() => readSettings(path)).toThrow(/line 13.*did you mean "encoding"/);
});

it('never writes over its input', () => {
  writeFileSync(path, 'input: a.csv\noutput: a.jsonl\nreport: ./a.csv\n');
  expect(() => readSettings(path)).toThrow(/three different files/);
});
