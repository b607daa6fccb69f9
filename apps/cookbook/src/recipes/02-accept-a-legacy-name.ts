// The property is test_field, but an old client still sends TEST_FIELD. Read both, and write only the new name.

import assert from 'node:assert/strict';
import { JsonAlias, JsonProperty } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import { snakeCase } from '@mapwright/naming';

class Sample {
  @JsonProperty(String) @JsonAlias('TEST_FIELD') testField!: string;
}

const mapper = new ObjectMapper({ naming: snakeCase });

for (const input of ['{"test_field":"x"}', '{"TEST_FIELD":"x"}']) {
  const output = mapper.writeValueAsString(mapper.readValue(input, Sample));
  assert.equal(output, '{"test_field":"x"}');
  console.log(input, '→', output);
}
