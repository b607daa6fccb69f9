// An API needs a class for adding a user, one for changing it and one for the public, without stating the members again.

import assert from 'node:assert/strict';
import { t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import { field, model, omitFrom, partialOf, pickFrom } from '@mapwright/model';

class User extends model({
  id: t.int,
  name: t.string,
  theme: field(t.enum(['light', 'dark']), { default: 'light' }),
  password: field(t.string, { access: 'write-only' }),
}) {}

class NewUser extends omitFrom(User, ['id']) {}
class UserChanges extends partialOf(NewUser) {}
class PublicUser extends pickFrom(User, ['id', 'name']) {}

const mapper = new ObjectMapper();
const user = new User({ id: 7, ...mapper.readValue('{"id":1,"name":"Ada","theme":"dark","password":"x"}', NewUser) });

// What the client leaves out is no key, so the default does not undo the theme.
Object.assign(user, mapper.readValue('{"name":"Al"}', UserChanges));

assert.equal(mapper.writeValueAsString(user), '{"id":7,"name":"Al","theme":"dark"}');
console.log(mapper.writeValueAsString(user, { type: PublicUser }));
