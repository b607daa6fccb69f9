// An entity is built in code. Before it is saved, it must meet its constraints, with the messages in German.

import assert from 'node:assert/strict';
import { JsonProperty, t } from '@mapwright/annotations';
import { constrain, validate } from '@mapwright/constraints';
import type { Issue } from '@mapwright/core';

class Account {
  @JsonProperty(constrain(t.decimal, { multipleOf: '0.01' })) balance = '0.005';
  @JsonProperty(constrain(t.string, { minLength: 4 }), { access: 'write-only' }) pin = '12';
}

function inGerman({ keyword, limit, reason }: Issue): string {
  if (keyword === 'multipleOf') return `muss ein Vielfaches von ${limit} sein`;
  return keyword === 'minLength' ? `braucht mindestens ${limit} Zeichen` : reason;
}

const problems = validate(new Account(), Account).map((issue) => `${issue.pointer} ${inGerman(issue)}`);

assert.deepEqual(problems, ['/balance muss ein Vielfaches von 0.01 sein', '/pin braucht mindestens 4 Zeichen']);
console.log(problems);
