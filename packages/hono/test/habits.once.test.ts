import { t } from '@mapwright/annotations';
import { mapwright } from '@mapwright/hono';
import { ProblemError } from '@mapwright/http';
import { Hono } from 'hono';
import { afterEach, expect, it, vi } from 'vitest';

const route = mapwright();
const init = { method: 'POST', body: '9007199254740993', headers: { 'content-type': 'application/json' } };
const echoAfter = (read) =>
  new Hono().post(
    '/',
    (c, next) => read(c.req).then(next),
    route({ body: t.bigint, response: t.bigint }),
    (c) => c.var.reply(c.req.valid('json'), 201),
  );

afterEach(() => vi.restoreAllMocks());

it('reads the bytes that earlier middleware has kept', async () => {
  const response = await echoAfter((req) => req.arrayBuffer()).request('/', init);
  expect([response.status, await response.text()]).toEqual([201, init.body]);
});

it('logs that the body was read past the cache', async () => {
  const error = vi.spyOn(console, 'error').mockImplementation(() => {});
  expect((await echoAfter((req) => req.raw.json()).request('/', init)).status).toBe(500);
  expect(error.mock.calls).toMatchObject([[{ message: expect.stringMatching(/Another parser.*c\.req\.arrayBuffer/) }]]);
});

it("keeps the handler's headers, and its own responses", async () => {
  const app = new Hono()
    .get('/own', route({ response: t.int }), (c) => c.text('own'))
    .get('/', route({ response: t.int }), (c) => {
      c.header('set-cookie', 'a=1');
      return c.var.reply(1);
    });
  expect((await app.request('/')).headers.getSetCookie()).toEqual(['a=1']);
  expect(await (await app.request('/own')).text()).toBe('own');
});

it("has Hono's default error handler send a problem from any middleware", async () => {
  const app = new Hono().use(() => Promise.reject(new ProblemError(401)));
  expect(await (await app.request('/')).json()).toEqual({ type: 'about:blank', title: 'Unauthorized', status: 401 });
});
