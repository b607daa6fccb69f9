import { JsonCreator, JsonDeserialize, JsonProperty, JsonSerialize, JsonUnwrapped, t } from '@mapwright/annotations';
import { createModule, ObjectMapper } from '@mapwright/core';
import { describe, expect, it } from 'vitest';

const mapper = new ObjectMapper();

class Price {
  @JsonProperty(String) currency = 'EUR';
  @JsonProperty(t.int) @JsonSerialize({ using: (amount, { owner }) => `${amount} ${owner.currency}` }) amount = 5;
}

describe("a serializer's owner", () => {
  it('is the object that has the property, unwrapped or a copy too', () => {
    class Offer {
      @JsonProperty(Price) @JsonUnwrapped() price = new Price();
      @JsonProperty(String) @JsonSerialize({ using: (_value, { owner }) => owner.constructor.name }) by = '';
    }
    expect(mapper.writeValueAsString(new Offer())).toBe('{"currency":"EUR","amount":"5 EUR","by":"Offer"}');
    expect(mapper.writeValueAsString({ currency: 'USD', amount: 1 }, { type: Price })).toContain('"1 USD"');
  });

  it('lies beyond lists and maps, and is missing at the root', () => {
    class Log {
      name = 'log';
      @JsonProperty(t.map(t.int, t.array(t.record(Date)))) days = new Map([[1, [{ a: new Date(0) }]]]);
    }
    const modules = [createModule({ serializers: [[Date, (_date, { owner }) => owner?.name ?? 'none']] })];
    expect(mapper.writeValueAsString(new Log(), { modules })).toBe('{"days":{"1":[{"a":"log"}]}}');
    expect(mapper.writeValueAsString([new Date(0)], { modules })).toBe('["none"]');
  });
});

describe("a deserializer's context", () => {
  const seen = (_input, { owner, ownerInput }) => ({ owner, ownerInput });

  it('has the owner, and all of its input as it came', () => {
    class Order {
      @JsonProperty(t.array(Date)) days;
      @JsonProperty(t.any) @JsonDeserialize({ using: seen }) probe;
    }
    const input = { days: ['2024-05-01'], probe: 1, later: { a: 1 } };
    const [order] = mapper.readValue(JSON.stringify([input]), t.array(Order));
    expect(order.probe.owner).toBe(order);
    expect(order.probe.ownerInput).toEqual(input);
    expect(mapper.updateValue(order, JSON.stringify(input)).probe).toEqual({ owner: order, ownerInput: input });
  });

  it("has only the input for a creator's argument, and neither at the root", () => {
    @JsonCreator(['probe'])
    class Fixed {
      @JsonProperty(t.any) @JsonDeserialize({ using: seen }) probe;
      constructor(probe) {
        this.probe = probe;
      }
    }
    expect(mapper.readValue('{"probe":1}', Fixed).probe).toEqual({ owner: undefined, ownerInput: { probe: 1 } });
    const modules = [createModule({ deserializers: [[Date, seen]] })];
    expect(mapper.readValue('1', Date, { modules })).toEqual({ owner: undefined, ownerInput: undefined });
  });

  it("has the nearest owner for a module's deserializer in a list", () => {
    const modules = [createModule({ deserializers: [[Date, (day, { ownerInput }) => `${ownerInput.month}-${day}`]] })];
    const type = t.object({ inner: t.object({ days: t.array(Date) }), days: t.array(Date) });
    const read = mapper.readValue('{"inner":{"days":[1],"month":5},"days":[2],"month":6}', type, { modules });
    expect(read).toEqual({ inner: { days: ['5-1'] }, days: ['6-2'] });
  });
});
