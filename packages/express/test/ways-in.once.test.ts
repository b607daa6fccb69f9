import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { t } from '@mapwright/annotations';
import { mapwright } from '@mapwright/express';
import multer from 'multer';
import { afterAll, describe, expect, it, vi } from 'vitest';
import { call, options } from '../../../testing/http-contract/index.js';
import { serve, VERSIONS } from './serve.js';

const log = vi.fn();
const route = mapwright({ ...options, log });
const FORM = 'application/x-www-form-urlencoded';
const Signup = t.object({ name: String, role: t.optional(String), id: t.optional(t.bigint) });
const verify = (req, _res, bytes) => Object.assign(req, { rawBody: bytes });
const dest = mkdtempSync(join(tmpdir(), 'mapwright-uploads-'));

afterAll(() => rmSync(dest, { recursive: true }));

describe.each(VERSIONS)('Express %d', (_version, express) => {
  async function post(before, settings, init) {
    const app = express().post(
      '/',
      ...before,
      route(settings, ({ body }) => body),
    );
    return call(await serve(app), 'POST /', init);
  }

  describe('behind a parser', () => {
    it.each([
      [Signup, '{"name":"zoë","id":9007199254740991}'],
      [t.array(Number), '[0.1,1e+300]'],
      [t.record(t.any), '{"toJSON":[null,true]}'],
      [t.array(t.decimal), '[]'],
    ])('reads JSON in which no digit can be lost: %#', async (type, body) => {
      expect((await post([express.json()], { body: type, response: type }, { body })).text).toBe(body);
    });

    it.each([
      [Signup, '{"name":"a","id":9007199254740993}'],
      [t.array(t.decimal), '[1.10]'],
      [t.array(t.any), '[9007199254740993]'],
    ])('logs a line that mends it where one can: %#', async (type, body) => {
      const settings = { body: type, response: type };
      expect((await post([express.json()], settings, { body })).status).toBe(500);
      expect(log.mock.lastCall[0].message).toMatch(/express\.json\(\{ verify: .*req\.rawBody = bytes/);
      expect((await post([express.json({ verify })], settings, { body })).text).toBe(body);
    });

    it('checks the type, the limit and the media type', async () => {
      const send = (more, init) =>
        post([express.json()], { body: Signup, ...more }, { body: '{"name":12345}', ...init });
      expect((await send()).json().issues).toEqual([
        { in: 'body', pointer: '/name', code: 'wrong-type', detail: expect.any(String) },
      ]);
      expect((await send({ limit: 13 })).status).toBe(413);
      const chunked = { body: '{"name":"a long one indeed"}', 'transfer-encoding': 'chunked' };
      expect((await send({ limit: 13 }, chunked)).status).toBe(413);
      expect((await send({ consumes: ['application/xml'] })).status).toBe(415);
    });

    it.each([false, true])('reads a form, extended: %s', async (extended) => {
      const settings = { body: t.object({ at: t.object({ ids: t.array(t.bigint) }) }) };
      const init = { type: FORM, body: 'at[ids][]=9007199254740993' };
      expect((await post([express.urlencoded({ extended })], settings, init)).text).toBe(
        '{"at":{"ids":[9007199254740993]}}',
      );
    });

    it('reads what the parser has passed over', async () => {
      const init = { type: 'text/xml', body: '<a><name>x</name></a>' };
      expect((await post([express.json()], { body: Signup }, init)).text).toBe('{"name":"x"}');
    });

    it('does not take text for a JSON string', async () => {
      expect((await post([express.text({ type: '*/*' })], { body: String }, { body: '"a"' })).status).toBe(500);
    });
  });

  describe('behind a guard that looks at req.body', () => {
    const guard = (req, res, next) => (req.body?.role ? res.sendStatus(403) : next());
    function strip(req, _res, next) {
      delete req.body.role;
      next();
    }

    it.each([
      ['application/json', 403],
      ['application/x+json', 415],
      ['application/merge-patch+json', 415],
    ])('lets no body by as %s', async (type, status) => {
      const init = { type, body: '{"name":"eve","role":"admin"}' };
      expect((await post([express.json(), guard], { body: Signup }, init)).status).toBe(status);
    });

    it('takes a +json type that the parser or the route names', async () => {
      const init = { type: 'application/x+json', body: '{"name":"eve"}' };
      expect((await post([express.json({ type: ['json', '+json'] })], { body: Signup }, init)).status).toBe(200);
      expect((await post([express.json()], { body: Signup, consumes: [init.type] }, init)).status).toBe(200);
    });

    it.each([{}, { verify }])('does not bring back what it removed: %#', async (more) => {
      const before = [express.json(more), express.urlencoded({ extended: true, ...more }), strip];
      for (const init of [{ body: '{"name":"eve","role":"admin"}' }, { type: FORM, body: 'name=eve&role=admin' }]) {
        expect((await post(before, { body: Signup }, init)).text).toBe('{"name":"eve"}');
      }
    });
  });

  describe('behind multer', () => {
    const Upload = t.object({ meta: t.object({ id: t.bigint }), count: t.int, note: File });
    const form = new FormData();
    form.append('meta', '{"id":9007199254740993}');
    form.append('count', '2');
    form.append('note', new File(['hi'], 'note.txt'));

    async function upload(parser, settings) {
      const handler = route({ body: Upload, ...settings }, async ({ body: { note, ...rest } }) => ({
        ...rest,
        note: [note.name, await note.text()],
      }));
      const port = await serve(express().post('/', parser, handler));
      return (await fetch(`http://127.0.0.1:${port}/`, { method: 'POST', body: form })).text();
    }

    it.each([
      ['single', multer().single('note')],
      ['fields', multer().fields([{ name: 'note' }])],
      ['any, on disk', multer({ dest }).any()],
    ])('reads the fields and files of %s', async (_name, parser) => {
      expect(await upload(parser, { consumes: ['multipart/form-data'] })).toBe(
        '{"meta":{"id":9007199254740993},"count":2,"note":["note.txt","hi"]}',
      );
    });

    it('logs the setting that the route lacks', async () => {
      expect(await upload(multer().any(), { body: t.object({ count: t.int }) })).toContain('500');
      expect(log.mock.lastCall[0].message).toContain("consumes: ['multipart/form-data']");
    });
  });
});

it.each(VERSIONS)('binds what middleware has changed in the query, in Express %d', async (_version, express) => {
  const query = t.object({ tenant: String, id: t.bigint, tags: t.array(String), all: t.optional(Boolean) });
  const app = express().use((req, _res, next) => {
    Object.defineProperty(req, 'query', { value: { ...req.query, tenant: 'a&b', tags: ['x', 'y'], all: undefined } });
    next();
  });
  app.get(
    '/',
    route({ query }, (input) => input.query),
  );
  expect((await call(await serve(app), 'GET /?tenant=theirs&id=9007199254740993&tags[]=z&all=true')).text).toBe(
    '{"tenant":"a&b","id":9007199254740993,"tags":["x","y"]}',
  );
});
