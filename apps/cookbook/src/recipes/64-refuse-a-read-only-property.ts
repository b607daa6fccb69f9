// A client that sends a read-only property should be told so, rather than believe that it was stored.

import assert from 'node:assert/strict';
import { JsonProperty } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';

class Account {
  @JsonProperty(String) name = '';
  @JsonProperty(Boolean, { access: 'read-only' }) verified = false;
}

const result = new ObjectMapper({ closedProperties: 'fail' }).tryReadValue('{"name":"Ada","verified":true}', Account);

assert.ok(!result.ok);
assert.match(result.error.message, /At \/verified .*cannot be set/);
console.log(result.error.message);
