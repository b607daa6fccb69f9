// One endpoint shows a profile to anyone, and another shows it to its owner, who sees more.

import assert from 'node:assert/strict';
import { JsonProperty, JsonView } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';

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
console.log(`${forAnyone}\n${forOwner}`);
