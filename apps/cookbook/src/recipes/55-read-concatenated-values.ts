// A log has JSON values back to back, some of them pretty-printed. Each is a record, and a malformed one is skipped.

import assert from 'node:assert/strict';
import { JsonProperty, t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';

class Job {
  @JsonProperty(t.int) id!: number;
}

const input = `{"id":1}{"id":2}
{
  "id": three,
  "parent": { "id": 1 }
}
{
  "id": 4
}
`;

const log: string[] = [];
const onError = (error: Error): void => void log.push(error.message);

for await (const job of new ObjectMapper().readValues(input, Job, { onError })) log.push(`job ${job.id}`);

assert.deepEqual(log, ['job 1', 'job 2', "Record 2: Expected a value, found 't' at line 3, column 9", 'job 4']);
console.log(log.join('\n'));
