// The caller picks the fields it wants, as in ?fields=id,name. The choice applies to the result, and the envelope
// around it stays whole.

import assert from 'node:assert/strict';
import { ObjectMapper } from '@mapwright/core';

class User {
  id = 1;
  name = 'Ada';
  email = 'ada@example.org';
}

const response = { outcome: 'ok', message: 'Found', result: [new User()] };
const fields = ['id', 'name'];

const json = new ObjectMapper().writeValueAsString(response, {
  only: ['outcome', 'message', ...fields.map((field) => `result.${field}`)],
});

assert.equal(json, '{"outcome":"ok","message":"Found","result":[{"id":1,"name":"Ada"}]}');
console.log(json);
