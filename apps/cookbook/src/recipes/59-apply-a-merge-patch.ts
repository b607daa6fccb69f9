// A PATCH request changes one part of an address and removes a nickname. It must not touch the rest, nor the id.

import assert from 'node:assert/strict';
import { JsonProperty, t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';

class User {
  @JsonProperty(t.int, { access: 'read-only' }) id = 1;
  @JsonProperty(t.optional(String)) nickname?: string = 'ada';
  @JsonProperty(t.object({ city: t.string, street: t.string })) address = { city: 'Oslo', street: 'Main St' };
}

const mapper = new ObjectMapper();
const user = mapper.mergePatch(new User(), '{"id":null,"nickname":null,"address":{"city":"Bergen"}}');
assert.deepEqual({ ...user }, { id: 1, address: { city: 'Bergen', street: 'Main St' } });

// Values that a framework has parsed already go through updateFromPlain.
assert.equal(mapper.updateFromPlain(user, { nickname: 'countess' }).nickname, 'countess');
console.log(mapper.writeValueAsString(user));
