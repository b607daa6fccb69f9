import { describe, expect, it } from 'vitest';

export function describeProblems({ call, state }) {
  describe('bad input', () => {
    it('gets every issue of the path, the query and the body, and no value back', async () => {
      const response = await call('PUT /find/hunter2?page_size=hunter2', { body: '{"id":"hunter2","level":[]}' });
      expect([response.status, response.type, state.calls]).toEqual([400, 'application/problem+json', 0]);
      const { issues, ...problem } = response.json();
      expect(problem).toEqual({
        type: 'about:blank',
        title: 'Bad Request',
        status: 400,
        detail: 'The request has 5 issues.',
      });
      expect(issues.map((issue) => `${issue.in} ${issue.pointer}`)).toEqual([
        'path /userId',
        'query /page_size',
        'body /id',
        'body /screen_name',
        'body /level',
      ]);
      expect(issues[4]).toEqual({
        in: 'body',
        pointer: '/level',
        code: 'wrong-type',
        detail: 'expected an integer, found an array',
        line: 1,
        column: 25,
      });
      expect(response.text).not.toMatch(/hunter2|User|screenName|coercion/);
    });

    it.each([
      ['application/json', '{"screen_name":hunter2}'],
      ['application/json', Buffer.from('"hunter2\xff"', 'latin1')],
      ['application/xml', '<User>&hunter2;</User>'],
      ['application/x-www-form-urlencoded', 'screen_name=%hunter2'],
    ])('that is malformed %s is placed, not quoted', async (type, body) => {
      const { text, json } = await call('POST /echo', { type, body });
      expect(json()).toMatchObject({ status: 400, issues: [{ code: 'malformed', line: 1 }] });
      expect(text).not.toMatch(/hunter2/);
    });

    it('that is too deep gets a 400', async () => {
      const { json } = await call('POST /echo', { body: `{"x":${'['.repeat(9000)}${']'.repeat(9000)}}` });
      expect(json()).toMatchObject({ status: 400, issues: [{ code: 'limit' }] });
    });

    it('gets a bounded answer, however many issues lie below however long a key', async () => {
      const { text, json } = await call('POST /strict', { body: `{"${'k'.repeat(50_000)}":[${'"",'.repeat(500)}""]}` });
      expect([json().issues.length, json().truncated]).toEqual([100, true]);
      expect(text.length).toBeLessThan(20_000);
    });

    it("is told what the model's code threw only where the service explains it", async () => {
      const detailFor = async (pin) => (await call('POST /pin', { body: `{"pin":"${pin}"}` })).json().issues[0].detail;
      expect(await detailFor('1234')).toBe('the value was refused');
      expect(await detailFor('short')).toBe('a pin has four digits');
    });
  });

  describe('a fault', () => {
    it.each([
      ['/unfit', /screen_name/],
      ['/no-filter', /fields/],
      ['/forgotten', /a value to write/],
      ['/own-call', /line 1/],
      ['/feed-as-one', /t\.array/],
      ['/feed?bad_at=0', /Record 0/],
    ])('at %s is a bare 500, and is logged once', async (path, logged) => {
      const { status, type, text } = await call(`GET ${path}`);
      expect([status, type]).toEqual([500, 'application/problem+json']);
      expect(text).toBe('{"type":"about:blank","title":"Internal Server Error","status":500}');
      expect(state.faults).toMatchObject([{ message: expect.stringMatching(logged) }]);
    });
  });

  describe("a handler's error", () => {
    it('is sent as it is if it is a problem', async () => {
      const { status, headers, json } = await call('GET /missing');
      expect([status, headers['x-reason'], headers.vary]).toEqual([404, 'gone', 'Origin, Cookie']);
      expect(json()).toEqual({
        type: 'about:blank',
        title: 'Not Found',
        status: 404,
        detail: 'No such user.',
        hint: 'list them',
      });
    });

    it.each(['/crash', '/feed?fail_at=0'])("at %s goes to the application's own error handler", async (path) => {
      expect((await call(`GET ${path}`)).status).toBe(599);
    });
  });
}
