import swagger from '@fastify/swagger';
import { JsonProperty, t } from '@mapwright/annotations';
import { withSchemas } from '@mapwright/fastify';
import { patchOf } from '@mapwright/http';
import { oneOf } from '@mapwright/polymorphism';
import { Validator } from '@seriousme/openapi-schema-validator';
import { describe, expect, it } from 'vitest';
import { Account, serve } from './service.js';

class Near {
  @JsonProperty(t.int) km: number;
  @JsonProperty(String) q: string;
}
class Named {
  @JsonProperty(String) name: string;
  @JsonProperty(String) q: string;
}

const Point = t.object({ x: t.int });
const FORM = 'application/x-www-form-urlencoded';

describe.each(['3.0.3', '3.1.0'])('OpenAPI %s', (openapi) => {
  async function described(schema, mapwright = {}, handler = ({ query, body }) => body ?? query) {
    const call = await serve(async (app) => {
      await app.register(swagger, { openapi: { openapi }, transformObject: withSchemas });
      app.post('/', { schema, config: { mapwright } }, handler);
    });
    const document = JSON.parse(JSON.stringify(call.app.swagger()));
    expect(await new Validator().validate(structuredClone(document))).toEqual({ valid: true });
    const query = async (text) => JSON.parse((await call(`/?${text}`, { method: 'POST' })).body);
    return { ...document.paths['/'].post, components: document.components.schemas, call, query };
  }

  it('describes each status by its phrase, or as the route does', async () => {
    const headers = { etag: { type: 'string', description: 'The version' } };
    const own = { description: 'Found it', headers, content: { 'application/json': { schema: Account } } };
    const { responses } = await described({ response: { 200: own, 303: Point, 423: Point, '4xx': Point } });
    expect([200, 303, 423, '4XX'].map((status) => responses[status].description)).toEqual([
      'Found it',
      'See Other',
      'Locked',
      'Client Error',
    ]);
    expect(responses[200].headers).toEqual({ etag: { description: 'The version', schema: { type: 'string' } } });
    expect(Object.keys(responses[200].content)).toEqual(['application/json']);
  });

  it('lists headers and cookies', async () => {
    const schema = { headers: t.object({ 'x-count': t.int }), cookies: t.object({ theme: t.optional(String) }) };
    const { parameters, responses } = await described(schema);
    expect(parameters).toEqual([
      { name: 'x-count', in: 'header', required: true, schema: { type: 'integer' } },
      { name: 'theme', in: 'cookie', required: false, schema: { type: 'string' } },
    ]);
    expect(responses).toHaveProperty('400');
  });

  it('lists the members of a nullable query, with nested ones as deep objects', async () => {
    const querystring = t.nullable(t.object({ n: t.nullable(t.int), at: t.nullable(Near), all: t.array(Point) }));
    const { parameters, query } = await described({ querystring });
    expect(parameters.map(({ name, style }) => [name, style])).toEqual([
      ['n', undefined],
      ['at', 'deepObject'],
      ['all', 'deepObject'],
    ]);
    expect(parameters[0].schema).toEqual({ type: 'integer' });
    expect(await query('n=1&at[km]=2&at[q]=a&all[0][x]=3')).toEqual({ n: 1, at: { km: 2, q: 'a' }, all: [{ x: 3 }] });
  });

  it('lists the members of all subtypes, and requires those that all have', async () => {
    const { parameters, query } = await described({ querystring: oneOf({ near: Near, named: Named }) });
    expect(Object.fromEntries(parameters.map(({ name, required }) => [name, required]))).toEqual({
      '@type': true,
      km: false,
      name: false,
      q: true,
    });
    expect(await query('@type=near&km=2&q=a')).toMatchObject({ km: 2, q: 'a' });
  });

  it('has a record as one exploded parameter', async () => {
    const { parameters, query } = await described({ querystring: t.record(t.int) });
    const schema = { type: 'object', additionalProperties: { type: 'integer' } };
    expect(parameters).toMatchObject([{ in: 'query', style: 'form', explode: true, schema }]);
    expect(await query('a=1&b=2')).toEqual({ a: 1, b: 2 });
  });

  it("says how a form's nested fields and files are sent", async () => {
    const body = t.object({ at: Point, photo: t.optional(File), scans: t.optional(t.array(File)) });
    const handler = ({ body }) => [body.at.x, body.photo?.name ?? null];
    const { requestBody, call } = await described({ body }, { consumes: [FORM, 'multipart/form-data'] }, handler);
    const { schema, encoding } = requestBody.content['multipart/form-data'];
    expect(schema.properties).toMatchObject({ photo: { format: 'binary' }, scans: { items: { format: 'binary' } } });
    expect(requestBody.content[FORM].encoding).toEqual({ at: { style: 'deepObject', explode: true } });
    expect((await call.post('at[x]=1', FORM)).body).toBe('[1,null]');

    expect(encoding).toEqual({ at: { contentType: 'application/json' } });
    const form = new FormData();
    form.append('at', new Blob(['{"x":1}'], { type: 'application/json' }));
    form.append('photo', new File(['…'], 'me.png'));
    expect((await call('/', { method: 'POST', body: form })).body).toBe('[1,"me.png"]');
  });

  it('tells a merge patch from an update', async () => {
    const { requestBody } = await described({ body: patchOf(t.object({ at: Point, nick: t.optional(String) })) });
    const members = (type) => requestBody.content[type].schema.properties;
    const nullable = openapi === '3.1.0' ? { type: ['string', 'null'] } : { type: 'string', nullable: true };
    expect(members('application/merge-patch+json')).toEqual({
      at: { type: 'object', properties: { x: { type: 'integer' } } },
      nick: nullable,
    });
    expect(members('application/json')).toMatchObject({ at: { required: ['x'] }, nick: { type: 'string' } });
  });
});
