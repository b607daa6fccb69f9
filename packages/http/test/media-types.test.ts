import { t } from '@mapwright/annotations';
import { fetchRoutes, ProblemError, requestBody } from '@mapwright/http';
import { describe, expect, it } from 'vitest';
import { options } from '../../../testing/http-contract/routes.js';

const route = fetchRoutes(options);

describe("a media type's parameters", () => {
  const produces = ['application/json', 'application/json;version=2', 'application/ld+json; profile="a b"'];
  const handler = route({ response: t.int, produces }, () => 1);

  it.each([
    ['application/json; Version="2"', 'application/json; version=2; charset=utf-8'],
    ['application/json;version=1', 'application/json; charset=utf-8'],
    ['application/json;q=0, application/json;version=2', 'application/json; version=2; charset=utf-8'],
    ['application/json;version=2;q=0, */*', 'application/json; charset=utf-8'],
    ['application/json;charset=UTF-8;q=0, */*', 'application/ld+json; profile="a b"'],
    ['application/ld+json;profile=c', 'application/problem+json; charset=utf-8'],
  ])('let %j choose %s', async (accept, type) => {
    const { headers } = await handler(new Request('https://example.org/', { headers: { accept } }));
    expect(headers.get('content-type')).toBe(type);
  });

  it('are sent with a request', () => {
    const mediaType = 'application/vnd.api+json; ext="https://example.org/ext"';
    expect(requestBody(1, { mediaType }).headers.get('content-type')).toBe(mediaType);
  });
});

describe('a multipart part in JSON', () => {
  const Item = t.object({ id: t.bigint, price: t.optional(t.decimal) });

  /** The member that the parts fill, or else the issues. */
  async function bind(type, texts, filename) {
    let bound: unknown;
    const handler = route({ body: t.object({ a: type }), consumes: ['multipart/form-data'] }, ({ body }) => {
      bound = body.a;
    });
    const head = `--boundary\r\nContent-Disposition: form-data; name="a"${filename}\r\nContent-Type: application/json\r\n\r\n`;
    const body = `${texts.map((text) => `${head}${text}\r\n`).join('')}--boundary--\r\n`;
    const headers = { 'content-type': 'multipart/form-data; boundary=boundary' };
    const response = await handler(new Request('https://example.org/', { method: 'POST', body, headers }));
    return response.ok ? bound : (await response.json()).issues;
  }

  describe.each(['', '; filename="blob"'])('with %j', (filename) => {
    it.each([
      [Item, ['{"id":9007199254740993,"price":1.10}'], { id: 9007199254740993n, price: '1.10' }],
      [t.array(Item), ['[{"id":1},{"id":2}]'], [{ id: 1n }, { id: 2n }]],
      [t.array(Item), ['{"id":1}', '{"id":2}'], [{ id: 1n }, { id: 2n }]],
      [t.array(String), ['[""]'], ['']],
      [t.array(String), ['[]'], []],
      [t.nullable(Item), ['null'], null],
      [t.record(Boolean), ['{"a[b]":true}'], { 'a[b]': true }],
      [t.embedded(Item), ['{"id":1}'], { id: 1n }],
      [Date, ['"2020-01-01T00:00:00Z"'], new Date('2020-01-01')],
    ])('is read: %#', async (type, texts, value) => {
      expect(await bind(type, texts, filename)).toEqual(value);
    });

    it('has issues of its own', async () => {
      expect(await bind(Item, ['{"id":[1,2]}'], filename)).toMatchObject([{ pointer: '/a/id' }]);
      expect(await bind(Item, ['{'], filename)).toMatchObject([{ code: 'malformed' }]);
    });
  });

  it('stays a file or text where that is declared', async () => {
    expect(await bind(t.optional(t.array(File)), ['{'], '; filename="a.json"')).toEqual([expect.any(File)]);
    expect(await bind(String, ['{"id":1}'], '')).toBe('{"id":1}');
  });
});

it.each([
  [303, 'See Other'],
  [423, 'Locked'],
  [451, 'Unavailable For Legal Reasons'],
  [507, 'Insufficient Storage'],
  [499, 'Client Error'],
  [599, 'Server Error'],
])('gives a problem of %d the title %s', (status, title) => {
  expect(new ProblemError(status).problem.title).toBe(title);
});
