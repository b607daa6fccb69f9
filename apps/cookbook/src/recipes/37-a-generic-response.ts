// Every endpoint answers in the same wrapper, each with its own type of data.

import assert from 'node:assert/strict';
import { JsonProperty, t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';

class Response<T> {
  @JsonProperty(t.int) code!: number;
  @JsonProperty(t.param(0)) data!: T;
}

class TaskData {
  @JsonProperty(String) title!: string;
}

class SubmitData {
  @JsonProperty(Date) receivedAt!: Date;
}

const mapper = new ObjectMapper();
const task = mapper.readValue('{"code":200,"data":{"title":"Sweep"}}', t.generic(Response, TaskData));
const submit = mapper.readValue('{"code":201,"data":{"receivedAt":"2024-05-01"}}', t.generic(Response, SubmitData));

assert.equal(task.data.title, 'Sweep');
assert.equal(submit.data.receivedAt.getUTCFullYear(), 2024);
assert.ok(task.data instanceof TaskData && submit.data instanceof SubmitData);
console.log(task, submit);
