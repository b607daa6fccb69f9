// A sign-up form has limits on its fields, and one rule about two of them. The user should hear of all that is wrong.

import assert from 'node:assert/strict';
import { t } from '@mapwright/annotations';
import { constrain, refine } from '@mapwright/constraints';
import { MappingError, ObjectMapper } from '@mapwright/core';

const SignUp = t.object({
  email: constrain(t.string, { format: 'email' }),
  age: constrain(t.int, { minimum: 18 }),
  password: refine(
    t.object({ chosen: constrain(t.string, { minLength: 8 }), repeated: t.string }),
    ({ chosen, repeated }) => chosen === repeated,
    'the passwords differ',
  ),
});

const text = '{"email":"ada","age":17,"password":{"chosen":"correct horse","repeated":"correct house"}}';
const result = new ObjectMapper().tryReadValue(text, SignUp);

assert.ok(!result.ok && result.error instanceof MappingError);
const problems = result.error.issues.map(({ pointer, reason }) => `${pointer}: ${reason}`);
assert.deepEqual(problems, [
  '/email: expected an email address',
  '/age: expected at least 18',
  '/password: the passwords differ',
]);
console.log(problems);
