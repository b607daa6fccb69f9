// A response has thirty fields, of which two matter, and a list buried two levels down. Neither is worth a
// class for each wrapper.

import assert from 'node:assert/strict';
import { JsonProperty, t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';

class Photo {
  @JsonProperty(t.int) id!: number;
  @JsonProperty(String) title!: string;
}

const noise = Object.fromEntries(Array.from({ length: 27 }, (_, index) => [`field${index}`, index]));
const response = JSON.stringify({ ...noise, stat: 'ok', took: 12, photos: { photo: [{ id: 1, title: 'Dunes' }] } });

const mapper = new ObjectMapper();
const summary = mapper.readValue(response, t.object({ stat: t.string, took: t.int }));
const photos = mapper.readValue(response, t.array(Photo), { at: '/photos/photo' });

assert.deepEqual(summary, { stat: 'ok', took: 12 });
assert.ok(photos[0] instanceof Photo);
assert.equal(photos[0].title, 'Dunes');
console.log(summary, photos);
