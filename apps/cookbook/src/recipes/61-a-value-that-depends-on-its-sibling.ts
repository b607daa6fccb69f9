// An amount is in cents in the program. On the wire it has as many decimals as the currency beside it calls for.

import assert from 'node:assert/strict';
import { JsonDeserialize, JsonProperty, JsonSerialize, t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';

const scale = (currency: string): number => (currency === 'JPY' ? 1 : 100);

class Price {
  @JsonProperty(t.int)
  @JsonSerialize({ using: (minor: number, { owner }) => minor / scale(owner.currency) })
  @JsonDeserialize({ using: (_input, { read, ownerInput }) => Math.round(read(t.number) * scale(ownerInput.currency)) })
  amount!: number;

  @JsonProperty(String) currency!: string;
}

const json = '[{"amount":12.5,"currency":"EUR"},{"amount":1250,"currency":"JPY"}]';
const mapper = new ObjectMapper();
const prices = mapper.readValue(json, t.array(Price));

assert.deepEqual(
  prices.map(({ amount }) => amount),
  [1250, 1250],
);
assert.equal(mapper.writeValueAsString(prices), json);
console.log(prices);
