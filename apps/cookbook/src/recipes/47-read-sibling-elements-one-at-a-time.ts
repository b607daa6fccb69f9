// A device sends <doorevent> elements one after another, with no root around them. Each is read as it arrives.

import assert from 'node:assert/strict';
import { JsonProperty, t } from '@mapwright/annotations';
import { XmlAttribute, XmlMapper } from '@mapwright/xml';

class DoorEvent {
  @JsonProperty(t.int) @XmlAttribute() door!: number;
  @JsonProperty(t.enum(['opened', 'closed'])) state!: 'opened' | 'closed';
}

const log: string[] = [];

async function* device(): AsyncGenerator<string> {
  yield '<doorevent door="1"><state>opened</state></doorevent>\n<doorevent do';
  log.push('the device sends more');
  yield 'or="1"><state>closed</state></doorevent>';
}

for await (const event of new XmlMapper().readValues(device(), DoorEvent)) {
  assert.ok(event instanceof DoorEvent);
  log.push(`door ${event.door} ${event.state}`);
}

assert.deepEqual(log, ['door 1 opened', 'the device sends more', 'door 1 closed']);
console.log(log.join('\n'));
