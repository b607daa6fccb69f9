// Two APIs take the same class. The second wants a prefix on that class's names, and on no other's.

import assert from 'node:assert/strict';
import { JsonNaming, JsonProperty, mixIn, t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import { pascalCase, prefixed } from '@mapwright/naming';

class Detail {
  @JsonProperty(t.int) size = 2;
}

class Item {
  @JsonProperty(t.int) propA = 1;
  @JsonProperty(Detail) propB = new Detail();
}

const plainApi = new ObjectMapper();
const fooApi = plainApi.with({ mixIns: [mixIn(Item, { class: JsonNaming(prefixed('foo', pascalCase)) })] });

const plain = plainApi.writeValueAsString(new Item());
const foo = fooApi.writeValueAsString(new Item());

assert.equal(plain, '{"propA":1,"propB":{"size":2}}');
assert.equal(foo, '{"fooPropA":1,"fooPropB":{"size":2}}');
assert.equal(fooApi.readValue('{"fooPropA":7}', Item).propA, 7);
console.log(`${plain}\n${foo}`);
