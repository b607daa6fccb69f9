import swagger from '@fastify/swagger';
import { t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import { mapwright, withSchemas } from '@mapwright/fastify';
import Fastify from 'fastify';
import { expect, it, onTestFinished } from 'vitest';
import { User, user } from '../../../testing/http-contract/index.js';
import { allFormats } from '../../../testing/http-contract/yaml-and-csv.js';

const Users = t.array(User);

async function create() {
  const app = Fastify();
  onTestFinished(() => app.close());
  await app.register(mapwright, allFormats);
  return app;
}

it.each([
  ['text/csv', 'Staff;;\nScreen Name;LEVEL;note\na;9;x', { screen_name: 'a', level: '9', note: 'x' }],
  ['text/csv; header=absent', '1,a,9', { id: '1', screen_name: 'a', level: '9' }],
  ['application/yaml', '- { screen_name: a, level: 9 }', { screen_name: 'a', level: 9 }],
])('a preValidation hook sees %s under the names that are bound', async (type, payload, row) => {
  const app = await create();
  let seen: unknown;
  const preValidation = async ({ body }) => {
    seen = body;
  };
  app.post('/', { schema: { body: Users }, preValidation }, ({ body }) => [body[0].level]);
  const response = await app.inject({ method: 'POST', url: '/', headers: { 'content-type': type }, payload });
  expect([seen, response.json()]).toEqual([[row], [9]]);
});

it.each([
  ['text/csv', 'id,screen_name,level\r\n1,ada,7\r\n'],
  ['application/yaml', '- id: 1\n  screen_name: ada\n  level: 7\n'],
])('reply.type chooses %s', async (type, text) => {
  const app = await create();
  app.get('/', { schema: { response: { 200: Users } } }, (_request, reply) => reply.type(type).send([user()]));
  expect((await app.inject('/')).body).toBe(text);
});

it.each(['text/csv', 'application/yaml'])('a scope with its own mapper does not inherit %s', async (accept) => {
  const app = await create();
  await app.register(async (inner) => {
    await inner.register(mapwright, { mapper: new ObjectMapper() });
    inner.get('/', { schema: { response: { 200: Users } } }, () => [user()]);
  });
  expect((await app.inject({ url: '/', headers: { accept } })).statusCode).toBe(406);
});

it('OpenAPI has YAML for every body, and CSV for lists that are no errors', async () => {
  const app = await create();
  await app.register(swagger, { openapi: {}, transformObject: withSchemas });
  app.post('/', { schema: { body: Users, response: { 200: Users, 201: User, 409: Users } } }, () => []);
  await app.ready();
  const { requestBody, responses } = app.swagger().paths['/'].post;
  const typesOf = ({ content }) => Object.keys(content).filter((name) => /yaml|csv|tab/.test(name));
  const all = ['application/yaml', 'text/csv', 'text/tab-separated-values'];
  expect([requestBody, responses[200], responses[201], responses[409]].map(typesOf)).toEqual([
    all,
    all,
    [all[0]],
    [all[0]],
  ]);
  expect(responses[200].content['text/csv'].schema).toEqual(responses[200].content['application/json'].schema);
});
