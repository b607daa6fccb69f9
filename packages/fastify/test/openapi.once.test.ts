import swagger from '@fastify/swagger';
import { t } from '@mapwright/annotations';
import { mapwright, withSchemas } from '@mapwright/fastify';
import { patchOf } from '@mapwright/http';
import { Validator } from '@seriousme/openapi-schema-validator';
import Fastify from 'fastify';
import { describe, expect, it } from 'vitest';
import { Admin, options, Public, User } from '../../../testing/http-contract/index.js';

const ok = (type) => ({ response: { 200: type } });
const handler = () => {};

describe.each(['3.0.3', '3.1.0'])('an OpenAPI %s document', async (openapi) => {
  const app = Fastify();
  await app.register(swagger, { openapi: { openapi }, transformObject: withSchemas });
  await app.register(mapwright, { ...options, form: undefined });
  const querystring = t.object({ pageSize: t.int, near: t.optional(t.object({ x: t.int })) });
  const documented = { write: [{ view: Public }, { view: Admin }] };
  app.get(
    '/public',
    {
      schema: { ...ok(t.array(User)), querystring, summary: 'All' },
      config: { mapwright: { write: { view: Public } } },
    },
    handler,
  );
  app.get('/role', { schema: ok(User), config: { mapwright: { write: () => ({}), documented } } }, handler);
  app.post(
    '/maybe',
    { schema: { body: t.optional(User), response: { 201: User, '4xx': t.object({ why: String }) } } },
    handler,
  );
  app.patch(
    '/:userId',
    {
      schema: { params: t.object({ userId: t.bigint }), body: patchOf(User) },
      config: { mapwright: { read: { except: ['id'] } } },
    },
    handler,
  );
  app.get('/plain', { schema: ok({ type: 'string' }) }, handler);
  await app.ready();

  const document = app.swagger();
  const { paths, components } = document;
  const follow = (schema) => components.schemas[schema.$ref?.split('/').pop()] ?? schema;
  const jsonOf = ({ content }) => follow(content['application/json'].schema);
  const namesOf = (schema) => Object.keys(follow(schema).properties);

  it('is valid, as JSON and as YAML', async () => {
    expect(await new Validator().validate(JSON.parse(JSON.stringify(document)))).toEqual({ valid: true });
    expect(await new Validator().validate(app.swagger({ yaml: true }))).toEqual({ valid: true });
  });

  it("shows a route's view, in each media type", () => {
    const { summary, responses } = paths['/public'].get;
    expect([summary, namesOf(jsonOf(responses[200]).items)]).toEqual(['All', ['id', 'screen_name']]);
    expect(Object.keys(responses[200].content)).toEqual([
      'application/json',
      'application/xml',
      'text/xml',
      'application/jsonl',
      'application/x-ndjson',
    ]);
    expect(namesOf(responses[200].content['application/jsonl'].schema.items)).toEqual(['id', 'screen_name']);
  });

  it('shows each view that a function may choose', () => {
    expect(jsonOf(paths['/role'].get.responses[200]).anyOf.map(namesOf)).toEqual([
      ['id', 'screen_name'],
      ['id', 'screen_name', 'level'],
    ]);
  });

  it('lists parameters by their names on the wire', () => {
    expect(paths['/public'].get.parameters).toMatchObject([
      { name: 'page_size', in: 'query', required: true, schema: { type: 'integer' } },
      { name: 'near', required: false, style: 'deepObject' },
    ]);
    expect(paths['/{userId}'].patch.parameters).toMatchObject([
      { name: 'userId', in: 'path', schema: { type: 'integer' } },
    ]);
  });

  it('requires nothing of a patch, nor an optional body', () => {
    const patch = jsonOf(paths['/{userId}'].patch.requestBody);
    expect([namesOf(patch), patch.required]).toEqual([['screen_name', 'level'], undefined]);
    expect(paths['/maybe'].post.requestBody.required).toBe(false);
  });

  it('lists the problems that a route can have, and leaves other routes alone', () => {
    const { responses } = paths['/maybe'].post;
    expect(Object.keys(responses)).toEqual(['201', '400', '406', '413', '415', '4XX']);
    expect(namesOf(responses[400].content['application/problem+json'].schema)).toContain('issues');
    expect(Object.keys(paths['/plain'].get.responses)).toEqual(['200']);
  });
});
