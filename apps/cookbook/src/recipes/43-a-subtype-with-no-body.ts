// An action is an object with its name as the only key. One that has nothing to say is sent with null as its body,
// or as an empty element in XML.

import assert from 'node:assert/strict';
import { JsonProperty, t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import { JsonTypeInfo, JsonTypeName } from '@mapwright/polymorphism';
import { XmlMapper } from '@mapwright/xml';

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

const xml = new XmlMapper();
const fromXml = xml.readValue('<action><first-action/></action>', Action);

assert.ok(fromXml instanceof FirstAction && xml.readValue('<first-action/>', Action) instanceof FirstAction);
assert.equal(xml.writeValueAsString(fromXml, { type: Action }), '<Action><first-action/></Action>');
console.log(actions, fromXml);
