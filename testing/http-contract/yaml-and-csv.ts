import { JsonAfterRead, JsonIgnore, JsonProperty, t } from '@mapwright/annotations';
import { CsvMapper } from '@mapwright/csv';
import { patchOf } from '@mapwright/http';
import { snakeCase } from '@mapwright/naming';
import { YamlMapper } from '@mapwright/yaml';
import { describe, expect, it } from 'vitest';
import { options, Public, routesFor, User, user } from './routes.js';

const [YAML, CSV, TSV] = ['application/yaml', 'text/csv', 'text/tab-separated-values'];
const PROBLEM = 'application/problem+json';

export const allFormats = {
  ...options,
  yaml: new YamlMapper({ naming: snakeCase }),
  csv: new CsvMapper({ naming: snakeCase }),
};

class Login {
  @JsonProperty(String) name = 'ada';
  @JsonProperty(String, { access: 'write-only' }) password = 'hunter2';
  @JsonIgnore() hash = 'hunter2';
}

/** The usual routes, and those that only these formats need. */
export function allFormatRoutes(header, state) {
  class Item {
    @JsonProperty(String) sku!: string;
    @JsonProperty(t.decimal) unitPrice!: string;

    @JsonAfterRead()
    count() {
      state.made++;
    }
  }
  const Users = t.array(User);
  const Import = t.object({ items: t.array(Item) });
  const echo = ({ body }) => body;
  const more = [
    ['post', '/row', { body: User, response: User, consumes: [CSV], produces: [CSV], status: 200 }, echo],
    ['post', '/logins', { body: t.array(Login), response: t.array(Login), status: 200 }, echo],
    ['post', '/guests', { body: Users, response: Users, read: { view: Public }, status: 200 }, echo],
    ['post', '/few', { body: Users, limit: 16 }, echo],
    ['post', '/numbers', { body: t.array(t.int), response: t.array(t.int), status: 200 }, echo],
    ['patch', '/user', { body: patchOf(User), response: User }, ({ body }) => body.applyTo(state.stored)],
    ['post', '/import', { body: Import, response: Import, consumes: ['multipart/form-data'], status: 200 }, echo],
    ['get', '/bare', { response: Users, produces: [`${CSV}; header=absent`] }, () => [user()]],
    ['get', '/ids', { response: Users, write: (request) => ({ only: [header(request, 'x-only')] }) }, () => [user()]],
    ['get', '/wrapped', { response: Users, write: { wrapRoot: 'users', escapeHtml: true } }, () => [user()]],
  ];
  return [
    ...routesFor(header, state),
    ...more.map(([method, path, route, handle]) => ({ method, path, route, handle })),
  ];
}

function filePart(filename, type, content) {
  const head = `--b\r\nContent-Disposition: form-data; name="items"; filename="${filename}"\r\nContent-Type: ${type}`;
  return {
    type: 'multipart/form-data; boundary=b',
    body: Buffer.from(`${head}\r\n\r\n${content}\r\n--b--\r\n`, 'latin1'),
  };
}

export function describeYamlAndCsv({ call, state }) {
  const issuesOf = async (line, init) => {
    const response = await call(line, init);
    expect([response.status, response.type]).toEqual([400, PROBLEM]);
    return response.json().issues;
  };

  describe('YAML', () => {
    const body = 'id: 9007199254740993\nscreen_name: 007\n';
    const written = "id: 9007199254740993\nscreen_name: '007'\nlevel: 0\n";

    it.each([YAML, 'application/x-yaml', 'text/yaml', 'text/x-yaml'])('is read and written as %s', async (type) => {
      expect(await call('POST /echo', { type, accept: type, body })).toMatchObject({
        status: 201,
        type,
        text: written,
      });
    });

    it('is read under any +yaml type, and as a patch', async () => {
      expect((await call('POST /echo', { type: 'application/vnd.a+yaml', body })).json().screen_name).toBe('007');
      expect((await call('PATCH /user', { type: YAML, body: 'screen_name: no' })).json().screen_name).toBe('no');
    });

    it('has its issues at their line and column', async () => {
      expect(await issuesOf('POST /echo', { type: YAML, accept: YAML, body: 'screen_name: a\nid: x' })).toMatchObject([
        { pointer: '/id', line: 2, column: 5 },
      ]);
    });

    it('streams a list as one sequence, through the view', async () => {
      const { text } = await call('GET /feed?count=2', { accept: YAML });
      expect(text).toBe("- id: 0\n  screen_name: ''\n- id: 1\n  screen_name: ''\n");
      expect((await call('GET /feed?count=0', { accept: YAML })).text).toBe('[]\n');
    });
  });

  describe('CSV', () => {
    const ADA = [{ id: 1, screen_name: 'ada', level: 0 }];

    it.each([
      [CSV, ','],
      [TSV, '\t'],
    ])('is read and written as %s', async (type, delimiter) => {
      const body = 'id,screen_name,level\r\n9007199254740993,007,1\r\n'.replaceAll(',', delimiter);
      const { headers, text } = await call('POST /list', { type, accept: type, body });
      expect([headers['content-type'], text]).toEqual([`${type}; charset=utf-8`, body]);
    });

    it('follows the header parameter of a body', async () => {
      expect((await call('POST /list', { type: `${CSV}; header=absent`, body: '1,ada,0' })).json()).toEqual(ADA);
      expect((await call('POST /numbers', { type: `${CSV}; header=present`, body: '2024\n1\n' })).json()).toEqual([1]);
      expect((await call('POST /logins', { type: `${CSV}; header=present`, body: 'a,b\n1,2' })).status).toBe(400);
    });

    it('with no header is a 415 where the order of the columns is unknown', async () => {
      const { status } = await call('POST /logins', { type: `${CSV}; header=absent`, body: 'ada,x' });
      expect([status, state.faults]).toEqual([415, []]);
    });

    it('is written with no header only where the route produces that', async () => {
      const { headers, text } = await call('GET /bare');
      expect([headers['content-type'], text]).toEqual([expect.stringContaining('header=absent'), '1,ada,7\r\n']);
      expect((await call('GET /feed?count=1', { accept: `${CSV}; header=absent` })).status).toBe(406);
    });

    it('in a legacy code page is read by its charset, and asks for one if it has none', async () => {
      const body = Buffer.from('screen_name\nRen\xe9 \x80', 'latin1');
      const named = await call('POST /list', { type: `${CSV}; charset=windows-1252`, body });
      expect(named.json()[0].screen_name).toBe('René €');
      expect(await issuesOf('POST /list', { type: CSV, body })).toMatchObject([
        { detail: expect.stringContaining('charset'), line: 2, column: 4 },
      ]);
    });

    it('has its issues at their line and column', async () => {
      expect(await issuesOf('POST /list', { type: CSV, accept: CSV, body: 'screen_name,id\na,1\nb,x' })).toMatchObject([
        { pointer: '/1/id', line: 3, column: 3 },
      ]);
    });

    it('holds one object only where the route names it', async () => {
      const body = 'id,screen_name,level\r\n1,ada,0\r\n';
      expect(await call('POST /row', { type: CSV, body })).toMatchObject({ type: CSV, text: body });
      expect((await call('POST /row', { type: CSV, body: `${body}2,eve,0` })).status).toBe(400);
      expect((await call('POST /echo', { type: CSV, body })).status).toBe(415);
      expect((await call('GET /public', { accept: CSV })).status).toBe(406);
    });

    it('streams through the view, with a header even for no rows', async () => {
      expect((await call('GET /feed?count=2&size=1', { accept: CSV })).text).toBe('id,screen_name\r\n0,a\r\n1,a\r\n');
      expect((await call('GET /feed?count=0', { accept: CSV })).text).toBe('id,screen_name\r\n');
    });
  });

  describe.each([
    [YAML, '- screen_name: a\n  level: 9', '- { name: a, password: hunter2 }', '- id: 1\n', /^users:\n/],
    [CSV, 'screen_name,Level\na,9', 'name,password\na,hunter2', 'id\r\n1\r\n', /^id,/],
  ])('%s', (type, promoted, login, onlyId, wrapped) => {
    it('keeps closed members closed, and hidden ones hidden', async () => {
      expect((await call('POST /guests', { type, body: promoted })).json()[0].level).toBe(0);
      expect((await call('POST /logins', { type, accept: type, body: login })).text).toMatch(/^(- )?name\W+a\s+$/);
      expect((await call('GET /ids', { accept: type, 'x-only': 'id' })).text).toBe(onlyId);
    });

    it("is written under a route's options for JSON", async () => {
      expect((await call('GET /wrapped', { accept: type })).text).toMatch(wrapped);
    });

    it('is held to the limit', async () => {
      expect((await call('POST /few', { type, body: promoted })).status).toBe(413);
    });

    it('never looks complete if its stream fails', async () => {
      const seen = await call('GET /feed?fail_at=2', { accept: type }).catch(() => ({ complete: false }));
      expect(!seen.complete || seen.status >= 500).toBe(true);
    });
  });

  describe('a file in a multipart body', () => {
    it.each([
      ['a', CSV, 'Prices;\nSKU;Unit price\n007;1,10\n'],
      ['a.CSV', 'application/vnd.ms-excel', 'sku,unit_price\n007,1.10\n'],
      ['a.yml', 'application/octet-stream', '- sku: 007\n  unit_price: 1.10\n'],
    ])('is bound to its member once: %s as %s', async (...file) => {
      const { text } = await call('POST /import', filePart(...file));
      expect([text, state.made]).toEqual(['{"items":[{"sku":"007","unit_price":1.10}]}', 1]);
    });

    it('may have no rows, or a charset', async () => {
      expect((await call('POST /import', filePart('a', CSV, 'sku,unit_price\n'))).json()).toEqual({ items: [] });
      const legacy = filePart('a', `${CSV}; charset=windows-1252`, 'sku,unit_price\n\xe9,1');
      expect((await call('POST /import', legacy)).json().items[0].sku).toBe('é');
    });

    it('has a value of the wrong type at its line and column', async () => {
      expect(await issuesOf('POST /import', filePart('a', CSV, 'sku,unit_price\na,x'))).toMatchObject([
        { pointer: '/items/0/unit_price', line: 2, column: 3 },
      ]);
    });
  });

  describe('among the formats', () => {
    it.each([
      [undefined, 'application/json'],
      ['application/*', 'application/json'],
      [`${CSV};q=0.5, */*`, 'application/json'],
      [`${YAML};q=0.5, ${CSV}`, CSV],
    ])('%s gets %s', async (accept, type) => {
      expect((await call('GET /feed?count=1', accept && { accept })).type).toBe(type);
    });

    it('a 406 and a 415 name them, without the deprecated aliases', async () => {
      const names = `${YAML}, ${CSV}, ${TSV}`;
      expect((await call('GET /feed', { accept: 'image/png' })).json().detail).toContain(`${names}.`);
      expect((await call('POST /list', { type: 'text/plain', body: 'a' })).headers.accept).toContain(`${names}, app`);
    });
  });
}
