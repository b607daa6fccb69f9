// Only the content tells which subclass an object is. Code on the base type must pick one and hand over to it,
// without being called again for the subclass.

import assert from 'node:assert/strict';
import { JsonDeserialize, JsonProperty, t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';

// With @mapwright/polymorphism, @JsonTypeResolver does the same, and needs only to return the class.
@JsonDeserialize({ using: (input, context): Login => context.read(input.user.includes('@') ? EmailLogin : NameLogin) })
abstract class Login {
  @JsonProperty(String) user!: string;
}

class EmailLogin extends Login {
  @JsonProperty(Boolean) verified = false;
}

class NameLogin extends Login {}

const logins = new ObjectMapper().readValue(
  '[{"user":"ada@example.org","verified":true},{"user":"ada"}]',
  t.array(Login),
);

assert.ok(logins[0] instanceof EmailLogin && logins[0].verified);
assert.ok(logins[1] instanceof NameLogin);
console.log(logins);
