import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { contest } from '../src/measuring/contest.js';
import { casesOf, FILE_ROWS, ROW_NAMES } from '../src/rows/rows.js';

const settings = { files: [], rounds: 1, cpuTime: false, streamMegabytes: 1, orderCount: 20 };

async function expectAgreement(row, files = []) {
  const cases = (await casesOf(row, { ...settings, files })).filter(({ check }) => check);
  expect(cases).not.toEqual([]);
  for (const { title, check } of cases) await expect((async () => check())(), title).resolves.toBeUndefined();
}

describe('the contenders agree', () => {
  const folder = mkdtempSync(join(tmpdir(), 'mapwright-'));
  const file = join(folder, 'awkward.json');
  writeFileSync(
    file,
    String.raw`[
      {"id": 9007199254740993, "a_b": 1, "aB": 2.5, "it's \"x\"": null, "mixed": 1, "byId": {"7": {"n": 1}}, "none": {}},
      {"id": 2, "a_b": 1, "aB": 3, "it's \"x\"": "é", "mixed": [true], "byId": {}, "grid": [[{"x": 1}], []]}
    ]`,
  );
  afterAll(() => rmSync(folder, { recursive: true }));

  it.each(ROW_NAMES.filter((row) => row !== 'size' && row !== 'type-check'))('in the %s row', (row) =>
    expectAgreement(row),
  );

  it.each(FILE_ROWS)('in the %s row on a file with awkward keys and values', (row) => expectAgreement(row, [file]));
});

it('refuses to time a contender whose result differs', () => {
  const exact = { run: () => ({ id: 9007199254740993n }) };
  const rounding = { run: () => ({ id: 9007199254740992 }) };
  const { measure } = contest({ work: 'read', input: 'id', baseline: 'exact' }, settings, () => ({
    expected: exact.run(),
    baseline: exact,
    mapwright: exact,
    peers: { rounding },
  }));

  expect(measure).toThrow('rounding gives a different result');
});
