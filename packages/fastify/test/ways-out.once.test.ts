import { once } from 'node:events';
import { connect } from 'node:http2';
import { Readable } from 'node:stream';
import { setTimeout as pause } from 'node:timers/promises';
import compress from '@fastify/compress';
import { t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import { mapwright } from '@mapwright/fastify';
import { ProblemError } from '@mapwright/http';
import { describe, expect, it } from 'vitest';
import { Account, serve, WRITTEN } from './service.js';

const ok = (type) => ({ schema: { response: { 200: type } } });
const one = ok(Account);
const give = () => new Account();
const fail = () => Promise.reject(new Error('failed'));
const sendIt = (_request, reply) => reply.send(give());
const content = (schema, type = 'application/json') => ({ content: { [type]: { schema } } });

describe('a value goes through the mapper when it is', () => {
  const ways = {
    returned: (app) => app.get('/', one, give),
    sent: (app) => app.get('/', one, sendIt),
    'declared under content': (app) => app.get('/', ok(content(Account)), give),
    'sent by an onRequest hook': (app) =>
      app.addHook('onRequest', async (...args) => sendIt(...args)).get('/', one, fail),
    'sent by a preHandler hook': (app) =>
      app.get('/', { ...one, preHandler: async (...args) => sendIt(...args) }, fail),
    'put there by a preSerialization hook': (app) =>
      app.addHook('preSerialization', async () => give()).get('/', one, () => ({})),
    "put there by a later plugin's preSerialization hook": (app) =>
      app
        .addHook('onRoute', (route) => {
          const hook = async (_request, reply) => void reply.serializer(JSON.stringify) ?? give();
          route.preSerialization = [route.preSerialization ?? [], hook].flat();
        })
        .get('/', one, () => ({})),
    'sent with an undeclared success status': (app) => app.get('/', one, (_, reply) => reply.code(202).send(give())),
    'sent with an undeclared error status': (app) => app.get('/', one, (_, reply) => reply.code(409).send(give())),
    thrown: (app) => app.get('/', one, () => Promise.reject(give())),
    "sent by the route's error handler": (app) =>
      app.get('/', { ...one, errorHandler: (_error, _request, reply) => reply.code(409).send(give()) }, fail),
    "returned by the application's error handler": (app) =>
      app.setErrorHandler((_error, _request, reply) => reply.code(500) && give()).get('/', one, fail),
    'sent by a not-found handler': (app) => app.setNotFoundHandler((_, reply) => reply.code(404).send(give())),
    'sent after callNotFound': (app) => app.setNotFoundHandler(give).get('/', one, (_, reply) => reply.callNotFound()),
    'sent beside reply.serializer': (app) =>
      app.get('/', one, (_, reply) => reply.serializer(JSON.stringify).send(give())),
    'sent beside setReplySerializer': (app) =>
      app.setReplySerializer((value) => JSON.stringify(value)).get('/', one, give),
    'sent beside a serializerCompiler': (app) => app.setSerializerCompiler(() => JSON.stringify).get('/', one, give),
    'made into text by reply.serialize': (app) => app.get('/', one, (_, reply) => reply.send(reply.serialize(give()))),
    'written to a hijacked reply by reply.serialize': (app) =>
      app.get('/', one, (_, reply) => void reply.hijack().raw.end(reply.serialize(give()))),
  };

  it.each(Object.keys(ways))('%s', async (way) => {
    const call = await serve((app) => void ways[way](app));
    expect((await call()).body).toBe(WRITTEN);
  });

  it.each([
    ['returned as a stream', () => Readable.from([give()])],
    ['sent as a stream', (_request, reply) => void reply.send(Readable.from([give()]))],
  ])('%s', async (_how, handler) => {
    const call = await serve((app) => void app.get('/', ok(content(t.array(Account))), handler));
    expect((await call()).body).toBe(`[${WRITTEN}]`);
  });

  it("among a problem's members, in the route's view", async () => {
    const route = { ...one, config: { mapwright: { write: { view: 'public' } } } };
    const call = await serve(
      (app) => void app.get('/', route, () => Promise.reject(new ProblemError(409, { taken: give() }))),
    );
    expect(JSON.parse((await call()).body).taken).toEqual({ id: 1 });
  });

  it('inside an error of no declared type, though one with no model in it stays as it is', async () => {
    const call = await serve((app) => {
      app.get('/', one, (_request, reply) => reply.code(409).send({ taken: [give()] }));
      app.get('/plain', one, (_request, reply) => reply.code(409).send({ errorCode: 1 }));
    });
    expect((await call()).body).toBe(`{"taken":[${WRITTEN}]}`);
    expect((await call('/plain', { headers: { accept: 'application/xml, */*;q=0.1' } })).body).toBe('{"errorCode":1}');
  });
});

it.each([
  ['serializeInput', (reply) => reply.serializeInput([give()], t.array(Account))],
  ['serializeInput by status', (reply) => reply.serializeInput(give(), 200)],
  ['compileSerializationSchema', (reply) => reply.compileSerializationSchema(t.array(Account))([give()])],
  ['a media type that no mapper writes', (reply) => reply.type('text/csv').send(give())],
])('sends nothing of a value through %s', async (_way, use) => {
  const call = await serve((app) => void app.get('/', one, async (_request, reply) => use(reply)));
  const { status, body } = await call();
  expect([status, body.includes('hunter2')]).toEqual([500, false]);
});

describe('the plugin in a child scope', () => {
  it('wins there and below, and nowhere else', async () => {
    const call = await serve(async (app) => {
      await app.register(async (child) => {
        await child.register(mapwright, { mapper: new ObjectMapper({ view: 'public' }) });
        child.get('/child/:id', { schema: { ...one.schema, params: t.object({ id: t.int }) } }, give);
        await child.register(async (below) => {
          await below.register(mapwright);
          below.get('/below', one, give);
        });
      });
      app.get('/', one, give);
    });
    const bodies = await Promise.all(['/child/1', '/below', '/'].map(async (path) => (await call(path)).body));
    expect(bodies).toEqual(['{"id":1}', '{"id":1}', WRITTEN]);
    expect((await call('/child/1', { headers: { accept: 'application/xml' } })).status).toBe(406);
  });
});

describe('reply.type', () => {
  it.each([
    ['application/xml', '<Account><id>1</id><email>a@example.org</email></Account>'],
    ['text/xml', '<Account><id>1</id><email>a@example.org</email></Account>'],
    ['application/hal+json', WRITTEN],
  ])('chooses %s', async (type, expected) => {
    const call = await serve((app) => void app.get('/', one, async (_request, reply) => reply.type(type) && give()));
    const { headers, body } = await call();
    expect([headers['content-type'].split(';')[0], body]).toEqual([type, expected]);
  });
});

describe('bytes', () => {
  const bytes = Buffer.from('hi');
  it.each([
    ['returned', t.bytes, () => bytes, '"aGk="'],
    ['sent', t.optional(t.bytes), (_request, reply) => void reply.send(new Uint8Array(bytes)), '"aGk="'],
    ['under a media type of their own', t.bytes, (_request, reply) => reply.type('image/png').send(bytes), 'hi'],
    ['that are a response already', Account, () => bytes, 'hi'],
  ])('%s', async (_how, type, handler, expected) => {
    const call = await serve((app) => void app.get('/', ok(type), handler));
    expect((await call()).body).toBe(expected);
  });
});

describe('with nothing to write', () => {
  it.each([
    [200, ok(t.optional(Account)), async (_request, reply) => void reply.code(200)],
    [204, ok(t.optional(Account)), async () => {}],
    [202, one, async (_request, reply) => void reply.code(202)],
    [303, one, async (_request, reply) => void reply.code(303).header('location', '/there')],
    [303, one, async (_request, reply) => void reply.redirect('/there', 303)],
  ])('the status is %i', async (status, route, handler) => {
    const call = await serve((app) => void app.get('/', route, handler));
    expect([await call(), call.logged]).toMatchObject([{ status, body: '' }, []]);
  });
});

describe('a stream that fails', () => {
  const failing = (count) =>
    async function* () {
      for (let n = 0; n < count; n++) yield n;
      await pause(20);
      throw new Error('failed');
    };
  const list = ok(t.array(t.int));

  it.each(['identity', 'gzip'])('midway never looks complete on HTTP/2, in the coding %s', async (coding) => {
    const call = await serve(
      async (app) => {
        await app.register(compress);
        app.get('/', list, failing(30_000));
      },
      { http2: true },
    );
    const session = connect(call.origin);
    const stream = session.request({ accept: 'application/jsonl', 'accept-encoding': coding });
    const closed = once(stream.resume(), 'close');
    await expect(closed.finally(() => session.destroy())).rejects.toThrow('NGHTTP2_INTERNAL_ERROR');
  });

  it('at once is a 500 for HEAD as for GET', async () => {
    const call = await serve((app) => void app.get('/', list, failing(0)));
    expect([(await call()).status, (await call('/', { method: 'HEAD' })).status]).toEqual([500, 500]);
  });

  it.each([
    ['a problem', new ProblemError(503), 503],
    ["Fastify's own error", new Error('failed'), 500],
  ])('after compression gives %s with no stale coding', async (_what, error, status) => {
    const call = await serve(async (app) => {
      await app.register(compress);
      app.addHook('onRoute', (route) => {
        route.onSend.push(async (_request, reply) => (reply.statusCode === 200 ? Promise.reject(error) : undefined));
      });
      app.get('/', list, () => Array(2000).fill(1));
    });
    const response = await call('/', { headers: { 'accept-encoding': 'gzip' } });
    expect([response.status, response.headers['content-encoding']]).toEqual([status, undefined]);
    expect(response.body).toContain(String(status));
  });
});

it("adds a problem's Vary to the earlier one", async () => {
  const call = await serve((app) => {
    app.addHook('onRequest', async (_request, reply) => void reply.header('vary', 'Origin'));
    app.get('/', one, () => Promise.reject(new ProblemError(401, {}, { headers: { Vary: 'Cookie' } })));
  });
  expect((await call()).headers.vary).toBe('Origin, Cookie');
});
