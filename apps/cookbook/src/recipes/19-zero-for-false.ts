// A service sends 0 and 1 for a boolean. That is refused until the mapper is told that it is meant.

import assert from 'node:assert/strict';
import { JsonProperty } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';

class Stop {
  @JsonProperty(Boolean) departOnly!: boolean;
}

const json = '{"departOnly":0}';
const mapper = new ObjectMapper();

const strict = mapper.tryReadValue(json, Stop);
const stop = mapper.readValue(json, Stop, { coercion: { numberToBoolean: true } });

assert.ok(!strict.ok);
assert.equal(stop.departOnly, false);
console.log(strict.error.message);
console.log(stop);
