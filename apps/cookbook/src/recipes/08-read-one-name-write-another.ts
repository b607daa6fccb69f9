// A supplier sends the terse "r". Our own clients should get "red".

import assert from 'node:assert/strict';
import { JsonProperty, t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';

class Color {
  @JsonProperty(t.int, { name: { read: 'r', write: 'red' } }) red!: number;
}

const mapper = new ObjectMapper();
const json = mapper.writeValueAsString(mapper.readValue('{"r":255}', Color));

assert.equal(json, '{"red":255}');
console.log(json);
