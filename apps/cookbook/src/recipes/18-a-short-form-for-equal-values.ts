// On a day without movement, four equal prices are sent as one, "all". Both forms must read into an immutable
// class, and 5.00 must not become 5.

import assert from 'node:assert/strict';
import { JsonBeforeRead, JsonCreator, JsonProperty, JsonSerialize, t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';

@JsonCreator(['open', 'low', 'high', 'close'])
@JsonSerialize({
  using: (day: Prices, context) => (day.flat ? { all: context.write(day.open, t.decimal) } : context.write(day)),
})
class Prices {
  @JsonProperty(t.decimal) readonly open: string;
  @JsonProperty(t.decimal) readonly low: string;
  @JsonProperty(t.decimal) readonly high: string;
  @JsonProperty(t.decimal) readonly close: string;

  constructor(open: string, low: string, high: string, close: string) {
    this.open = open;
    this.low = low;
    this.high = high;
    this.close = close;
    Object.freeze(this);
  }

  get flat(): boolean {
    return [this.low, this.high, this.close].every((price) => price === this.open);
  }

  @JsonBeforeRead()
  static expand({ all }: { all?: unknown }): object | undefined {
    return all === undefined ? undefined : { open: all, low: all, high: all, close: all };
  }
}

const mapper = new ObjectMapper();

for (const json of ['{"all":5.00}', '{"open":5.00,"low":4.90,"high":5.20,"close":5.10}']) {
  const prices = mapper.readValue(json, Prices);
  assert.equal(prices.open, '5.00');
  assert.equal(mapper.writeValueAsString(prices), json);
  console.log(json, '↔', prices);
}
