// Part of a document is someone else's business. It must come out as it went in, down to the last zero.

import assert from 'node:assert/strict';
import { JsonProperty, t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';

class Envelope {
  @JsonProperty(t.raw) bar!: string;
  @JsonProperty(t.array(t.raw)) more!: string[];
}

const json = '{"bar":{"A":1.10},"more":[1e3,"\\u0041",[ true ]]}';

const mapper = new ObjectMapper();
const envelope = mapper.readValue(json, Envelope);

assert.equal(envelope.bar, '{"A":1.10}');
assert.deepEqual(envelope.more, ['1e3', '"\\u0041"', '[ true ]']);
assert.equal(mapper.writeValueAsString(envelope), json);
console.log(envelope);
