import { once } from 'node:events';
import { createGunzip } from 'node:zlib';
import { t } from '@mapwright/annotations';
import { mapwright, problemHandler } from '@mapwright/express';
import { ProblemError } from '@mapwright/http';
import compression from 'compression';
import express5 from 'express';
import express4 from 'express-4';
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest';
import { open } from '../../../testing/http-contract/client.js';
import { call, options, portOf, stop, User, user } from '../../../testing/http-contract/index.js';

const body = '9007199254740993';

describe.each([
  [4, express4],
  [5, express5],
])('Express %d', (_version, express) => {
  const log = vi.fn();
  const route = mapwright({ ...options, log });
  const echo = route({ body: t.bigint, response: t.bigint }, (input) => input.body);
  const keep = (req, _res, bytes) => Object.assign(req, { rawBody: bytes });
  const app = express()
    .post('/parsed', express.json({ strict: false }), echo)
    .post('/kept', express.json({ strict: false, verify: keep }), echo)
    .post('/raw', express.raw({ type: '*/*' }), echo)
    .post('/skipped', express.urlencoded({ extended: false }), echo)
    .get(
      '/file',
      route({ response: User }, (_input, _req, res) => {
        res.sendFile(import.meta.filename, { dotfiles: 'allow' });
        return res;
      }),
    )
    .get(
      '/accepted',
      route({ response: User, status: 201 }, (_input, _req, res) => res.status(202) && user()),
    )
    .get(
      '/nothing',
      route({}, () => {}),
    )
    .get(
      '/rejected',
      route({}, () => Promise.reject()),
    )
    .get(
      '/sent/:n',
      route({ headers: t.object({ 'X-Ids': t.array(t.int) }), cookies: t.object({ name: String }) }, (input) => input),
    )
    .get('/cookie', (_req, res) => res.cookie('name', 'zoë; a+b').end())
    .get(
      '/empty',
      route({ status: 200 }, () => {}),
    )
    .get(
      '/bodiless/:status',
      route({ response: User }, (_input, req, res) => void res.status(Number(req.params.status))),
    )
    .get(
      '/chosen',
      route({}, (_input, _req, res) => void res.status(200)),
    )
    .get(
      '/api',
      route({ response: User, produces: ['application/vnd.api+json'] }, () => user()),
    )
    .get(
      '/typed',
      route({ response: User }, (_input, req, res) => res.type(req.get('x-type')) && user()),
    )
    .get(
      '/labelled',
      (_req, res, next) => res.type('json') && next(),
      route({ response: User }, () => user()),
    )
    .get('/guarded', (_req, _res, next) => next(new ProblemError(423, {}, { headers: { 'Retry-After': '1' } })))
    .get(
      '/stale',
      route({}, (_input, _req, res) => {
        res.set('content-encoding', 'gzip').attachment('users.gz');
        throw new ProblemError(404);
      }),
    )
    .get(
      '/slow',
      compression(),
      route({ response: t.array(t.int) }, async function* () {
        yield 1;
        await new Promise(() => {});
      }),
    )
    .get(
      '/created',
      route({ status: 201 }, (_input, req, res) => {
        if (req.get('x-status')) res.status(Number(req.get('x-status')));
        throw new Error();
      }),
      (_error, _req, res, _next) => res.status(res.statusCode === 200 ? 500 : res.statusCode).end(),
    )
    .use(problemHandler())
    .use((_error, _req, res, _next) => res.status(599).end());

  let server: ReturnType<typeof app.listen>;
  const send = (line, init?) => call(portOf(server), line, init);
  beforeAll(async () => {
    server = app.listen(0, '127.0.0.1');
    await once(server, 'listening');
  });
  afterAll(() => stop(server));

  it('logs that express.json() got to the body first', async () => {
    expect((await send('POST /parsed', { body })).status).toBe(500);
    expect(log.mock.lastCall[0].message).toMatch(/Another parser has read the request body.*express\.json\(/);
  });

  it.each(['/kept', '/raw', '/skipped'])('reads the bytes that a parser has left at %s', async (path) => {
    expect((await send(`POST ${path}`, { body })).text).toBe(body);
  });

  it('takes a body as empty though a parser has looked at it', async () => {
    expect((await send('POST /parsed', { body: '' })).json().issues[0].code).toBe('missing');
  });

  it('leaves the response to a handler that returns res', async () => {
    expect((await send('GET /file')).text).toContain('this very text');
  });

  it("keeps the handler's status, and Express's ETag", async () => {
    expect(await send('GET /accepted')).toMatchObject({ status: 202, headers: { etag: expect.any(String) } });
    expect((await send('GET /nothing')).status).toBe(204);
  });

  it('binds repeated headers, and the cookies that Express sets', async () => {
    const [cookie] = (await send('GET /cookie')).headers['set-cookie'][0].split(';');
    expect((await send('GET /sent/1', { 'x-ids': ['1, 2', '3'], cookie })).json()).toEqual({
      headers: { 'X-Ids': [1, 2, 3] },
      cookies: { name: 'zoë; a+b' },
    });
  });

  it.each([
    ['/empty', 200],
    ['/chosen', 200],
    ['/bodiless/202', 202],
    ['/bodiless/303', 303],
  ])('sends %s with its status and no body', async (path, status) => {
    expect(await send(`GET ${path}`)).toMatchObject({ status, text: '' });
  });

  it('adds no charset to a +json type', async () => {
    expect((await send('GET /api')).headers['content-type']).toBe('application/vnd.api+json');
  });

  it.each([
    ['application/hal+json', 'application/hal+json', '{'],
    ['application/atom+xml', 'application/atom+xml; charset=utf-8', '<'],
    ['html', 'application/json; charset=utf-8', '{'],
  ])('answers res.type(%j) as %s', async (given, sent, start) => {
    const { headers, text } = await send('GET /typed', { 'x-type': given });
    expect([headers['content-type'], text[0]]).toEqual([sent, start]);
  });

  it('negotiates behind middleware that labels everything as JSON', async () => {
    expect((await send('GET /labelled', { accept: 'text/xml' })).type).toBe('text/xml');
  });

  it("sends middleware's problem through problemHandler", async () => {
    const { type, headers, json } = await send('GET /guarded');
    expect([type, headers['retry-after']]).toEqual(['application/problem+json', '1']);
    expect(json()).toEqual({ type: 'about:blank', title: 'Locked', status: 423 });
  });

  it('sends a problem without the headers of the body that it replaces', async () => {
    const { status, headers } = await send('GET /stale');
    expect([status, headers['content-encoding'], headers['content-disposition']]).toEqual([404, undefined, undefined]);
  });

  it('flushes a slow stream under compression', async () => {
    const { outgoing, response } = open(portOf(server), 'GET', '/slow', { 'accept-encoding': 'gzip' });
    outgoing.end();
    const text = (await response).on('error', () => {}).pipe(createGunzip());
    expect(String(await once(text, 'data'))).toBe('[1');
    outgoing.destroy();
  });

  it("shows an error handler no status of success, but the handler's own of failure", async () => {
    expect((await send('GET /created')).status).toBe(500);
    expect((await send('GET /created', { 'x-status': '202' })).status).toBe(500);
    expect((await send('GET /created', { 'x-status': '404' })).status).toBe(404);
  });

  it('takes a rejection with no reason for an error', async () => {
    expect((await send('GET /rejected')).status).toBe(599);
  });
});
