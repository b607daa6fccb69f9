import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { t } from '@mapwright/annotations';
import { MappingError } from '@mapwright/core';
import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Bounds } from '../src/read/record.ts';
import { readRecord } from '../src/read/tokenizer.ts';
import { chunksOf, collect, mapper } from './models.ts';

const runs = (count) => ({ seed: 4180, numRuns: count * Number(process.env.PROPERTY_SCALE ?? 1) });

const pieces = [...'a1,;|\t"\' \r\n=-.[]{}é😀\ufeff', '\r\n', '""', 'sep=;', 'null', '1,234', '[1]'];
const texts = fc.array(fc.constantFrom(...pieces), { maxLength: 4 }).map((all) => all.join(''));
const doubles = fc.oneof(
  fc.double({ noNaN: true, noDefaultInfinity: true }),
  fc.integer().map((n) => (n % 99_999) / 1000),
);

/** Each is a type with its values. */
const scalars = fc.constantFrom(
  [t.string, texts],
  [t.string, texts],
  [t.int, fc.integer()],
  [t.float, doubles],
  [t.double, fc.double()],
  [t.bigint, fc.bigInt()],
  [t.decimal, fc.constantFrom('1.10', '-0.000', '1.234', '12345678901234567890.5', '1e+400')],
  [t.boolean, fc.boolean()],
  [t.date, fc.date({ noInvalidDate: true, min: new Date(0), max: new Date('9999') })],
  [t.bytes, fc.uint8Array({ maxLength: 4 })],
  [t.enum(['=a', 'b;', '']), fc.constantFrom('=a', 'b;', '')],
);

const objectOf = (members) => [
  t.object(Object.fromEntries(members.map(([name, [type]]) => [name, type]))),
  fc.record(Object.fromEntries(members.map(([name, [, values]]) => [name, values])), { noNullPrototype: true }),
];
const membersOf = (types) =>
  fc.uniqueArray(fc.tuple(fc.constantFrom('id', 'Id', 'a b', '@c', 'd,e', 'f;g', 'é', '"', ' h'), types), {
    minLength: 1,
    maxLength: 4,
    selector: ([name]) => name,
  });

const { type: types } = fc.letrec((tie) => ({
  type: fc.oneof(
    { maxDepth: 3, depthSize: 'small' },
    { arbitrary: scalars, weight: 4 },
    tie('type').map(([type, values]) => [t.nullable(type), fc.option(values)]),
    tie('type').map(([type, values]) => [t.array(type), fc.array(values, { maxLength: 3 })]),
    tie('type').map(([type, values]) => [
      t.record(type),
      fc.dictionary(texts, values, { maxKeys: 2, noNullPrototype: true }),
    ]),
    membersOf(tie('type')).map(objectOf),
  ),
}));

const tables = membersOf(types)
  .map(objectOf)
  .chain(([type, values]) => fc.array(values, { maxLength: 4 }).map((rows) => ({ type, rows })));

const options = fc.record(
  {
    delimiter: fc.constantFrom(',', ';', '\t', '|', ' ', ':'),
    decimal: fc.constantFrom('.', ','),
    header: fc.boolean(),
    escapeFormulas: fc.boolean(),
    encoding: fc.constantFrom('utf-8-bom', 'latin1'),
  },
  { requiredKeys: [] },
);

describe('for a random model, rows and options', () => {
  it('what is written reads back equal, whole and streamed, unless an empty row or object is refused', async () => {
    let refused = 0;
    const property = fc.asyncProperty(
      tables,
      options,
      fc.integer({ min: 1, max: 40 }),
      async ({ type, rows }, given, size) => {
        const own = mapper.with(given);
        let bytes: Uint8Array;
        try {
          bytes = own.writeValueAsBytes(rows, { type: t.array(type) });
        } catch (error) {
          assert.ok(
            error instanceof MappingError && error.issues.every(({ message }) => /cells are empty/.test(message)),
            error,
          );
          refused++;
          return;
        }
        assert.deepEqual(own.readValue(bytes, t.array(type)), rows);
        assert.deepEqual(await collect(own.readValues(chunksOf(bytes, size), type)), rows);
        assert.equal((await collect(own.writeValues(rows, { type }))).join(''), Buffer.from(bytes).toString());
        // Another parser finds a table in it, with no cell that a spreadsheet would run.
        const delimiter = given.delimiter ?? (given.decimal === ',' ? ';' : ',');
        for (const cell of parse(bytes, { delimiter, bom: true }).flat()) {
          assert.ok(given.escapeFormulas === false || !/^\s*[=+@-]/.test(cell) || /^-[\d.,e+-]+$/.test(cell), cell);
        }
      },
    );
    await fc.assert(property, runs(400));
    expect(refused).toBeLessThan(runs(40).numRuns);
  });
});

describe('the tokenizer', () => {
  it('agrees with csv-parse on random text, in what it reads and what it refuses', () => {
    const units = fc.constantFrom('a', 'bc', ',', ',', '"', '""', '\n', '\r\n', '\r', '"x"', '"y,\n"');
    const property = fc.property(fc.array(units, { maxLength: 12 }), (all) => {
      const text = all.join('');
      const ours = [];
      for (let at = 0; at < text.length; at = ours.at(-1).end)
        ours.push(readRecord(new Bounds(text), at, { delimiter: ',' }, true));
      let theirs: string[][] | undefined;
      try {
        theirs = parse(text, { relax_column_count: true, record_delimiter: ['\r\n', '\n', '\r'] });
      } catch (error) {
        // A quote inside an unquoted cell is text to a spreadsheet, and to us.
        fc.pre(error.code !== 'INVALID_OPENING_QUOTE');
      }
      const cells = ours.map((record) => record.cells().map((cell) => cell ?? ''));
      assert.deepEqual(ours.some(({ fault }) => fault) ? undefined : cells, theirs);
    });
    fc.assert(property, runs(2000));
  });

  const folder = dirname(createRequire(import.meta.url).resolve('csv-spectrum'));
  // That one's expected file has other values than its input.
  const names = readdirSync(join(folder, 'csvs')).filter((name) => name !== 'location_coordinates.csv');

  it.each(names)('reads %s of csv-spectrum', (name) => {
    const expected = JSON.parse(readFileSync(join(folder, 'json', name.replace('.csv', '.json')), 'utf8'));
    expect(mapper.readValue(readFileSync(join(folder, 'csvs', name)), t.array(t.record(String)))).toEqual(expected);
  });
});
