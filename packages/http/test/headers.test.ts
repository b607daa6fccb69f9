import { JsonAlias, JsonIgnoreProperties, JsonProperty, JsonUnwrapped, t } from '@mapwright/annotations';
import { fetchRoutes } from '@mapwright/http';
import { snakeCase } from '@mapwright/naming';
import { UrlEncodedMapper } from '@mapwright/urlencoded';
import { describe, expect, it } from 'vitest';

const parameters = new UrlEncodedMapper({ naming: snakeCase, nesting: 'dots', unknownProperties: 'fail' });
const route = fetchRoutes({ parameters });

/** What the handler gets, or else the issues. */
async function bind(part, type, headers) {
  let bound: unknown;
  const handler = route({ [part]: type }, (input) => {
    bound = input[part];
  });
  const response = await handler(new Request('https://example.org/', { headers }));
  return response.ok ? bound : (await response.json()).issues;
}

describe('typed headers', () => {
  it('match in any letter case, and keep a name that is no camelCase', async () => {
    const type = t.object({ 'X-Request-ID': t.bigint, dnt: Boolean, traceId: t.int, 'x-no': t.optional(t.int) });
    const sent = { 'x-request-id': '9007199254740993', DNT: '1', trace_id: '2', other: 'x' };
    expect(await bind('headers', type, sent)).toEqual({ 'X-Request-ID': 9007199254740993n, dnt: true, traceId: 2 });
  });

  it('fill a class, which need not allow the others', async () => {
    class Trace {
      @JsonProperty(t.array(t.int)) hops!: number[];
    }
    @JsonIgnoreProperties({ ignoreUnknown: false })
    class Sent {
      @JsonProperty(String, { name: 'X-Key' }) @JsonAlias('Api-Key') key!: string;
      @JsonProperty(Trace) @JsonUnwrapped({ prefix: 'Trace-' }) trace!: Trace;
    }
    const bound = await bind('headers', Sent, { 'api-key': 'k', 'trace-hops': '1,2', other: 'x' });
    expect(bound).toBeInstanceOf(Sent);
    expect(bound).toEqual({ key: 'k', trace: { hops: [1, 2] } });
  });

  it.each([
    [String, 'a+b%20c%, d&e=f', 'a+b%20c%, d&e=f'],
    [t.array(String), 'W/"a,b" ,, "c",\td', ['W/"a,b"', '"c"', 'd']],
    [t.array(t.int), '', []],
    [t.optional(t.set(t.int)), '7', new Set([7])],
    [Date, 'Sun, 06 Nov 1994 08:49:37 GMT', new Date('1994-11-06T08:49:37Z')],
    [t.embedded(t.object({ a: t.int, b: t.int })), '{"a":1,"b":2}', { a: 1, b: 2 }],
  ])('are read by their type: %#', async (type, text, value) => {
    expect(await bind('headers', t.object({ 'x.y': type }), { 'x.y': text })).toEqual({ 'x.y': value });
  });

  it('are all there in a record', async () => {
    expect(await bind('headers', t.record(String), { 'A.b': '1, 2', c: '' })).toEqual({ 'a.b': '1, 2', c: '' });
  });

  it('have issues that name the header and quote nothing', async () => {
    const issues = await bind('headers', t.object({ 'X-A': t.int, 'x-b': String }), { 'x-a': 'hunter2' });
    expect(issues).toMatchObject([
      { in: 'header', pointer: '/X-A' },
      { in: 'header', pointer: '/x-b', code: 'missing' },
    ]);
    expect(JSON.stringify(issues)).not.toContain('hunter2');
  });

  it.each([
    [t.int, /one object/],
    [t.object({ a: t.object({ b: String }) }), /do not nest/],
    [t.object({ 'a b': String }), /does not allow the name "a b"/],
    [undefined, /headers is undefined/],
  ])('show a mistake at start-up: %#', (headers, message) => {
    expect(() => route({ headers }, () => {})).toThrow(message);
  });
});

describe('typed cookies', () => {
  it.each([
    ['a=x+y==; b=2', 'x+y=='],
    ['b="; a="x"', 'x'],
    ['flag;a=1,2;a=3', '1,2'],
    ['a=zo%C3%AB', 'zoë'],
    ['a=100%', '100%'],
    ['A=1; a[b]=2; \u00a0a=3; a=', ''],
  ])('read %j', async (cookie, a) => {
    expect(await bind('cookies', t.object({ a: String }), { cookie })).toEqual({ a });
  });

  it('have their types, and a list takes each cookie of its name', async () => {
    const type = t.object({ userId: t.bigint, 'connect.sid': String, seen: t.array(t.int) });
    const cookie = 'user_id=9007199254740993; connect.sid=s; seen=1; seen=2';
    expect(await bind('cookies', type, { cookie })).toEqual({
      userId: 9007199254740993n,
      'connect.sid': 's',
      seen: [1, 2],
    });
  });

  it('are missing without the header', async () => {
    expect(await bind('cookies', t.object({ a: String }), {})).toMatchObject([{ in: 'cookie', pointer: '/a' }]);
  });
});
