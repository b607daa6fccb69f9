import { JsonAfterRead, JsonProperty, t } from '@mapwright/annotations';
import { DefinitionError } from '@mapwright/core';
import { fetchRoutes, ProblemError, patchOf } from '@mapwright/http';
import { describe, expect, it, vi } from 'vitest';
import { options, User, user } from '../../../testing/http-contract/routes.js';

const log = vi.fn();
const route = fetchRoutes({ ...options, log });
const echo = ({ body }) => body;
const request = (init = {}) => new Request('https://example.org/?n=1#n=2', { duplex: 'half', ...init });
const post = (body, headers = {}) =>
  request({ method: 'POST', body, headers: { 'content-type': 'application/json', ...headers } });

describe('a Fetch route', () => {
  it("takes a router's parameters, and gives the handler's status and headers", async () => {
    const types = { params: t.object({ id: t.bigint }), query: t.object({ n: t.int }), response: User };
    const handler = route(types, ({ params, query }, _request, reply) => {
      reply.status = 202;
      reply.headers.set('vary', 'Cookie');
      return { ...user(params.id), level: query.n };
    });
    const response = await handler(request(), {
      params: Promise.resolve({ id: '9007199254740993', other: undefined }),
    });
    expect([response.status, response.headers.get('vary')]).toEqual([202, 'Cookie, Accept']);
    expect(await response.text()).toBe('{"id":9007199254740993,"screen_name":"ada","level":1}');
  });

  it('writes each status through its own type', async () => {
    const types = { response: User, responses: { '4xx': t.object({ why: String }) }, status: 409 };
    expect(await (await route(types, () => ({ why: 'taken', secret: 1 }))(request())).text()).toBe('{"why":"taken"}');
  });

  it("passes on a handler's own Response, and its own error", async () => {
    const own = new Response('own');
    expect(await route({ response: User }, () => own)(request())).toBe(own);
    await expect(route({}, () => Promise.reject(new RangeError()))(request())).rejects.toThrow(RangeError);
  });

  it('has no body for nothing, or for HEAD', async () => {
    expect(await route({}, () => {})(request())).toMatchObject({ status: 204, body: null });
    expect(await route({}, () => user())(request({ method: 'HEAD' }))).toMatchObject({ status: 200, body: null });
  });

  it('holds the limit against a false Content-Length, and cancels the rest', async () => {
    const cancel = vi.fn();
    const endless = new ReadableStream({ pull: (controller) => controller.enqueue(new Uint8Array(1000)), cancel });
    expect((await route({ body: User }, echo)(post(endless, { 'content-length': '2' }))).status).toBe(413);
    expect(cancel).toHaveBeenCalled();
  });

  it('refuses a body that breaks off, though what came is whole JSON', async () => {
    const steps = [
      (controller) => controller.enqueue(Buffer.from('12')),
      (controller) => controller.error(new Error()),
    ];
    const response = await route(
      { body: t.int },
      echo,
    )(post(new ReadableStream({ pull: (each) => steps.shift()(each) })));
    expect(await response.json()).toMatchObject({ status: 400, detail: 'The body broke off before its end.' });
  });

  it('says in the log that another parser got there first', async () => {
    const used = post('1');
    await used.json();
    expect((await route({ body: t.int }, echo)(used)).status).toBe(500);
    expect(log.mock.lastCall[0].message).toMatch(/Another parser.*request\.clone\(\)/);
  });

  it('takes only JSON unless it is given more mappers', async () => {
    const handler = fetchRoutes({ parameters: options.parameters })({ body: User, response: User }, echo);
    expect((await handler(post('a=1', { 'content-type': 'application/x-www-form-urlencoded' }))).status).toBe(415);
    expect((await handler(post('<a/>', { 'content-type': 'application/xml' }))).status).toBe(415);
    expect((await handler(post('{}', { accept: 'application/xml' }))).status).toBe(406);
  });

  it("sends a problem that the model throws, and counts an async check as the service's fault", async () => {
    class Checked {
      @JsonProperty(Boolean) late!: boolean;

      @JsonAfterRead()
      check() {
        if (this.late) return Promise.resolve();
        throw new ProblemError(422, { id: 9007199254740993n });
      }
    }
    const handler = route({ body: Checked }, echo);
    expect(await (await handler(post('{"late":false}'))).text()).toContain('"status":422,"id":9007199254740993');
    expect((await handler(post('{"late":true}'))).status).toBe(500);
  });

  it("undoes a patch that the handler's check refuses", async () => {
    const stored = user();
    const refuse = () => {
      throw new ProblemError(409);
    };
    const response = await route({ body: patchOf(User) }, ({ body }) => body.applyTo(stored, refuse))(
      post('{"level":1}'),
    );
    expect([response.status, stored.level]).toEqual([409, 7]);
  });

  it.each(['cancel', 'abort'])("runs a generator's finally on a %s", async (way) => {
    const released = vi.fn();
    async function* numbers() {
      try {
        for (;;) yield 1;
      } finally {
        released();
      }
    }
    const client = new AbortController();
    const sent = request({ signal: client.signal });
    const reader = (await route({ response: t.array(t.int) }, numbers)(sent)).body.getReader();
    await reader.read();
    if (way === 'cancel') await reader.cancel();
    else {
      client.abort();
      await expect(reader.read()).rejects.toThrow();
    }
    await vi.waitFor(() => expect(released).toHaveBeenCalledOnce());
    expect(sent.signal.aborted).toBe(way === 'abort');
  });
});

describe('Accept', () => {
  const produces = ['application/json', 'application/hal+json', 'application/xml'];
  const handler = route({ response: User, produces }, () => user());

  it.each([
    ['', 'json'],
    ['nonsense', 'json'],
    ['APPLICATION/XML', 'xml'],
    ['application/xml, application/json', 'xml'],
    ['*/*, application/xml', 'xml'],
    ['application/*+json', 'hal+json'],
    ['application/*;q=0, application/xml;q=0.001', 'xml'],
    ['application/json;Q=0.000, application/*', 'hal+json'],
    ['application/json; charset=utf-8', 'json'],
    ['application/json;note="a,b;q=0";q=0.9, application/xml;q=0.8', 'json'],
    ['application/json;q=high, application/xml;q=0.1', 'xml'],
    ['text/html, image/gif, *; q=.2, */*; q=.2', 'json'],
  ])('%j chooses %s', async (accept, subtype) => {
    const { headers } = await handler(request({ headers: { accept } }));
    expect(headers.get('content-type')).toBe(`application/${subtype}${subtype.includes('+') ? '' : '; charset=utf-8'}`);
  });
});

describe('a mistake in a route', () => {
  it.each([
    [{ query: User }, /parameters: new UrlEncodedMapper/],
    [{ body: Array }, /t\.array\(Item\)/],
    [{ response: t.array(Map) }, /t\.map/],
    [{ body: undefined }, /body is undefined/],
    [{ response: User, view: 'public' }, /no setting "view"/],
    [{ response: User, write: { veiw: 'public' } }, /veiw/],
    [{ produces: ['application/xml'] }, /option xml/],
    [{ produces: [] }, /produces is empty/],
    [{ response: User, produces: ['application/jsonl'] }, /cannot be used here/],
    [{ consumes: ['text/html'] }, /cannot be used here/],
    [{ consumes: ['text/csv'] }, /needs a mapper in the option csv/],
    [{ limit: '1mb' }, /number of bytes/],
  ])('shows at start-up: %#', (mistaken, message) => {
    expect(() => fetchRoutes()(mistaken, echo)).toThrow(DefinitionError);
    expect(() => fetchRoutes()(mistaken, echo)).toThrow(message);
  });
});
