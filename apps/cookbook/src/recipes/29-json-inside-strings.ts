// A queue delivers each message as a string that itself holds JSON.

import assert from 'node:assert/strict';
import { JsonProperty, t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';

class Message {
  @JsonProperty(String) foo!: string;
}

const Batch = t.array(t.embedded(Message));
const json = String.raw`["{\"foo\":\"bar\"}"]`;

const mapper = new ObjectMapper();
const messages = mapper.readValue(json, Batch);

assert.ok(messages[0] instanceof Message);
assert.equal(messages[0].foo, 'bar');
assert.equal(mapper.writeValueAsString(messages, { type: Batch }), json);
console.log(messages);
