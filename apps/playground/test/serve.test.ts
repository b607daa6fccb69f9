import { expect, it, onTestFinished } from 'vitest';
import { serve } from '../src/site/serve.js';

it("serves a site's files on loopback, and nothing else", async () => {
  const { url, close } = await serve(new Map([['index.html', 'é']]));
  onTestFinished(close);
  const page = await fetch(`${url}?a=1`);

  expect(new URL(url).hostname).toBe('127.0.0.1');
  expect([page.headers.get('content-type'), await page.text()]).toEqual(['text/html; charset=utf-8', 'é']);
  expect((await fetch(`${url}package.json`)).status).toBe(404);
});
