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
      '{"screen_name":"alan","email":"a@example.org","invited_by":505874924095815681,"password":"long enough"}',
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

  it.each([
    ['application/json', '{"screen_name":"A","email":"ada","birthday":"1815-02-30","password":"short"}'],
    [
      'application/xml',
      '<User><screen_name>A</screen_name><email>ada</email><birthday>1815-02-30</birthday><password>short</password></User>',
    ],
  ])('is refused as %s with every rule that it breaks', async (type, body) => {
    const headers = { ...as('member', type), accept: 'application/json' };
    const response = await app.inject({ method: 'POST', url: '/users', headers, body });
    expect(response.statusCode).toBe(400);
    expect(response.json().issues.map(({ pointer, keyword }) => [pointer, keyword])).toEqual([
      ['/screen_name', 'minLength'],
      ['/screen_name', 'pattern'],
      ['/email', 'format'],
      ['/birthday', undefined],
      ['/password', 'minLength'],
    ]);
  });

  it('keeps a birthday as it is spelled, and is left whole by a patch that breaks a rule', async () => {
    const patch = (body) => app.inject({ method: 'PATCH', url: ADA, headers: as('member'), body });
    await patch('{"birthday":"1815-12-10"}');
    expect((await patch('{"birthday":"1906-12-09","email":"grace"}')).statusCode).toBe(400);
    expect((await app.inject({ url: ADA, headers: as('member') })).json()).toMatchObject({
      birthday: '1815-12-10',
      email: 'ada@example.org',
    });
  });

  it('is not searched for with too large a page', async () => {
    const { issues } = (await app.inject({ url: '/users?page_size=1001' })).json();
    expect(issues).toMatchObject([{ code: 'constraint', keyword: 'maximum', limit: 1000 }]);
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

  it('state the constraints', async () => {
    const { properties } = (await app.inject({ url: '/docs/json' })).json().components.schemas.UserAdmin;
    expect(properties).toMatchObject({ screen_name: { minLength: 2, maxLength: 30 }, email: { format: 'email' } });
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
  await fire(app.server.address().port, 0, 250, tally);
  expect(Object.keys(tally.outcomes)).toEqual(['200', '400', '403', '404', '406', '413', '415', 'aborted']);
  expect(tally.wrong).toBe(0);
});
