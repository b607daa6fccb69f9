import { gzipSync } from 'node:zlib';
import compress from '@fastify/compress';
import { t } from '@mapwright/annotations';
import { patchOf } from '@mapwright/http';
import { describe, expect, it } from 'vitest';
import { serve } from './service.js';

const Order = t.object({ role: String, id: t.optional(t.bigint), price: t.optional(t.decimal) });
const schema = { body: Order, response: { 200: Order } };
const echo = async (request) => request.body;
const FORM = 'application/x-www-form-urlencoded';

describe('a guard that looks at the body', () => {
  const guard = async (request, reply) => (request.body?.role === 'admin' ? reply.code(403).send() : undefined);

  it.each([
    ["the route's preValidation", (app) => app.post('/', { schema, preValidation: guard }, echo)],
    ["the scope's preValidation", (app) => app.post('/', { schema }, echo).addHook('preValidation', guard)],
    ['preHandler', (app) => app.post('/', { schema, preHandler: guard }, echo)],
  ])('sees it in %s', async (_where, setUp) => {
    const { post } = await serve((app) => void setUp(app));
    expect((await post('{"role":"admin"}')).status).toBe(403);
    expect((await post('role=admin', FORM)).status).toBe(403);
    expect((await post('<a><role>admin</role></a>', 'application/xml')).status).toBe(403);
    expect((await post('{"role":"admin","other":1e999}')).status).toBeOneOf([400, 403]);
    const text = '{"role":"user","id":9007199254740993,"price":5.10}';
    expect((await post(text)).body).toBe(text);
  });

  it('sees a patch', async () => {
    const { post } = await serve(
      (app) => void app.post('/', { schema: { body: patchOf(Order) }, preValidation: guard }, () => 'changed'),
    );
    expect((await post('{"role":"admin"}', 'application/merge-patch+json')).status).toBe(403);
  });

  it('answers before the body is refused', async () => {
    const preValidation = async ({ url }, reply) => (url === '/' ? reply.code(401).send() : undefined);
    const { post } = await serve((app) => void app.post('/*', { schema, bodyLimit: 20, preValidation }, echo));
    const statuses = async (path) => [
      (await post('{', undefined, path)).status,
      (await post(' '.repeat(21), undefined, path)).status,
      (await post('a', 'text/plain', path)).status,
    ];
    expect([await statuses('/'), await statuses('/in')]).toEqual([
      [401, 401, 401],
      [400, 413, 415],
    ]);
  });
});

it.each([
  ['onRequest', { why: 'no' }],
  ['onRequest', new Error('no')],
  ['preValidation', { why: 'no' }],
  ['preHandler', { why: 'no' }],
  ['preHandler', new Error('no')],
])('keeps the handler from running after an async %s hook has sent %o', async (name, refusal) => {
  let ran = false;
  const write = () => new Promise((resolve) => setTimeout(resolve, 20, {}));
  const call = await serve((app) => {
    app.addHook(name, async (_request, reply) => void reply.code(403).send(refusal));
    const response = { 403: t.object({ why: String }) };
    app.get('/', { schema: { response }, config: { mapwright: { write } } }, () => (ran = true));
  });
  expect([(await call()).status, ran]).toEqual([403, false]);
});

describe('a hook that changes the body', () => {
  it.each([
    ['in place', (request) => Object.assign(request.body, { role: 'user' })],
    ['for another', (request) => Object.assign(request, { body: { ...request.body, role: 'user' } })],
  ])('%s is obeyed, and no digit is lost', async (_how, change) => {
    const preValidation = async (request) => void change(request);
    const call = await serve((app) => void app.post('/', { schema, preValidation }, echo));
    const numbers = '"id":9007199254740993,"price":0.12345678901234567890';
    expect((await call.post(`{"role":"admin",${numbers}}`)).body).toBe(`{"role":"user",${numbers}}`);
    expect((await call.post('role=admin', FORM)).status).toBe(500);
    expect(call.logged.join()).toContain('change it in preHandler');
  });

  it('in preParsing is obeyed, though its plugin comes later', async () => {
    const call = await serve(async (app) => {
      await app.register(compress);
      app.post('/', { schema }, echo);
    });
    const headers = { 'content-type': 'application/json', 'content-encoding': 'gzip' };
    expect((await call('/', { method: 'POST', headers, body: gzipSync('{"role":"a"}') })).body).toBe('{"role":"a"}');
  });
});

it('binds a body that is declared under content, in those media types', async () => {
  const body = { content: { 'application/json': { schema: t.array(t.int) }, 'text/xml': { schema: t.array(t.int) } } };
  const { post } = await serve((app) => void app.post('/', { schema: { body } }, echo));
  expect([(await post('[1]')).body, (await post('["a"]')).status, (await post('0=1', FORM)).status]).toEqual([
    '[1]',
    400,
    415,
  ]);
});

it('gives the handler the issues under attachValidation, and binds the parts that fit', async () => {
  const route = { schema: { body: Order, params: t.object({ id: t.int }) }, attachValidation: true };
  const { post } = await serve((app) => {
    app.post('/:id', route, ({ params, body, validationError: error }) => [
      params.id,
      body?.role ?? null,
      error?.validationContext ?? null,
      error?.validation.map(({ instancePath }) => instancePath) ?? null,
    ]);
  });
  const seen = async (body, path) => JSON.parse((await post(body, undefined, path)).body);
  expect(await seen('{"role":"a"}', '/1')).toEqual([1, 'a', null, null]);
  expect(await seen('{"role":1}', '/1')).toEqual([1, null, 'body', ['/role']]);
  expect(await seen('{"role":1}', '/x')).toEqual(['x', null, 'params', ['/id', '/role']]);
  expect((await seen('{', '/1')).status).toBe(400);
});

it('binds headers and cookies, and leaves the other headers', async () => {
  const typed = { headers: t.object({ 'X-Count': t.int }), cookies: t.object({ dark: Boolean }) };
  const call = await serve((app) => {
    app.get('/', { schema: typed }, ({ headers, boundCookies }) => [headers['x-count'], headers.other, boundCookies]);
  });
  expect((await call('/', { headers: { 'x-count': '3', other: '4', cookie: 'a=b; dark=true' } })).body).toBe(
    '[3,"4",{"dark":true}]',
  );
  expect(JSON.parse((await call()).body).issues.map((issue) => issue.in)).toEqual(['header', 'cookie']);
});

it.each(['onRequest', 'preValidation'])('binds what a %s hook has changed in the query', async (hook) => {
  const querystring = t.object({ tenant: String, id: t.bigint, all: t.optional(Boolean) });
  const call = await serve((app) => {
    app.addHook(hook, async ({ query }) => {
      query.tenant = 'a&b';
      delete query.all;
    });
    app.get('/', { schema: { querystring } }, async ({ query }) => query);
  });
  expect((await call('/?tenant=theirs&id=9007199254740993&all=true')).body).toBe(
    '{"tenant":"a&b","id":9007199254740993}',
  );
});
