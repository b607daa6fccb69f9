// Every name is in Pascal case but one, which must stay fooBar. A name that is spelled out beats the strategy.

import assert from 'node:assert/strict';
import { JsonProperty } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import { pascalCase } from '@mapwright/naming';

class Report {
  @JsonProperty(String) title = 'Sales';

  @JsonProperty('fooBar')
  get fooBar(): number {
    return 42;
  }
}

const json = new ObjectMapper({ naming: pascalCase }).writeValueAsString(new Report());

assert.equal(json, '{"Title":"Sales","fooBar":42}');
console.log(json);
