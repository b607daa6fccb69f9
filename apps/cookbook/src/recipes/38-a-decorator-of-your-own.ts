// A team puts the same three decorators on many fields, and wants one word for them.

import assert from 'node:assert/strict';
import { compose, JsonAlias, JsonInclude, JsonProperty, t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';

const Serial = (name: string) =>
  compose(JsonProperty(t.nullable(String), { name }), JsonAlias(name.toUpperCase()), JsonInclude('non-null'));

class Device {
  @Serial('test') testSerial: string | null = null;
  @Serial('live') liveSerial: string | null = null;
}

const mapper = new ObjectMapper();
const json = mapper.writeValueAsString(mapper.readValue('{"TEST":"T-1"}', Device));

assert.equal(json, '{"test":"T-1"}');
console.log(json);
