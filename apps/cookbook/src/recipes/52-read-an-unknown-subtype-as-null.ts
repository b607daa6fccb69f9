// A service adds kinds of notification faster than we release. One that we do not know must not fail the whole page.

import assert from 'node:assert/strict';
import { JsonProperty, t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import { JsonTypeInfo, JsonTypeName, unknownSubtypesAsNull } from '@mapwright/polymorphism';

@JsonTypeInfo({ property: 'kind' })
abstract class Notice {}

@JsonTypeName('mention')
class Mention extends Notice {
  @JsonProperty(String) by!: string;
}

// Only a nullable type reads as null, so the compiler makes us deal with it.
class Page {
  @JsonProperty(t.nullable(Notice)) pinned!: Notice | null;
  @JsonProperty(t.array(t.nullable(Notice))) notices!: (Notice | null)[];
}

const mapper = new ObjectMapper({ modules: [unknownSubtypesAsNull()] });
const page = mapper.readValue(
  '{"pinned":{"kind":"poll"},"notices":[{"kind":"mention","by":"ada"},{"kind":"gift"}]}',
  Page,
);

assert.equal(page.pinned, null);
assert.ok(page.notices[0] instanceof Mention);
assert.equal(page.notices[1], null);
// A kind that we do know is checked as ever.
assert.throws(() => mapper.readValue('{"pinned":{"kind":"mention"},"notices":[]}', Page), /At \/pinned\/by/);
console.log(page);
