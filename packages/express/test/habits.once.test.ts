import { once } from 'node:events';
import { t } from '@mapwright/annotations';
import { mapwright } from '@mapwright/express';
import express5 from 'express';
import express4 from 'express-4';
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest';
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
    expect(log.mock.lastCall[0].message).toMatch(/Another parser has read the request body.*express\.json\(\)/);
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

  it('takes a rejection with no reason for an error', async () => {
    expect((await send('GET /rejected')).status).toBe(599);
  });
});
