// The type id is a sibling of the value that it describes, and the classes have no common base.

import assert from 'node:assert/strict';
import { JsonProperty, JsonPropertyOrder, t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import { oneOf } from '@mapwright/polymorphism';

class Passport {
  @JsonProperty(String) country!: string;
}

class Badge {
  @JsonProperty(t.int) floor!: number;
}

const Values = oneOf({ Type1: Passport, Type2: Badge }, { include: 'external-property', property: 'identifierType' });

// As in Jackson, the id is written after its value unless an order says otherwise.
@JsonPropertyOrder(['identifierType'])
class Identifier {
  @JsonProperty(Values) identifierTypeValues!: Passport | Badge;
}

const mapper = new ObjectMapper();
const json = '{"identifierType":"Type1","identifierTypeValues":{"country":"NO"}}';
const identifier = mapper.readValue(json, Identifier);

assert.ok(identifier.identifierTypeValues instanceof Passport);
assert.equal(mapper.writeValueAsString(identifier), json);
console.log(identifier);
