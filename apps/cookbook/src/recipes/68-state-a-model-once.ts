// A class should name each type once, hold others of its kind, and run where decorator syntax does not.

import assert from 'node:assert/strict';
import { JsonAlias, t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import { field, type Later, model } from '@mapwright/model';

class Comment extends model({
  text: field(t.string, JsonAlias('body')),
  likes: field(t.int, { default: 0 }),
  replies: field(
    t.array((): Later<Comment> => Comment),
    { default: [] },
  ),
}) {
  count(): number {
    return this.replies.reduce((sum, reply) => sum + reply.count(), 1);
  }
}

const mapper = new ObjectMapper();
const thread = mapper.readValue('{"text":"Tea?","replies":[{"body":"Yes","likes":2}]}', Comment);
thread.replies.push(new Comment({ text: 'No' }));

assert.equal(thread.count(), 3);
console.log(mapper.writeValueAsString(thread));
