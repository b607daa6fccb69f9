// Any object has to become a correctly encoded query string.

import assert from 'node:assert/strict';
import { UrlEncodedMapper } from '@mapwright/urlencoded';

const search = { q: 'café & crème', tags: ['c++', 'c#'], price: { max: 9.5 }, since: new Date('2024-02-29') };

const query = new UrlEncodedMapper().writeValueAsString(search);

assert.equal(
  query,
  'q=caf%C3%A9+%26+cr%C3%A8me&tags=c%2B%2B&tags=c%23&price[max]=9.5&since=2024-02-29T00%3A00%3A00.000Z',
);
assert.deepEqual(new URLSearchParams(query).getAll('tags'), search.tags);
console.log(`https://example.org/search?${query}`);
