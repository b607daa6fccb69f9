// A proxy changes the one property that it knows. All the others must go on as they came.

import assert from 'node:assert/strict';
import { JsonAnyGetter, JsonAnySetter, JsonProperty, t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';

class Order {
  @JsonProperty(String) status!: string;
  @JsonAnyGetter() @JsonAnySetter(t.raw) rest = new Map<string, string>();
}

const mapper = new ObjectMapper();
const order = mapper.readValue('{"status":"new","total":9.90,"tags":["gift"]}', Order);
order.status = 'paid';
const json = mapper.writeValueAsString(order);

assert.equal(json, '{"status":"paid","total":9.90,"tags":["gift"]}');
console.log(json);
