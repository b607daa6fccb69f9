// A test needs to know that product is there and is the string "foobar", and that one part of the response equals
// an expected instance.

import assert from 'node:assert/strict';
import { JsonCreator, JsonProperty, t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';

@JsonCreator(['amount', 'currency'])
class Price {
  @JsonProperty(t.decimal) amount: string;
  @JsonProperty(String) currency: string;

  constructor(amount: string, currency: string) {
    this.amount = amount;
    this.currency = currency;
  }
}

const response = '{"product":"foobar","offers":[{"price":{"amount":9.90,"currency":"EUR"}}]}';
const mapper = new ObjectMapper();

// This throws if the property is missing, is no string, or is another string.
const product = mapper.readValue(response, t.literal('foobar'), { at: '/product' });
const price = mapper.readValue(response, Price, { at: '/offers/0/price' });

assert.deepEqual(price, new Price('9.90', 'EUR'));
assert.throws(() => mapper.readValue('{"product":7}', t.literal('foobar'), { at: '/product' }), /expected "foobar"/);
console.log(product, price);
