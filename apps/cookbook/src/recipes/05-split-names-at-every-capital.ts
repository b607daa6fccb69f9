// The other side starts a new word at each capital, acronyms included, which snakeCase does not.

import assert from 'node:assert/strict';
import { ObjectMapper } from '@mapwright/core';
import { createNaming } from '@mapwright/naming';

class Flags {
  iOException = 1;
  theWWW = 2;
  sepa32Rated = 3;
}

const naming = createNaming({ split: 'capitals', separator: '_' });
const json = new ObjectMapper({ naming }).writeValueAsString(new Flags());

assert.equal(json, '{"i_o_exception":1,"the_w_w_w":2,"sepa32_rated":3}');
console.log(json);
