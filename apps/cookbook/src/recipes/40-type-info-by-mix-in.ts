// A library's classes form a hierarchy, and must be told apart on the wire. We cannot edit them.

import assert from 'node:assert/strict';
import { mixIn, t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import { JsonSubTypes, JsonTypeInfo } from '@mapwright/polymorphism';

abstract class Shape {}

class Circle extends Shape {
  radius = 1;
}

class Square extends Shape {
  side = 2;
}

const shapes = mixIn(Shape, {
  class: [JsonTypeInfo({ property: 'shape' }), JsonSubTypes({ circle: Circle, square: Square })],
});

const mapper = new ObjectMapper({ mixIns: [shapes] });
const json = mapper.writeValueAsString([new Circle(), new Square()]);

assert.equal(json, '[{"shape":"circle","radius":1},{"shape":"square","side":2}]');
assert.deepEqual(mapper.readValue(json, t.array(Shape)), [new Circle(), new Square()]);
console.log(json);
