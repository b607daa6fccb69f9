// Every value arrives as text. Those that spell a number should become one, and the rest stay as they are.

import assert from 'node:assert/strict';
import { JsonCoerce, JsonProperty, t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';

class Cell {
  @JsonProperty(t.union(t.number, t.string)) @JsonCoerce({ stringToNumber: true }) value!: number | string;
}

const cells = new ObjectMapper().readValue('[{"value":"1"},{"value":"1.5"},{"value":"test"}]', t.array(Cell));
const values = cells.map((cell) => cell.value);

assert.deepEqual(values, [1, 1.5, 'test']);
console.log(values);
