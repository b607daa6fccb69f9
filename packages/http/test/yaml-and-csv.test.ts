import { t } from '@mapwright/annotations';
import { CsvMapper } from '@mapwright/csv';
import { fetchRoutes, readResponse, readResponseValues, requestBody } from '@mapwright/http';
import { UrlEncodedMapper } from '@mapwright/urlencoded';
import { YamlMapper } from '@mapwright/yaml';
import { describe, expect, it } from 'vitest';

const Rows = t.array(t.object({ name: t.string, size: t.int }));
const ROWS = [{ name: 'René', size: 1 }];
const mappers = { yaml: new YamlMapper(), csv: new CsvMapper() };

const post = (handler, init) => handler(new Request('https://example.org/', { method: 'POST', ...init }));
const echo = (options) => fetchRoutes(options)({ body: Rows, response: Rows }, ({ body }) => body);

async function collect(items) {
  const all = [];
  for await (const item of items) all.push(item);
  return all;
}

describe('a client', () => {
  it.each(['application/yaml', 'text/csv', 'text/csv; header=absent', 'text/tab-separated-values'])(
    'sends and reads %s, whole or one item at a time',
    async (mediaType) => {
      const route = fetchRoutes(mappers)({ body: Rows, response: Rows, produces: [mediaType] }, ({ body }) => body);
      const response = await post(route, requestBody(ROWS, { ...mappers, mediaType, type: Rows }));
      expect(await readResponse(response.clone(), Rows, mappers)).toEqual(ROWS);
      expect(await collect(readResponseValues(response, Rows.of[0], mappers))).toEqual(ROWS);
    },
  );

  it("takes a response's charset over its mapper's encoding", async () => {
    const response = new Response('name,size\nRené,1', { headers: { 'content-type': 'text/csv; charset=utf-8' } });
    const csv = new CsvMapper({ encoding: 'windows-1252' });
    expect(await collect(readResponseValues(response, Rows.of[0], { csv }))).toEqual(ROWS);
  });
});

describe("a CSV mapper's own options", () => {
  const headers = { 'content-type': 'text/csv', accept: 'text/csv' };

  it('give the encoding of a body with no charset, and never that of a response', async () => {
    const route = echo({ csv: new CsvMapper({ encoding: 'windows-1252' }) });
    const response = await post(route, { headers, body: Buffer.from('name,size\nRené,1', 'latin1') });
    expect(response.headers.get('content-type')).toBe('text/csv; charset=utf-8');
    expect(Buffer.from(await response.arrayBuffer()).toString()).toBe('\ufeffname,size\r\nRené,1\r\n');
  });

  it('show in the media type if they leave out the header, and put no tabs in CSV', async () => {
    const route = echo({ csv: new CsvMapper({ header: ['size', 'name'], delimiter: '\t' }) });
    const response = await post(route, { headers, body: '1,a' });
    expect(response.headers.get('content-type')).toBe('text/csv; header=absent; charset=utf-8');
    expect(await response.text()).toBe('1,a\r\n');
  });
});

it('a declared error is JSON on a route that produces only CSV', async () => {
  const settings = { response: Rows, responses: { 404: t.object({ why: t.string }) }, produces: ['text/csv'] };
  const route = fetchRoutes(mappers)(settings, (_input, _request, reply) => {
    reply.status = 404;
    reply.headers.set('content-type', 'text/csv');
    return { why: 'gone' };
  });
  const response = await post(route, { headers: { accept: 'text/csv' } });
  expect([response.headers.get('content-type'), await response.json()]).toEqual([
    'application/json; charset=utf-8',
    { why: 'gone' },
  ]);
});

describe('a multipart file', () => {
  function upload(type, content, options = mappers) {
    const body = new FormData();
    body.set('data', content);
    const settings = { body: t.object({ data: type }), consumes: ['multipart/form-data'] };
    const route = fetchRoutes({ ...options, form: new UrlEncodedMapper() });
    return post(
      route(settings, ({ body: { data } }) => (data instanceof File ? data.name : data)),
      { body },
    );
  }

  it('in YAML keeps its text at every depth, and its nulls, booleans and maps', async () => {
    const Tree = t.object({
      id: t.string,
      on: t.boolean,
      note: t.nullable(t.string),
      tags: t.record(t.string),
      kids: t.array(() => Tree),
    });
    const yaml =
      '{ id: 1.10, on: yes, note: ~, tags: { a: 01 }, kids: [{ id: 007, on: no, note: a, tags: {}, kids: [] }] }';
    expect(await (await upload(Tree, new File([yaml], 'a.yaml'))).json()).toEqual({
      id: '1.10',
      on: true,
      note: null,
      tags: { a: '01' },
      kids: [{ id: '007', on: false, note: 'a', tags: {}, kids: [] }],
    });
  });

  it('in CSV may have empty cells and other columns', async () => {
    const file = new File(['name,size,other\n,1,x'], 'a.csv');
    expect(await (await upload(Rows, file)).json()).toEqual([{ name: '', size: 1 }]);
  });

  it('stays a file for a member that takes one, and for a service with no such mapper', async () => {
    const file = new File(['name,size\na,1'], 'a.csv', { type: 'text/csv' });
    expect(await (await upload(File, file)).json()).toBe('a.csv');
    expect((await upload(Rows, file, {})).status).toBe(400);
  });
});
