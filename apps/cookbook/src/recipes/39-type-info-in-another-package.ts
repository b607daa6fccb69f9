// A field is declared as a base type. The type info is on an intermediate type in another package, which the base's
// package cannot import.

import assert from 'node:assert/strict';
import { JsonProperty, t } from '@mapwright/annotations';
import { createModule, ObjectMapper } from '@mapwright/core';
import { JsonTypeInfo, JsonTypeName } from '@mapwright/polymorphism';

// The first package knows nothing of the second.

abstract class Payload {}

class Envelope {
  @JsonProperty(Payload) payload!: Payload;
}

// The second package exports a module that points the base at the intermediate type.

@JsonTypeInfo({ property: 'command' })
abstract class Command extends Payload {}

@JsonTypeName('resize')
class Resize extends Command {
  @JsonProperty(t.int) width!: number;
}

const commands = createModule({ abstractTypes: [[Payload, Command]] });

const mapper = new ObjectMapper({ modules: [commands] });
const json = '{"payload":{"command":"resize","width":80}}';
const envelope = mapper.readValue(json, Envelope);

assert.ok(envelope.payload instanceof Resize);
assert.equal(mapper.writeValueAsString(envelope), json);
console.log(envelope);
