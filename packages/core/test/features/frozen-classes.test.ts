import { JsonAfterRead, JsonCreator, JsonProperty, t } from '@mapwright/annotations';
import { MappingError, ObjectMapper } from '@mapwright/core';
import { describe, expect, it } from 'vitest';
import { failureOf, issuesOf } from '../../../../testing/failures.ts';

@JsonCreator('object')
class Money {
  @JsonProperty(t.decimal) amount;
  @JsonProperty('ccy', { type: t.optional(String) }) currency;
  constructor({ amount, currency = 'EUR' }) {
    Object.freeze(Object.assign(this, { amount, currency }));
  }
}

const mapper = new ObjectMapper();

describe('a frozen class', () => {
  it('is read through its creator, with its defaults', () => {
    const money = mapper.readValue('{"amount":5.10}', Money);
    expect(Object.isFrozen(money)).toBe(true);
    expect(mapper.writeValueAsString(money)).toBe('{"amount":5.10,"ccy":"EUR"}');
  });

  it('says that a member outside the creator cannot be set', () => {
    class Stiff {
      @JsonProperty(t.int) count = 0;
      constructor() {
        Object.freeze(this);
      }
    }
    const { issues } = failureOf(MappingError, () => mapper.readValue('{"count":1}', Stiff));
    expect(issues).toMatchObject([
      { code: 'immutable', pointer: '/count', message: expect.stringContaining('@JsonCreator') },
    ]);
  });

  it('may freeze itself after reading', () => {
    class Late {
      @JsonProperty(t.int) count = 0;
      @JsonAfterRead() seal() {
        Object.freeze(this);
      }
    }
    const late = mapper.readValue('{"count":1}', Late);
    expect([late.count, Object.isFrozen(late)]).toEqual([1, true]);
  });

  it('refuses an update, but is replaced by one to its owner', () => {
    class Order {
      @JsonProperty(Money) total = new Money({ amount: '1' });
    }
    expect(issuesOf(() => mapper.updateValue(new Order().total, '{"amount":2}'))).toEqual(['immutable /amount']);
    expect(mapper.updateValue(new Order(), '{"total":{"amount":2}}').total.amount).toBe('2');
  });
});

describe('a class with #private fields behind getters', () => {
  @JsonCreator(['id'])
  class Ticket {
    #id;
    #secret = 's';
    constructor(id) {
      this.#id = id;
    }
    @JsonProperty(t.int) get id() {
      return this.#id;
    }
  }

  it('is read through its creator and written through its getters', () => {
    expect(mapper.toPlain(mapper.readValue('{"id":1,"secret":"x"}', Ticket))).toEqual({ id: 1 });
  });

  it('accepts an update only if it changes nothing that the creator set', () => {
    expect(mapper.updateValue(new Ticket(1), '{"id":1}').id).toBe(1);
    expect(issuesOf(() => mapper.updateValue(new Ticket(1), '{"id":2}'))).toEqual(['immutable /id']);
  });
});
