// A .NET service sends "Name" and "Value", while the members are name and value. There are three ways to meet it.

import assert from 'node:assert/strict';
import { JsonProperty, mixIn } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import { pascalCase } from '@mapwright/naming';

class Setting {
  @JsonProperty(String) name!: string;
  @JsonProperty(String) value!: string;
}

const json = '{"Name":"a","Value":"b"}';
const renames = mixIn(Setting, { properties: { name: JsonProperty('Name'), value: JsonProperty('Value') } });

const byStrategy = new ObjectMapper({ naming: pascalCase }).readValue(json, Setting);
const byAnyCase = new ObjectMapper({ caseInsensitive: true }).readValue(json, Setting);
const byMixIn = new ObjectMapper({ mixIns: [renames] }).readValue(json, Setting);

for (const setting of [byStrategy, byAnyCase, byMixIn]) {
  assert.deepEqual({ ...setting }, { name: 'a', value: 'b' });
  console.log(setting);
}
