// An action is an object with its name as the only key. One that has nothing to say is sent with null as its body.

import assert from 'node:assert/strict';
import { JsonProperty, t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import { JsonTypeInfo, JsonTypeName } from '@mapwright/polymorphism';

@JsonTypeInfo({ include: 'wrapper-object' })
abstract class Action {}

@JsonTypeName('first-action')
class FirstAction extends Action {}

@JsonTypeName('second-action')
class SecondAction extends Action {
  @JsonProperty(t.int) retries = 0;
}

const mapper = new ObjectMapper();
const actions = mapper.readValue('[{"first-action":null},{"second-action":{"retries":2}}]', t.array(Action));

assert.ok(actions[0] instanceof FirstAction && actions[1] instanceof SecondAction);
assert.equal(mapper.writeValueAsString(actions[0]), '{"first-action":{}}');
console.log(actions);
