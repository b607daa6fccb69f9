// One broken entry must not spoil a whole feed. Keep the good ones, and log where the others were.

import assert from 'node:assert/strict';
import { t } from '@mapwright/annotations';
import { type Issue, ObjectMapper } from '@mapwright/core';

const log: string[] = [];
const mapper = new ObjectMapper({
  invalidItems: (issues: readonly Issue[]) => log.push(...issues.map(({ message }) => message)),
});
const feed = mapper.readValue('[{"id":1},{"id":"two"},{"id":3}]', t.array(t.object({ id: t.int })));

assert.deepEqual(feed, [{ id: 1 }, { id: 3 }]);
assert.match(log.join(), /At \/1\/id .*expected an integer/);
console.log(feed, log);
