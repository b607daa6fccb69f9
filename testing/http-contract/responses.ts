import { describe, expect, it } from 'vitest';

const PUBLIC = '{"id":1,"screen_name":"ada"}';
const WHOLE = '{"id":1,"screen_name":"ada","level":7}';

export function describeResponses({ call, state }) {
  describe('Accept', () => {
    it.each([
      ['*/*', 'application/json'],
      ['application/xml', 'application/xml'],
      ['text/*', 'text/xml'],
      ['application/json;q=0.5, application/xml;q=0.6', 'application/xml'],
      ['application/json;q=0, */*', 'application/xml'],
      ['application/json;version=1;q=0, application/json', 'application/json'],
      ['text/html, */*;q=0.1', 'application/json'],
    ])('%s gets %s', async (accept, type) => {
      const response = await call('GET /public', { accept });
      expect(response.headers['content-type']).toBe(`${type}; charset=utf-8`);
      expect(response.text).toBe(
        type.endsWith('xml') ? '<User><id>1</id><screen_name>ada</screen_name></User>' : PUBLIC,
      );
    });

    it.each(['text/html', '*/*;q=0', 'application/jsonl'])('%s gets a 406 before the handler runs', async (accept) => {
      const { status, type } = await call('POST /echo', { accept, body: '{"screen_name":"a"}' });
      expect([status, type, state.calls]).toEqual([406, 'application/problem+json', 0]);
    });

    it('is held to what the route produces', async () => {
      const type = 'application/vnd.example+json';
      expect(await call('POST /vendor', { type, body: WHOLE })).toMatchObject({ type, text: WHOLE });
      expect((await call('POST /vendor', { type, body: WHOLE, accept: 'application/json' })).status).toBe(406);
    });

    it("is held to a media type's parameters, which are sent", async () => {
      const { headers } = await call('GET /versioned', { accept: 'application/json' });
      expect(headers['content-type'].split('; ').sort()).toEqual(['application/json', 'charset=utf-8', 'version=2']);
      expect((await call('GET /versioned', { accept: 'application/json;version=1' })).status).toBe(406);
    });

    it('is disregarded where the route declares no response', async () => {
      expect(await call('POST /instance', { body: WHOLE, accept: 'text/html' })).toMatchObject({
        type: 'application/json',
      });
    });

    it('is named in Vary, after what is there already', async () => {
      expect((await call('GET /public')).headers.vary).toBe('Origin, Accept');
      expect((await call('GET /public', { accept: 'text/html' })).headers.vary).toBe('Origin, Accept');
    });
  });

  describe('a response', () => {
    it('to HEAD has the headers and no body', async () => {
      expect(await call('HEAD /public')).toMatchObject({ status: 200, type: 'application/json', text: '' });
    });

    it('of 204 has no body and no type, whatever the client accepts', async () => {
      const response = await call('DELETE /nothing', { accept: 'text/html' });
      // @hono/node-server 1 labels whatever has no type as text.
      expect(response).toMatchObject({ status: 204, type: expect.toBeOneOf([undefined, 'text/plain']), text: '' });
    });
  });

  describe('options that depend on the request', () => {
    it('choose the view to write', async () => {
      expect((await call('GET /role', { 'x-role': 'guest' })).text).toBe(PUBLIC);
      expect((await call('GET /role', { 'x-role': 'admin' })).text).toBe(WHOLE);
    });

    it('choose the view to read', async () => {
      expect((await call('POST /role', { 'x-role': 'guest', body: WHOLE })).json().level).toBe(0);
      expect((await call('POST /role', { 'x-role': 'admin', body: WHOLE })).json().level).toBe(7);
    });

    it('choose filters and paths', async () => {
      expect((await call('GET /card', { 'x-field': 'back' })).text).toBe('{"back":"b"}');
      const { json } = await call('POST /card', { 'x-field': 'back', body: '{"front":"x","back":"y"}' });
      expect(json()).toEqual({ front: 'f', back: 'y' });
      expect((await call('GET /only', { 'x-only': 'id,level' })).text).toBe('{"id":1,"level":7}');
    });

    it.each([
      ['application/json', '{"screen_name":"eve","level":9}'],
      ['application/xml', '<User><screen_name>eve</screen_name><level>9</level></User>'],
    ])('limit a patch in %s', async (type, body) => {
      await call('PATCH /role', { 'x-role': 'guest', type, body });
      expect({ ...state.stored }).toEqual({ id: 1n, screenName: 'eve', level: 7 });
      expect((await call('PATCH /role', { 'x-role': 'admin', type, body })).json().level).toBe(9);
    });

    it('limit a merge patch', async () => {
      const type = 'application/merge-patch+json';
      await call('PATCH /role', { 'x-role': 'guest', type, body: '{"screen_name":"eve","level":null}' });
      expect({ ...state.stored }).toEqual({ id: 1n, screenName: 'eve', level: 7 });
    });

    it('limit a patch by paths', async () => {
      await call('PATCH /only', { 'x-only': 'level', body: '{"id":2,"level":8}' });
      expect({ ...state.stored }).toEqual({ id: 1n, screenName: 'ada', level: 8 });
    });

    it('leave the target untouched by a patch that does not fit', async () => {
      const { status, json } = await call('PATCH /role', {
        'x-role': 'admin',
        body: '{"screen_name":"eve","level":"x"}',
      });
      expect([status, json().issues[0].pointer, state.stored.screenName]).toEqual([400, '/level', 'ada']);
      expect((await call('PATCH /role', { 'x-role': 'admin', body: '{' })).json().issues[0].code).toBe('malformed');
      expect(state.faults).toEqual([]);
    });

    it('show and take nothing for a role that has no view', async () => {
      expect((await call('GET /role', { 'x-role': 'intern' })).status).toBe(500);
      expect((await call('PATCH /role', { 'x-role': 'intern', body: '{"level":9}' })).status).toBe(500);
      expect(state.stored.level).toBe(7);
    });
  });

  describe('parameters', () => {
    it('have their types', async () => {
      const { text } = await call('GET /find/9223372036854775807?page_size=5&tags=a+b&since=2020-01-02T00:00:00Z');
      const query = '{"page_size":5,"tags":["a b"],"since":"2020-01-02T00:00:00.000Z"}';
      expect(text).toBe(`{"params":{"user_id":9223372036854775807},"query":${query}}`);
    });
  });
}
