// A partner sends `To` or `to`, with one address or a list of them. Allow that for this property, and for no other.

import assert from 'node:assert/strict';
import { JsonFormat, JsonProperty, t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';

class Mail {
  @JsonProperty(t.array(String)) @JsonFormat({ singleValueAsArray: true, caseInsensitive: true }) to!: string[];
  @JsonProperty(t.array(String)) labels: string[] = [];
}

const mapper = new ObjectMapper();
const mail = mapper.readValue('{"To":"ada@example.org"}', Mail);

assert.deepEqual(mail.to, ['ada@example.org']);
assert.throws(() => mapper.readValue('{"to":[],"labels":"work"}', Mail), /expected an array/);
console.log(mail);
