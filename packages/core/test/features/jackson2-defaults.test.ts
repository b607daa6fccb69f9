import { JsonProperty, t } from '@mapwright/annotations';
import { jackson2Defaults, ObjectMapper } from '@mapwright/core';
import { describe, expect, it } from 'vitest';
import { issuesOf } from '../../../../testing/failures.ts';

class Order {
  @JsonProperty(t.int) count = 0;
  @JsonProperty(Boolean) paid = false;
  @JsonProperty(String) code = '';
  @JsonProperty(t.nullable(Date)) placed = null;
}

const mapper = new ObjectMapper(jackson2Defaults);

describe('jackson2Defaults', () => {
  it('coerces scalars', () => {
    expect({ ...mapper.readValue('{"count":"5","paid":1,"code":7.50,"placed":""}', Order) }).toEqual({
      count: 5,
      paid: true,
      code: '7.50',
      placed: null,
    });
  });

  it('refuses unknown properties, and does not cut a fraction', () => {
    expect(issuesOf(() => mapper.readValue('{"count":1.5,"other":1}', Order))).toEqual([
      'invalid-value /count',
      'unknown-property /other',
    ]);
  });

  it.each(['1500', '"1500"', '"1970-01-01T00:00:01.500+00:00"', '"1970-01-01T00:00:01.500+0000"'])(
    'reads the date %s and writes milliseconds',
    (text) => {
      expect(mapper.writeValueAsString(mapper.readValue(text, Date))).toBe('1500');
    },
  );

  it('is frozen, and yields to later options', () => {
    expect(Object.isFrozen(jackson2Defaults)).toBe(true);
    expect(mapper.readValue('{"other":1}', Order, { unknownProperties: 'ignore' })).toStrictEqual(new Order());
  });
});
