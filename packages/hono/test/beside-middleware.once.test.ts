import { once } from 'node:events';
import { serve as serve2 } from '@hono/node-server';
import { t } from '@mapwright/annotations';
import { mapwright } from '@mapwright/hono';
import { ProblemError } from '@mapwright/http';
import { Hono } from 'hono';
import { hc } from 'hono/client';
import { compress } from 'hono/compress';
import { validator } from 'hono/validator';
import { serve as serve1 } from 'node-server-1';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { call, options, portOf, stop } from '../../../testing/http-contract/index.js';
import { Account, PUBLIC_VIEW, WRITE_OPTIONS } from '../../../testing/http-contract/secrets.js';

const log = vi.fn();
const route = mapwright({ ...options, log });
const row = () => ({ ...new Account() });
const Signup = t.object({ id: t.bigint, role: t.optional(String) });
const JSON_BODY = { body: '{"id":9007199254740993}' };
const FORM_BODY = { type: 'application/x-www-form-urlencoded', body: 'id=9007199254740993' };
const echo = (c) => c.var.reply(c.req.valid('json'));

const WAYS_OUT = {
  'c.var.reply': (c) => c.var.reply(row()),
  'c.json': (c) => c.json(row()),
  'c.json with a status': (c) => c.json(row(), { status: 201 }),
  'c.json at a status with no type': (c) => {
    c.status(409);
    return c.json({ found: [new Account()] });
  },
  "a problem's member": () => Promise.reject(new ProblemError(409, { found: new Account() })),
  onError: () => Promise.reject(Object.assign(new Error(), { found: new Account() })),
};

describe.each([
  [1, serve1],
  [2, serve2],
])('Hono on @hono/node-server %d', (_version, serve) => {
  async function listen(fetch) {
    const server = serve({ fetch, hostname: '127.0.0.1', port: 0, overrideGlobalObjects: false });
    await once(server, 'listening');
    onTestFinished(() => stop(server));
    return portOf(server);
  }

  async function send(handlers, init = {}) {
    const app = new Hono().onError(({ found }, c) => c.json({ found, more: ' '.repeat(2000) })).post('/', ...handlers);
    return call(await listen(app.fetch), 'POST /', init);
  }

  describe.each(Object.entries(WRITE_OPTIONS))('with %s options', (_kind, write) => {
    it.each(Object.entries(WAYS_OUT))('hides members in %s', async (_way, handler) => {
      expect((await send([route({ response: Account, write }), handler])).text).toContain('{"id":1}');
    });

    it('answers a value that does not fit c.json with a bare 500', async () => {
      const response = await send([route({ response: t.int, write }), (c) => c.json(row())]);
      expect(response.json()).toEqual({ type: 'about:blank', title: 'Internal Server Error', status: 500 });
    });
  });

  it.each(['body', 'text', 'newResponse'])('sends no member of an object through c.%s', async (method) => {
    expect((await send([route({}), (c) => c[method](new Account())])).text).toBe('[object Object]');
  });

  it('leaves c.json alone for middleware further up', async () => {
    async function wrap(c, next) {
      await next();
      c.res = c.json({ data: await c.res.json() });
    }
    const { text } = await send([wrap, route({ response: Account, write: PUBLIC_VIEW }), (c) => c.json(row())]);
    expect(text).toBe('{"data":{"id":1}}');
  });

  it.each([
    ['json', JSON_BODY],
    ['text', JSON_BODY],
    ['arrayBuffer', JSON_BODY],
    ['blob', JSON_BODY],
    ['formData', FORM_BODY],
    ['parseBody', FORM_BODY],
  ])('shares the body with c.req.%s(), before the route and after it', async (method, init) => {
    const read = (c, next) => c.req[method]().then(next);
    expect((await send([read, route({ body: Signup }), echo], init)).text).toBe(JSON_BODY.body);
    expect((await send([route({ body: Signup }), read, echo], init)).text).toBe(JSON_BODY.body);
  });

  it('gives a logger the text, and keeps a refusal a refusal', async () => {
    const logger = (c, next) => next().then(async () => c.header('x-body', await c.req.text()));
    expect((await send([logger, route({ body: Signup }), echo], JSON_BODY)).headers['x-body']).toBe(JSON_BODY.body);
    expect((await send([logger, route({ body: Signup, limit: 2 }), echo], JSON_BODY)).status).toBe(413);
  });

  it('takes no text whose bytes were not UTF-8', async () => {
    const handlers = [(c, next) => c.req.text().then(next), route({ body: String }), echo];
    expect((await send(handlers, { body: Buffer.from('"\xff"', 'latin1') })).status).toBe(400);
    expect((await send(handlers, { body: '"\ufffd"' })).text).toBe('"\ufffd"');
  });

  it.each([
    ['json', { body: '{"id":1,"role":"admin"}' }, 403],
    ['json', { ...FORM_BODY, body: 'id=1&role=admin' }, 415],
    ['form', { body: '{"id":1,"role":"admin"}' }, 415],
    ['json', JSON_BODY, 200],
  ])('lets no body by a validator of %s: %#', async (target, init, status) => {
    const guard = validator(target, (value, c) => (value.role ? c.body(null, 403) : value));
    expect((await send([guard, route({ body: Signup }), echo], init)).status).toBe(status);
  });

  it('does not label a problem as compressed, and adds to Vary', async () => {
    const refuse = () => Promise.reject(new ProblemError(404, {}, { headers: { Vary: 'Cookie' } }));
    const { headers, json } = await send([route({}), compress(), refuse], { 'accept-encoding': 'gzip' });
    expect([headers['content-encoding'], headers.vary, json().status]).toEqual([
      undefined,
      'Accept-Encoding, Cookie',
      404,
    ]);
  });

  it.each([
    [undefined, 204],
    [200, 200],
    [202, 202],
    [303, 303],
  ])('answers nothing with the status %s as %d', async (given, status) => {
    const response = given > 200 ? Account : t.optional(Account);
    expect(await send([route({ response }), (c) => c.var.reply(undefined, given)])).toMatchObject({ status, text: '' });
  });

  it("keeps the handler's Content-Type", async () => {
    const handler = (c) => c.header('content-type', 'application/hal+json') ?? c.var.reply(1);
    expect((await send([route({}), handler])).headers['content-type']).toBe('application/hal+json');
  });

  it('never ends a failed stream, though the server is hidden from the application', async () => {
    vi.spyOn(console, 'error').mockImplementation(() => {});
    async function* failing() {
      yield 1;
      throw new Error();
    }
    const app = new Hono().get('/', route({}), (c) => c.var.reply(failing()));
    const port = await listen((request) => app.fetch(request));
    const seen = await call(port, 'GET /', { accept: 'application/jsonl' }).catch(() => ({ complete: false }));
    expect(seen.complete).toBe(false);
  });

  it("is understood by Hono's client", async () => {
    const [query, headers, cookies] = [t.object({ n: t.int }), t.object({ 'x-n': t.int }), t.object({ who: String })];
    const app = new Hono().post('/all', route({ query, headers, cookies, body: t.array(Date) }), (c) =>
      c.var.reply(['query', 'header', 'cookie', 'json'].map((target) => c.req.valid(target))),
    );
    const json = ['2020-01-01T00:00:00.000Z'];
    const client = hc(`http://127.0.0.1:${await listen(app.fetch)}`);
    const response = await client.all.$post({
      query: { n: '1' },
      header: { 'x-n': '2' },
      cookie: { who: 'zoë b' },
      json,
    });
    expect(await response.json()).toEqual([{ n: 1 }, { 'x-n': 2 }, { who: 'zoë b' }, json]);
  });
});
