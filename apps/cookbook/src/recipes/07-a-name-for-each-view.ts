// One field goes by one name in the external API and by another in the internal one, in both directions.

import assert from 'node:assert/strict';
import { JsonProperty, JsonView } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';

class Account {
  @JsonProperty(String)
  @JsonView('external')
  @JsonView('internal', { name: 'myInternalApiField' })
  myField!: string;
}

const mapper = new ObjectMapper();

const account = mapper.readValue('{"myField":"x"}', Account, { view: 'external' });
const internal = mapper.writeValueAsString(account, { view: 'internal' });
const external = mapper.writeValueAsString(mapper.readValue(internal, Account, { view: 'internal' }), {
  view: 'external',
});

assert.equal(internal, '{"myInternalApiField":"x"}');
assert.equal(external, '{"myField":"x"}');
console.log(`internal: ${internal}\nexternal: ${external}`);
