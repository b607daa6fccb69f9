// A card's security code comes in with a request, and must never go out again.

import assert from 'node:assert/strict';
import { JsonProperty } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';

class Card {
  @JsonProperty(String) holder!: string;
  @JsonProperty(String, { access: 'write-only' }) securityCode!: string;
}

const mapper = new ObjectMapper();
const card = mapper.readValue('{"holder":"A. Example","securityCode":"123"}', Card);
const json = mapper.writeValueAsString(card);

assert.equal(card.securityCode, '123');
assert.equal(json, '{"holder":"A. Example"}');
console.log(json);
