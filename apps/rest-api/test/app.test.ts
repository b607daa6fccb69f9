import { afterEach, beforeEach, describe, expect, it } from 'vitest';
import { createApp } from '../src/app.js';
import { fire } from '../src/load/fire.js';

const ADA = '/users/505874924095815681';

let app: Awaited<ReturnType<typeof createApp>>;
beforeEach(async () => {
  app = await createApp();
});
afterEach(() => app.close());

const as = (token, type = 'application/json') => ({
  authorization: `Bearer ${token}`,
  'content-type': type,
  accept: type,
});

describe('a user', () => {
  it.each([
    ['guest', {}],
    ['member', { email: 'ada@example.org' }],
    ['admin', { email: 'ada@example.org', plan: 'free' }],
  ])('is shown to a %s in that view', async (token, more) => {
    const response = await app.inject({ url: ADA, headers: as(token) });
    expect(response.json()).toEqual({ id: expect.any(Number), screen_name: 'ada', ...more });
    expect(response.body).toContain('"id":505874924095815681,');
  });

  it.each([
    [
      'application/json',
      '{"screen_name":"alan","email":"a@example.org","invited_by":505874924095815681,"password":"p"}',
    ],
    [
      'application/xml',
      '<User><screen_name>alan</screen_name><email>a@example.org</email><invited_by>505874924095815681</invited_by></User>',
    ],
  ])('is added as %s, with a 64-bit id intact', async (type, body) => {
    const { statusCode, headers } = await app.inject({
      method: 'POST',
      url: '/users',
      headers: as('member', type),
      body,
    });
    expect([statusCode, headers['content-type']]).toEqual([201, `${type}; charset=utf-8`]);
    const stored = await app.inject({ url: headers.location });
    expect(stored.body).toBe('{"id":505874924095815683,"screen_name":"alan","invited_by":505874924095815681}');
  });

  it('changes as far as the role allows', async () => {
    const patch = (token) =>
      app.inject({ method: 'PATCH', url: ADA, headers: as(token), body: '{"screen_name":"al","plan":"pro"}' });
    expect((await patch('guest')).json().status).toBe(403);
    await patch('member');
    expect((await app.inject({ url: ADA, headers: as('admin') })).json()).toMatchObject({
      screen_name: 'al',
      plan: 'free',
    });
    expect((await patch('admin')).json().plan).toBe('pro');
  });

  it('is removed by an admin', async () => {
    expect(
      (await app.inject({ method: 'DELETE', url: ADA, headers: { authorization: 'Bearer admin' } })).statusCode,
    ).toBe(204);
    expect((await app.inject({ url: ADA })).json().status).toBe(404);
  });

  it('is found by a typed query, and streamed', async () => {
    const { body } = await app.inject({ url: '/users?starts_with=g', headers: { accept: 'application/jsonl' } });
    expect(body).toBe('{"id":505874924095815682,"screen_name":"grace"}\n');
  });
});

describe('the docs', () => {
  it('describe each view', async () => {
    const { schemas } = (await app.inject({ url: '/docs/json' })).json().components;
    expect(Object.keys(schemas.UserGuest.properties)).toEqual(['id', 'screen_name', 'invited_by']);
    expect(Object.keys(schemas.UserAdmin.properties)).toContain('plan');
  });

  it('load all their scripts and styles from the app', async () => {
    const links = (await app.inject({ url: '/docs' })).body.match(/(?<=(src|href)=")[^"]+/g);
    expect(links.filter((link) => link.includes('//'))).toEqual([]);
    for (const link of links) expect((await app.inject({ url: link.replace(/^\./, '') })).statusCode).toBe(200);
  });
});

it('gives each request of the load mix its right answer', async () => {
  await app.listen({ host: '127.0.0.1', port: 0 });
  const tally = { outcomes: {}, wrong: 0 };
  await fire(app.server.address().port, 0, 230, tally);
  expect(Object.keys(tally.outcomes)).toEqual(['200', '400', '403', '404', '406', '413', '415', 'aborted']);
  expect(tally.wrong).toBe(0);
});
