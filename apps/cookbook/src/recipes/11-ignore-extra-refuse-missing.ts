// The sender may add properties at any time, but must not drop one that we rely on. That is the default.

import assert from 'node:assert/strict';
import { JsonProperty, t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';

class Point {
  @JsonProperty(t.int) x!: number;
  @JsonProperty(t.int) y!: number;
}

const mapper = new ObjectMapper();
const point = mapper.readValue('{"x":1,"y":2,"z":3}', Point);
const lacking = mapper.tryReadValue('{"x":1,"z":3}', Point);

assert.deepEqual({ ...point }, { x: 1, y: 2 });
assert.ok(!lacking.ok);
assert.match(lacking.error.message, /At \/y .*a required property is missing/);
console.log(point);
console.log(lacking.error.message);
