import swagger from '@fastify/swagger';
import { t } from '@mapwright/annotations';
import { mapwright, withSchemas } from '@mapwright/fastify';
import { Ajv } from 'ajv';
import { Ajv2020 } from 'ajv/dist/2020.js';
import fastJson from 'fast-json-stringify';
import Fastify from 'fastify';
import { describe, expect, it } from 'vitest';
import { Account } from './service.js';

const list = t.array(Account);
const within = (type) => ({ type: 'object', properties: { accounts: type } });
const content = (schema) => ({ content: { 'application/json': { schema } } });

async function start(schema, plugin = true, setUp = (_app) => {}) {
  const app = Fastify();
  if (plugin) await app.register(mapwright);
  await setUp(app);
  app.post('/', { schema }, () => []);
  await app.ready();
  return app;
}

describe('with the plugin, start-up fails for a type', () => {
  it.each([
    ['response.200.properties.accounts', { response: { 200: within(list) } }],
    ['response.200.items', { response: { 200: { type: 'array', items: Account } } }],
    ['response.4xx.content.application/json.schema.anyOf.0', { response: { '4xx': content({ anyOf: [list] }) } }],
    ['body.properties.accounts', { body: within({ ...list, description: 'A copy' }) }],
    ['headers.properties.accounts', { headers: within(t.int) }],
  ])('at %s', async (path, schema) => {
    await expect(start(schema)).rejects.toThrow(
      `inside a JSON Schema, at schema.${path}; make the whole part one type`,
    );
  });

  it('in a shared schema', async () => {
    const share = (app) => void app.addSchema({ $id: 'page', ...within(list) });
    await expect(start({ response: { 200: { $ref: 'page#' } } }, true, share)).rejects.toThrow(
      'page.properties.accounts',
    );
  });

  it('beside another schema under content', async () => {
    const mixed = { content: { 'application/json': { schema: list }, 'text/csv': { schema: { type: 'string' } } } };
    await expect(start({ response: { 200: mixed } })).rejects.toThrow('give all of its media types the same type');
  });
});

describe('without the plugin, start-up fails for', () => {
  it.each([
    ['a response', { response: { 200: list } }],
    ['one under content', { response: { 200: content(list) } }],
    ['one inside a JSON Schema', { response: { default: within(list) } }],
    ['a body', { body: t.object({ a: t.int }) }],
  ])('%s', async (_what, schema) => {
    await expect(start(schema, false)).rejects.toThrow('await the Mapwright plugin in this scope');
  });

  it.each([Account, within(Account), content(Account)])('a class', async (schema) => {
    await expect(start({ response: { 200: schema } }, false)).rejects.toThrow('must be object,boolean');
  });

  it("a route outside the plugin's scope", async () => {
    const aside = (app) => app.register(async (child) => void (await child.register(mapwright)));
    await expect(start({ response: { 200: list } }, false, aside)).rejects.toThrow('Mapwright plugin');
  });
});

describe.each([
  ['Ajv', (schema) => new Ajv({ strict: false }).compile(schema)],
  ['Ajv for 2020-12', (schema) => new Ajv2020({ strict: false }).compile(schema)],
  ['fast-json-stringify', fastJson],
])('%s', (_name, compile) => {
  it.each([[list], [within(t.string)], [{ anyOf: [t.optional(Account)] }]])('refuses a descriptor', (schema) => {
    expect(() => compile(schema)).toThrow('convert it with toJsonSchema');
  });

  it('refuses a class', () => {
    expect(() => compile(within(Account))).toThrow('properties/accounts must be object,boolean');
  });
});

it("refuses a descriptor among the document's own components", async () => {
  const openapi = { components: { schemas: { Page: within(list) } } };
  const app = await start({}, true, (app) => app.register(swagger, { openapi, transformObject: withSchemas }));
  expect(() => app.swagger()).toThrow('#/components/schemas/Page/properties/accounts');
});
