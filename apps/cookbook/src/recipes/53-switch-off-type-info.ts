// Our classes carry a type id. One property always holds the same subclass, and one partner wants no ids at all.

import assert from 'node:assert/strict';
import { JsonProperty, mixIn } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import { JsonTypeInfo, JsonTypeName } from '@mapwright/polymorphism';

@JsonTypeInfo({ property: 'method' })
abstract class Payment {}

@JsonTypeName('transfer')
class Transfer extends Payment {
  @JsonProperty(String) iban = 'NO93';
}

class Order {
  @JsonProperty(Payment) payment: Payment = new Transfer();
  @JsonProperty(Transfer) @JsonTypeInfo({ use: 'none' }) refund = new Transfer();
}

const mapper = new ObjectMapper();
const json = mapper.writeValueAsString(new Order());

assert.equal(json, '{"payment":{"method":"transfer","iban":"NO93"},"refund":{"iban":"NO93"}}');
assert.deepEqual(mapper.readValue(json, Order), new Order());

const forPartner = mapper.with({ mixIns: [mixIn(Payment, { class: JsonTypeInfo({ use: 'none' }) })] });

assert.equal(forPartner.writeValueAsString(new Order()), '{"payment":{"iban":"NO93"},"refund":{"iban":"NO93"}}');
console.log(json);
