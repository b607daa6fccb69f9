// One endpoint shows a profile to anyone, and another shows it to its owner, who sees more.
// The OpenAPI document must show each as it is.

import assert from 'node:assert/strict';
import { JsonProperty, JsonView } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import { collectSchemas } from '@mapwright/schema';

class Public {}
class Private extends Public {}

class Profile {
  @JsonProperty(String) @JsonView(Public) name = 'Ada';
  @JsonProperty(String) @JsonView(Private) email = 'ada@example.org';
}

const mapper = new ObjectMapper();
const forAnyone = mapper.writerFor(Profile, { view: Public }).writeValueAsString(new Profile());
const forOwner = mapper.writerFor(Profile, { view: Private }).writeValueAsString(new Profile());

assert.equal(forAnyone, '{"name":"Ada"}');
assert.equal(forOwner, '{"name":"Ada","email":"ada@example.org"}');

const { components, schemas } = collectSchemas(
  [
    { type: Profile, view: Public },
    { type: Profile, view: Private },
  ],
  { mapper, direction: 'write' },
);

assert.deepEqual(schemas, [
  { $ref: '#/components/schemas/ProfilePublic' },
  { $ref: '#/components/schemas/ProfilePrivate' },
]);
assert.deepEqual(components.schemas.ProfilePublic?.required, ['name']);
assert.deepEqual(components.schemas.ProfilePrivate?.required, ['name', 'email']);
console.log(`${forAnyone}\n${forOwner}\n${JSON.stringify(components)}`);
