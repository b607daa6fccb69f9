// A map's keys are instances of a small class, while JSON's keys are strings.

import assert from 'node:assert/strict';
import { JsonCreator, JsonValue, t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';

@JsonCreator({ delegate: String })
class Sku {
  @JsonValue() readonly code: string;

  constructor(code: string) {
    this.code = code;
  }
}

const Stock = t.map(Sku, t.int);
const json = '{"A-1":4,"B-2":0}';

const mapper = new ObjectMapper();
const stock = mapper.readValue(json, Stock);

assert.deepEqual([...stock.keys()], [new Sku('A-1'), new Sku('B-2')]);
assert.equal(mapper.writeValueAsString(stock, { type: Stock }), json);
console.log(stock);
