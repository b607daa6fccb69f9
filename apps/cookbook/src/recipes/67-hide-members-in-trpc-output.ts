// One class is both the input and the output of a tRPC procedure. The password must only come in, and the id only go out.

import assert from 'node:assert/strict';
import { JsonProperty, t } from '@mapwright/annotations';
import { standardSchema } from '@mapwright/schema';

class User {
  @JsonProperty(t.int, { access: 'read-only' }) id = 0;
  @JsonProperty(String) name!: string;
  @JsonProperty(String, { access: 'write-only' }) password!: string;
}

// procedure.input(input).output(output).mutation(({ input }) => save(input))
const input = standardSchema(User);
const output = standardSchema(User, { direction: 'write' });
const save = (user: User): User => Object.assign(user, { id: 7 });

// What tRPC does with the two.
const received = input['~standard'].validate({ id: 1, name: 'Ada', password: 'hunter2' });
assert.ok(!received.issues);
assert.deepEqual({ ...received.value }, { id: 0, name: 'Ada', password: 'hunter2' });

const sent = output['~standard'].validate(save(received.value));
assert.deepEqual(sent, { value: { id: 7, name: 'Ada' } });
console.log(sent);
