// A request changes a stored user. What it may change depends on the caller's role, which is known only at run time.

import assert from 'node:assert/strict';
import { JsonProperty, t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';

class User {
  @JsonProperty(t.int) id = 1;
  @JsonProperty(String) name = 'Ada';
  @JsonProperty(Boolean) admin = false;
}

const editable = { member: ['name'], owner: ['name', 'admin'] };
const request = '{"id":99,"name":"Grace","admin":true}';

const mapper = new ObjectMapper();
const byMember = mapper.updateValue(new User(), request, { only: editable.member });
const byOwner = mapper.updateValue(new User(), request, { only: editable.owner });

assert.deepEqual({ ...byMember }, { id: 1, name: 'Grace', admin: false });
assert.deepEqual({ ...byOwner }, { id: 1, name: 'Grace', admin: true });
console.log(byMember, byOwner);
