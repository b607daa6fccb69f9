// The document nests two values in objects that mean nothing to us. One flat class should hold both.

import assert from 'node:assert/strict';
import { JsonPath, JsonProperty, t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';

class Flat {
  @JsonProperty(t.int) @JsonPath('E1', 'a') a!: number;
  @JsonProperty(t.int) @JsonPath('E1', 'E2', 'b') b!: number;
}

const json = '{"E1":{"a":1,"E2":{"b":2}}}';

const mapper = new ObjectMapper();
const flat = mapper.readValue(json, Flat);

assert.deepEqual({ ...flat }, { a: 1, b: 2 });
assert.equal(mapper.writeValueAsString(flat), json);
console.log(flat);
