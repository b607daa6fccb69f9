// An inner object's properties stand among its owner's, and the receiver insists that they alternate.

import assert from 'node:assert/strict';
import { JsonProperty, JsonPropertyOrder, JsonUnwrapped, t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';

class B {
  @JsonProperty(t.int) fB1 = 2;
  @JsonProperty(t.int) fB2 = 4;
}

@JsonPropertyOrder(['fA1', 'fB1', 'fA2', 'fB2'])
class A {
  @JsonProperty(t.int) fA1 = 1;
  @JsonProperty(t.int) fA2 = 3;
  @JsonProperty(B) @JsonUnwrapped() b = new B();
}

const json = new ObjectMapper().writeValueAsString(new A());

assert.equal(json, '{"fA1":1,"fB1":2,"fA2":3,"fB2":4}');
console.log(json);
