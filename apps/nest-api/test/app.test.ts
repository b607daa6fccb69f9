import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';

// The built app, which `npm test` makes first: only tsc emits the types that Nest goes by.
const main = fileURLToPath(new URL('../dist/main.js', import.meta.url));
const SAW = '/products/9007199254740993';

let app: ReturnType<typeof spawn>;
let origin: string;

beforeAll(async () => {
  app = spawn(process.execPath, [main], { env: { ...process.env, PORT: '0' }, stdio: ['ignore', 'pipe', 'inherit'] });
  const [line] = await Promise.race([once(app.stdout, 'data'), once(app, 'exit')]);
  [origin] = /http:[^,]+/.exec(String(line));
}, 60_000);
afterAll(() => app.kill());

async function send(role, method, path, body?, type = 'application/json') {
  const headers = { authorization: `Bearer ${role}`, 'content-type': type, accept: type };
  const response = await fetch(origin + path, { method, headers, body });
  return { status: response.status, text: await response.text() };
}

describe('products', () => {
  it.each([
    ['nobody', ''],
    ['clerk', ',"stock":4'],
    ['manager', ',"stock":4,"cost":7.10'],
  ])('are shown to %s in that view, with every digit', async (role, more) => {
    expect((await send(role, 'GET', SAW)).text).toBe(`{"id":9007199254740993,"name":"Saw","price":12.50${more}}`);
  });

  it('are added as JSON or XML, and found', async () => {
    const xml = await send(
      'clerk',
      'POST',
      '/products',
      '<Product><name>Awl</name><price>3.00</price></Product>',
      'application/xml',
    );
    expect(xml.text).toBe(
      '<Product><id>9007199254740994</id><name>Awl</name><price>3.00</price><stock>0</stock></Product>',
    );
    expect((await send('clerk', 'POST', '/products', '{"name":"Axe","price":9.00}')).status).toBe(201);
    expect(JSON.parse((await send('', 'GET', '/products?name=A')).text)).toMatchObject([
      { name: 'Awl' },
      { name: 'Axe' },
    ]);
  });

  it('are each validated in a batch', async () => {
    const { text } = await send(
      'clerk',
      'POST',
      '/products/batch',
      '[{"name":"Nut","price":1.00},{"name":"","price":1.00}]',
    );
    expect(JSON.parse(text)).toMatchObject({ status: 400, issues: [{ pointer: '/1/name', code: 'isLength' }] });
  });

  it('change as far as the role allows, and only into something valid', async () => {
    const change = '{"price":1.00,"stock":9}';
    expect((await send('nobody', 'PATCH', SAW, change)).status).toBe(403);
    expect((await send('clerk', 'PATCH', SAW, change)).text).toContain('"price":12.50,"stock":9');
    expect((await send('manager', 'PATCH', SAW, '{"name":"Bad","stock":-1}')).status).toBe(400);
    expect((await send('manager', 'PATCH', SAW, change)).text).toContain('"name":"Saw","price":1.00');
  });

  it('have problem documents for a bad or unknown id', async () => {
    expect(JSON.parse((await send('', 'GET', '/products/x')).text).issues).toMatchObject([
      { in: 'path', pointer: '/id' },
    ]);
    expect(JSON.parse((await send('', 'GET', '/products/1')).text).detail).toBe('There is no such product.');
  });
});

describe('the docs', () => {
  it('describe each view', async () => {
    const { components } = await (await fetch(`${origin}/docs-json`)).json();
    expect(Object.keys(components.schemas.ProductCustomer.properties)).toEqual(['id', 'name', 'price']);
    expect(Object.keys(components.schemas.ProductManager.properties)).toContain('cost');
  });

  it('load all their scripts and styles from the app', async () => {
    const page = await (await fetch(`${origin}/docs`)).text();
    const assets = [...page.matchAll(/(?:src|href)=["']([^"']+)/g)].map(([, path]) => new URL(path, `${origin}/docs`));
    expect([...new Set(assets.map((url) => url.origin))]).toEqual([origin]);
    for (const url of assets) expect((await fetch(url, { method: 'HEAD' })).status).toBe(200);
  });
});
