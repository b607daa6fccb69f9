import { t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';

const mapper = new ObjectMapper();
const RUNS = { seed: 64, numRuns: 300 };

describe('a long integer', () => {
  const readsExactly = (list) => expect(mapper.readValue(`[${list}]`, t.array(t.bigint))).toEqual(list);

  it('is exact on either side of each power of two and of ten', () => {
    const powers = Array.from({ length: 40 }, (_, index) => [2n ** BigInt(40 + index), 10n ** BigInt(index)]).flat();
    readsExactly(powers.flatMap((power) => [power - 1n, power, power + 1n, -power - 1n]));
  });

  it('is exact wherever its halves fall', () => {
    const lower = fc.oneof(fc.bigInt(0n, 2n ** 32n - 1n), fc.constantFrom(0n, 1n, 2n ** 31n, 2n ** 32n - 1n));
    const integers = fc.tuple(fc.bigInt(-(2n ** 33n), 2n ** 33n), lower).map(([high, low]) => high * 2n ** 32n + low);
    fc.assert(
      fc.property(fc.array(integers, { minLength: 10 }), (list) => void readsExactly(list)),
      RUNS,
    );
  });

  it('stays text inside a string', () => {
    const digits = '12345678901234567890';
    const strings = [digits, `a ${digits} b`, `[${digits}]`, `:${digits} ,`, `${digits}.5`, `1.${digits}`];
    expect(mapper.readTree(`[${digits},${JSON.stringify(strings)}]`)).toEqual([BigInt(digits), strings]);
  });
});

describe('a fraction that a double would lose', () => {
  const LOSSY = [
    '1.0000000000000001',
    '0.99999999999999999',
    '-123456789012345.001',
    '10000000000000001e-16',
    '0.10000000000000001E1',
    '1e-400',
    '-2.5E-0400',
  ];
  // Runs of every length, so that the search for long ones meets the number in every state.
  const neighbours = fc.array(fc.stringMatching(/^(\d{1,40}|[\d.]{1,20}|[a-f\d-]{1,9}|é)$/), { maxLength: 6 });

  it.each([
    ['t.int', t.int],
    ['t.bigint', t.bigint],
  ])('is refused by %s whatever stands around it', (_name, type) => {
    const refused = (number, before, after) => {
      const text = `[${JSON.stringify(before)},${number},${JSON.stringify(after)}]`;
      const { error } = mapper.tryReadValue(text, t.tuple(t.array(String), type, t.array(String)));
      expect(error?.issues).toMatchObject([{ code: 'invalid-value', pointer: '/1' }]);
    };
    fc.assert(fc.property(fc.constantFrom(...LOSSY), neighbours, neighbours, refused), RUNS);
  });

  it.each(['1-', '-', 'e-', '1e-', '1.', '.'])('is refused right after a string that ends in %j', (end) => {
    for (const number of LOSSY) {
      const { error } = mapper.tryReadValue(`{"${end}":${number}}`, t.record(t.int));
      expect(error?.issues).toMatchObject([{ code: 'invalid-value' }]);
    }
  });

  it.each(['1,', '1.0,', '123456789012345,', '1.0000000000000,', '          1,'])(
    'is refused after thousands of %j',
    (item) => {
      for (const count of [1023, 1024, 1025, 8191, 8192, 8193]) {
        for (const type of [t.int, t.bigint]) {
          const { error } = mapper.tryReadValue(`[${item.repeat(count)}${LOSSY[0]}]`, t.array(type));
          expect(error?.issues).toMatchObject([{ pointer: `/${count}` }]);
        }
      }
    },
  );
});
