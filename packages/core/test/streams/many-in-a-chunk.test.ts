import { t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { chunksOf, drain, User, user } from './sources.ts';

const mapper = new ObjectMapper();

/** All that comes of a text in chunks of one size, with each skipped record's message in its place. */
async function outcome(text, size, type, options) {
  const seen = [];
  const onError = (error) => void seen.push(error.message);
  try {
    for await (const value of mapper.readValues(chunksOf(text, size), type, { ...options, onError })) seen.push(value);
  } catch (error) {
    seen.push(`thrown: ${error.message}`);
  }
  return seen;
}

describe('records that come in one chunk', () => {
  const RECORDS = [
    ...['{"a":1}', '{"a":2,"b":[{"a":3},{"a":4}]}', '{"a":"},{\\"a\\":"}', ' {"a":5.10}\r', '{"a":{"2":1,"1":2}}'],
    ...['{"a":12345678901234567890}', '{"a":1.00000000000000001}', '{"a":1e-400}', '{"a":1,"a":2}', 'null', '7', '"s"'],
    ...['{"a":1,"deep":[[[[[[[[1]]]]]]]]}', `{"a":1,"long":"${'x'.repeat(60)}"}`, '[{"a":1}]'],
  ];
  const MALFORMED = ['', '{"a":[1', '2]}', '{"a":1},{"a":2}', '1,2', '"open', 'shut"', '1],[2', '{"a" 1}'];
  const types = fc
    .constantFrom(t.int, t.bigint, t.decimal, t.raw, t.any, t.map(String, t.int))
    .map((a) => t.object({ a }));
  const options = fc.constantFrom(
    {},
    { duplicateKeys: 'fail' },
    { limits: { maxDepth: 3 } },
    { limits: { maxDocumentLength: 50 } },
    { limits: { maxNumberLength: 5 } },
  );
  const records = fc.oneof(
    fc.array(fc.constantFrom(...RECORDS), { minLength: 4 }),
    fc.array(fc.constantFrom(...RECORDS, ...MALFORMED), { minLength: 4 }),
  );

  it.each([
    ['an array', (all) => `[${all.join(',')}]`, false],
    ['lines', (all) => `${all.join('\n')}\n`, true],
  ])('give what they give one by one, as %s', async (_name, join, lines) => {
    const property = fc.asyncProperty(records, types, options, async (all, type, more) => {
      const [single, ...others] = await Promise.all(
        [1, 60, 10_000].map((size) => outcome(join(all), size, type, { ...more, lines })),
      );
      for (const other of others) expect(other).toEqual(single);
    });
    await fc.assert(property, { seed: 16, numRuns: 150 });
  });

  it('are not joined or parted where two malformed lines would make up for each other', async () => {
    const seen = await outcome('0\n[1\n2]\n3,4,5\n6\n', 100, t.any, { lines: true });
    expect(seen.map((each) => (typeof each === 'string' ? 'refused' : each))).toEqual([
      0,
      'refused',
      'refused',
      'refused',
      6,
    ]);
  });

  it('come in order to calls that do not wait for each other', async () => {
    const text = '{"id":0}\n{"id":1}\n{"id":2}\n{"id":"x"}\n{"id":4}\n{"id":5}\n{"id":6}\n';
    for (const awaited of [0, 1, 2, 3, 4]) {
      const stream = mapper.readValues(text, User, { onError: async () => {} });
      const results = [];
      while (results.length < awaited) results.push(await stream.next());
      results.push(...(await Promise.all(Array.from({ length: 8 - awaited }, () => stream.next()))));
      expect(results.map(({ value }) => value?.id)).toEqual([0, 1, 2, 4, 5, 6, undefined, undefined]);
    }
  });

  it('reach workers that share the stream in order', async () => {
    const stream = mapper.readValues('[0,1,2,3,4,5,6,7]', t.int);
    const seen = [(await stream.next()).value];
    const work = async () => {
      for (let next = await stream.next(); !next.done; next = await stream.next()) seen.push(next.value);
    };
    await Promise.all([work(), work(), work()]);
    expect(seen).toEqual([0, 1, 2, 3, 4, 5, 6, 7]);
  });

  it('are not taken for promises if they have a then method', async () => {
    class Step extends User {
      // biome-ignore lint/suspicious/noThenProperty: that is the case
      then(resolve) {
        resolve('awaited');
      }
    }
    const { values } = await drain(mapper.readValues('[{"id":0},{"id":1},{"id":2},{"id":3}]', Step));
    expect(values.map(({ id }) => id)).toEqual([0, 1, 2, 3]);
  });

  it('end at the first bad one, and give nothing after it', async () => {
    const stream = mapper.readValues('[{"id":0},{"id":1},{"id":2},{"id":"x"},{"id":4},{"id":5}]', User);
    expect(await drain(stream)).toMatchObject({ values: [user(0), user(1), user(2)], error: { index: 3 } });
    expect(await stream.next()).toEqual({ done: true, value: undefined });
  });
});
