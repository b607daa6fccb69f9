import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { createGunzip, gzipSync } from 'node:zlib';
import { t } from '@mapwright/annotations';
import { mapwright } from '@mapwright/fastify';
import Fastify from 'fastify';
import { beforeEach, describe, expect, it } from 'vitest';
import { options, Public, User, user } from '../../../testing/http-contract/index.js';

const BIG = '9007199254740993';
const schema = { body: t.bigint, response: { 200: t.bigint } };
const echo = async (request) => request.body;

let app: ReturnType<typeof Fastify>;
let logged: string;
const post = (body, url = '/', headers = {}) =>
  app.inject({ method: 'POST', url, body, headers: { 'content-type': 'application/json', ...headers } });

beforeEach(async () => {
  logged = '';
  app = Fastify({ bodyLimit: 100, logger: { level: 'warn', stream: { write: (line) => (logged += line) } } });
  await app.register(mapwright, options);
});

describe('a body', () => {
  it("is left to Fastify's parsers and schemas on other routes, and other parts", async () => {
    app.post('/plain', echo);
    app.post('/mixed', { schema: { body: { type: 'object', required: ['id'] }, response: { 200: User } } }, () =>
      user(),
    );
    expect((await post(BIG, '/plain')).body).toBe('9007199254740992');
    expect((await post('{}', '/mixed')).json().code).toBe('FST_ERR_VALIDATION');
    expect((await post('{"id":1}', '/mixed')).json().screen_name).toBe('ada');
  });

  it("is kept from the application's own parser, and its headers are whole again for hooks", async () => {
    app.addContentTypeParser('application/json', () => Promise.reject(new Error('parsed')));
    const seen = [];
    app.addHook('onRequest', async (request) => void Object.assign(request, { headers: { added: 'yes' } }));
    app.addHook('preValidation', async ({ headers, mediaType }) => void seen.push(headers.added, mediaType));
    app.post('/', { schema, preHandler: async ({ body }) => void seen.push(body) }, echo);
    expect((await post(BIG)).body).toBe(BIG);
    expect(seen).toEqual(['yes', 'application/json', BigInt(BIG)]);
  });

  it("is held to the server's bodyLimit, or the route's", async () => {
    app.post('/', { schema }, echo).post('/more', { schema, bodyLimit: 200 }, echo);
    expect((await post(BIG.padEnd(101))).json().status).toBe(413);
    expect((await post(BIG.padEnd(101), '/more')).body).toBe(BIG);
  });

  it('is read as a preParsing hook leaves it', async () => {
    const preParsing = async (_request, _reply, payload) =>
      Object.assign(payload.pipe(createGunzip()), { receivedEncodedLength: 0 });
    app.post('/', { schema, preParsing }, echo);
    expect((await post(gzipSync(BIG), '/', { 'content-encoding': 'gzip' })).body).toBe(BIG);
  });

  it('that a hook has read is a fault that says so', async () => {
    app.post('/', { schema, onRequest: async (request) => void (await text(request.raw)) }, echo);
    expect((await post(BIG)).statusCode).toBe(500);
    expect(logged).toContain('Another parser has read the request body');
  });
});

describe('a reply', () => {
  const route = { schema: { response: { 200: User } }, config: { mapwright: { write: { view: Public } } } };
  const row = { ...user(), secret: 1 };

  it.each([
    ['returned', () => row],
    ['sent', (_request, reply) => void reply.send(row)],
    ['sent later', (_request, reply) => void setImmediate(() => reply.send(row))],
    ['sent and returned', async (_request, reply) => reply.send(row)],
    ['sent and not returned', async (_request, reply) => void reply.send(row)],
    ['sent with another success status', async (_request, reply) => reply.code(202).send(row)],
  ])('is written through its type when %s', async (_how, handler) => {
    app.get('/', route, handler);
    expect([(await app.inject('/')).body, logged]).toEqual(['{"id":1,"screen_name":"ada"}', '']);
  });

  it("has each status's own type or schema", async () => {
    const json = { type: 'object', properties: { b: { type: 'integer' } } };
    const response = { 200: User, 202: json, 404: t.object({ a: t.int }), 409: json };
    app.get('/:status', { schema: { response } }, async ({ params }, reply) =>
      reply.code(Number(params.status)).send({ a: 1, b: 2 }),
    );
    const bodies = await Promise.all([202, 404, 409, 410].map(async (status) => (await app.inject(`/${status}`)).body));
    expect(bodies).toEqual(['{"b":2}', '{"a":1}', '{"b":2}', '{"a":1,"b":2}']);
  });

  it('streams the objects of a Node stream', async () => {
    app.get('/', { schema: { response: { 200: t.array(t.int) } } }, () => Readable.from([1, 2]));
    expect((await app.inject('/')).body).toBe('[1,2]');
  });

  it("leaves other errors to the route's error handler, and then Fastify's", async () => {
    const fail = () => Promise.reject(Object.assign(new Error('taken'), { statusCode: 409 }));
    app.get('/', route, fail);
    app.get(
      '/own',
      { ...route, errorHandler: (_error, _request, reply) => void reply.code(418).send({ own: 1 }) },
      fail,
    );
    expect((await app.inject('/')).json()).toMatchObject({ statusCode: 409, message: 'taken' });
    expect((await app.inject('/own')).body).toBe('{"own":1}');
  });
});

describe('start-up', () => {
  it('fails for a mistake in a type', () => {
    expect(() => app.post('/', { schema: { body: Array } }, echo)).toThrow('t.array(Item)');
  });

  it('never lets Fastify write a type, should a route come before the plugin', async () => {
    const early = Fastify({ logger: { level: 'error', stream: { write: (line) => (logged += line) } } });
    early.register(mapwright);
    early.setSerializerCompiler(() => JSON.stringify);
    early.get('/', { schema: { response: { 200: t.array(User) } } }, () => [{ secret: 1 }]);
    early.get('/view', { config: { mapwright: { write: { view: Public } } } }, () => user());
    expect((await early.inject('/view')).statusCode).toBe(500);
    expect((await early.inject('/')).statusCode).toBe(500);
    expect(logged).toContain('await its register call');
  });
});
