// A class from another package has a member, defname, that must stay out of our output. We cannot edit the class.

import assert from 'node:assert/strict';
import { JsonIgnore, mixIn } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';

class Definition {
  id = 7;
  defname = 'internal';
}

const mapper = new ObjectMapper({ mixIns: [mixIn(Definition, { properties: { defname: JsonIgnore() } })] });
const json = mapper.writeValueAsString(new Definition());

assert.equal(json, '{"id":7}');
console.log(json);
