import { t } from '@mapwright/annotations';
import { mapwright } from '@mapwright/express';
import { ProblemError } from '@mapwright/http';
import { describe, expect, it, vi } from 'vitest';
import { call } from '../../../testing/http-contract/index.js';
import { Account, PUBLIC_VIEW, WRITE_OPTIONS } from '../../../testing/http-contract/secrets.js';
import { serve, VERSIONS } from './serve.js';

const log = vi.fn();
const route = mapwright({ log });
const row = () => ({ ...new Account() });

const WAYS = {
  'a returned value': row,
  'res.json': (res) => res.json(row()),
  'res.json, not returned': (res) => void res.json(row()),
  'res.json, from a callback': (res) => setImmediate(() => res.json(row())) && res,
  'res.json, at a status with no type': (res) => res.status(409).json({ found: [new Account()] }),
  'res.send': (res) => res.send(row()),
  'res.jsonp': (res) => res.jsonp(row()),
  'res.format': (res) => res.format({ json: () => res.send(row()) }),
  "a problem's member": () => Promise.reject(new ProblemError(409, { found: new Account() })),
  "the application's error handler": () => Promise.reject(Object.assign(new Error(), { found: new Account() })),
};

describe.each(VERSIONS)('Express %d', (version, express) => {
  async function get(settings, handle, app = express()) {
    app.get(
      '/',
      route(settings, (_input, _req, res) => handle(res)),
    );
    app.use(({ found, message }, _req, res, _next) => res.json({ found, message }));
    return call(await serve(app), 'GET /?callback=take');
  }

  describe.each(Object.entries(WRITE_OPTIONS))('with %s options', (_kind, write) => {
    it.each(Object.entries(WAYS))('hides members in %s', async (_way, handle) => {
      expect((await get({ response: Account, write }, handle)).text).toContain('{"id":1}');
    });
  });

  it('hides members in res.cookie, or says how to', async () => {
    const handle = (res) => void res.cookie('me', new Account());
    const { headers } = await get({ write: PUBLIC_VIEW }, handle);
    expect(decodeURIComponent(headers['set-cookie'][0])).toContain('me=j:{"id":1};');
    expect((await get({ write: WRITE_OPTIONS.async }, handle)).json().message).toMatch(/mapper\.toPlain/);
  });

  it.each(['write', 'end'])('leaves it to Node to refuse an object in res.%s', async (method) => {
    expect((await get({}, (res) => res[method](new Account()))).json().message).toMatch(/must be of type string/);
  });

  it.runIf(version === 4)('hides members in res.json with a status', async () => {
    const settings = { response: Account, write: PUBLIC_VIEW };
    expect(await get(settings, (res) => res.json(201, row()))).toMatchObject({ status: 201, text: '{"id":1}' });
  });

  it('keeps every digit in res.json', async () => {
    const response = await get({ response: t.array(t.bigint) }, (res) => res.json([9007199254740993n]));
    expect(response).toMatchObject({ type: 'application/json', text: '[9007199254740993]' });
  });

  it('answers a value that does not fit res.json with a bare 500', async () => {
    const { status, text } = await get({ response: t.int }, (res) => setImmediate(() => res.json(row())) && res);
    expect([status, text.includes('hunter2'), log.mock.lastCall[0].name]).toEqual([500, false, 'MappingError']);
  });

  it("leaves an error's plain data to Express", async () => {
    const settings = { response: Account, write: { only: ['id'] } };
    expect((await get(settings, (res) => res.status(404).json({ why: 'gone' }))).text).toBe('{"why":"gone"}');
  });

  it("keeps Express's settings, and middleware that wraps res.json", async () => {
    const app = express()
      .set('json spaces', 1)
      .use((_req, res, next) => {
        const { json } = res;
        res.json = (data) => json.call(res, { data });
        next();
      });
    const { text } = await get({ write: PUBLIC_VIEW }, (res) => res.json(new Account()), app);
    expect(text).toBe(JSON.stringify({ data: { id: 1 } }, null, 1));
  });
});
