// One endpoint shows a profile to anyone, and another shows it to its owner, who sees more.
// The OpenAPI document must show each as it is.

import assert from 'node:assert/strict';
import { JsonProperty, JsonView } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import { fetchRoutes } from '@mapwright/http';
import { collectSchemas } from '@mapwright/schema';

class Public {}
class Private extends Public {}

class Profile {
  @JsonProperty(String) @JsonView(Public) name = 'Ada';
  @JsonProperty(String) @JsonView(Private) email = 'ada@example.org';
}

const mapper = new ObjectMapper();
const route = fetchRoutes({ mapper });
const getProfile = route({ response: Profile, write: { view: Public } }, () => new Profile());
const getOwnProfile = route({ response: Profile, write: { view: Private } }, () => new Profile());

const forAnyone = await (await getProfile(new Request('https://example.org/profiles/ada'))).text();
const forOwner = await (await getOwnProfile(new Request('https://example.org/me'))).text();

assert.equal(forAnyone, '{"name":"Ada"}');
assert.equal(forOwner, '{"name":"Ada","email":"ada@example.org"}');

// With Fastify or NestJS, `withSchemas` does this for every route.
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
