// A route needs a numeric tenant from a header, the entity tags that the client has, and a 64-bit id from a cookie.

import assert from 'node:assert/strict';
import { t } from '@mapwright/annotations';
import { fetchRoutes } from '@mapwright/http';
import { UrlEncodedMapper } from '@mapwright/urlencoded';

const route = fetchRoutes({ parameters: new UrlEncodedMapper() });

const whoAmI = route(
  {
    headers: t.object({ 'X-Tenant': t.int, 'If-None-Match': t.optional(t.array(String)) }),
    cookies: t.object({ user: t.bigint }),
  },
  ({ headers, cookies }) => ({ tenant: headers['X-Tenant'], tags: headers['If-None-Match'], user: cookies.user }),
);
const get = (headers: Record<string, string>) => whoAmI(new Request('https://example.org/me', { headers }));

const sent = { 'x-tenant': '7', 'if-none-match': '"a", "b"', cookie: 'theme=dark; user=9007199254740993' };
const text = await (await get(sent)).text();
assert.equal(text, String.raw`{"tenant":7,"tags":["\"a\"","\"b\""],"user":9007199254740993}`);

// What is missing or does not fit is a 400 that says where.
const { issues } = await (await get({ 'x-tenant': 'seven' })).json();
assert.deepEqual([issues[0].in, issues[0].pointer], ['header', '/X-Tenant']);
assert.deepEqual([issues[1].in, issues[1].pointer], ['cookie', '/user']);
console.log(text);
