// A Java service sends its enums by name, while ours are numbers. It has renamed one constant, and adds others before
// we know of them.

import assert from 'node:assert/strict';
import { JsonProperty, t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';

enum Priority {
  LOW,
  NORMAL,
  URGENT,
}

class Ticket {
  @JsonProperty(t.enum(Priority, { byName: true, aliases: { HIGH: Priority.URGENT }, fallback: null }))
  priority!: Priority | null;
}

const mapper = new ObjectMapper();
const tickets = mapper.readValue('[{"priority":"LOW"},{"priority":"HIGH"},{"priority":"BLOCKER"}]', t.array(Ticket));
const json = mapper.writeValueAsString(tickets);

assert.deepEqual(
  tickets.map(({ priority }) => priority),
  [Priority.LOW, Priority.URGENT, null],
);
assert.equal(json, '[{"priority":"LOW"},{"priority":"URGENT"},{"priority":null}]');
console.log(json);
