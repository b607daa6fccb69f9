// An order's customer goes over the wire as an id, and is looked up in the application's own store on reading.

import assert from 'node:assert/strict';
import { JsonIdentityInfo, JsonIdentityReference, JsonProperty, t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';

@JsonIdentityInfo({ generator: 'property' })
class Customer {
  @JsonProperty(t.int) id = 7;
  @JsonProperty(String) name = 'Ada';
}

class Order {
  @JsonProperty(Customer) @JsonIdentityReference() customer!: Customer;
}

const customers = new Map([[7, new Customer()]]);
const mapper = new ObjectMapper({ resolveId: (id: number) => customers.get(id) });
const order = mapper.readValue('{"customer":7}', Order);

assert.equal(order.customer, customers.get(7));
assert.equal(mapper.writeValueAsString(order), '{"customer":7}');
assert.throws(() => mapper.readValue('{"customer":8}', Order), /no Customer has this id/);
console.log(order);
