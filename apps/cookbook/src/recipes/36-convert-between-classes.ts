// A resolver gets its argument as a plain object, and wants a DTO. The DTO then becomes a row, in which one status
// is two flags.

import assert from 'node:assert/strict';
import { JsonProperty, JsonSetter, t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';

class OrderInput {
  @JsonProperty(t.int) id!: number;
  @JsonProperty(t.enum(['Open', 'Shipped', 'Canceled'])) status!: 'Open' | 'Shipped' | 'Canceled';
}

class OrderRow {
  @JsonProperty(t.int) id!: number;
  @JsonProperty(Boolean) closed = false;
  @JsonProperty(Boolean) canceled = false;

  @JsonSetter('status', String)
  setStatus(status: string): void {
    this.closed = status !== 'Open';
    this.canceled = status === 'Canceled';
  }
}

const mapper = new ObjectMapper();
const input = mapper.fromPlain({ id: 7, status: 'Canceled' }, OrderInput);
const row = mapper.convertValue(input, OrderRow);

assert.ok(input instanceof OrderInput);
assert.deepEqual({ ...row }, { id: 7, closed: true, canceled: true });
console.log(input, row);
