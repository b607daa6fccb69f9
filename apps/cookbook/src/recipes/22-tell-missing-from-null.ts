// In a PATCH, null means "clear it" and a missing property means "leave it". A field, a setter and a constructor
// can each tell the two apart.

import assert from 'node:assert/strict';
import { JsonCreator, JsonProperty, JsonSetter, t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';

const Clearable = t.optional(t.nullable(String));

class ByField {
  @JsonProperty(Clearable) note?: string | null;
}

class BySetter {
  note?: string | null;

  @JsonSetter('note', t.nullable(String))
  setNote(note: string | null): void {
    this.note = note;
  }
}

@JsonCreator([{ name: 'note', type: Clearable }])
class ByConstructor {
  constructor(readonly note?: string | null) {}
}

const mapper = new ObjectMapper();

for (const type of [ByField, BySetter, ByConstructor]) {
  const missing = mapper.readValue('{}', type);
  const cleared = mapper.readValue('{"note":null}', type);
  assert.equal(missing.note, undefined);
  assert.equal(cleared.note, null);
  console.log(missing, cleared);
}
