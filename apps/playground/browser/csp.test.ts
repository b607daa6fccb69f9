import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import type { Browser } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { serve } from '../src/site/serve.js';
import { launchChromium } from './chromium.js';

const STRICT = "default-src 'none'; script-src 'self'";

const BOUND = {
  isBound: true,
  json: '{"owner_id":9007199254740993,"pets":[{"kind":"dog","born_at":"2020-01-02T00:00:00.000Z"}]}',
  refuses: true,
  required: ['owner_id', 'pets'],
};

let browser: Browser;
let script: string;

beforeAll(async () => {
  const entryPoints = [fileURLToPath(new URL('csp/bind.ts', import.meta.url))];
  const { outputFiles } = await build({ entryPoints, bundle: true, minify: true, target: 'es2022', write: false });
  script = outputFiles[0].text;
  browser = await launchChromium();
});

afterAll(() => browser?.close());

async function visit(policy, query = '') {
  const site = new Map([
    ['index.html', '<!doctype html><title>CSP</title><script src="bind.js" defer></script>'],
    ['bind.js', script],
  ]);
  const { url, close } = await serve(site, 0, { 'content-security-policy': policy });
  onTestFinished(close);
  const page = await browser.newPage();
  const thrown = page.waitForEvent('pageerror', { timeout: 0 }).then((error) => Promise.reject(error));
  const shown = page.goto(url + query).then(() => page.locator('output').textContent());
  return JSON.parse(await Promise.race([thrown, shown]));
}

describe.each([
  ['no unsafe-eval', STRICT, 'eval'],
  ['Trusted Types', `${STRICT}; require-trusted-types-for 'script'`, 'trusted-types-sink'],
])('under a content security policy with %s', (_what, policy, blocked) => {
  it('the default codegen binds, after one refused attempt to generate code', async () => {
    expect(await visit(policy)).toEqual({ result: BOUND, violations: [blocked] });
  });

  it("codegen: 'off' binds with no violation", async () => {
    expect(await visit(policy, '?off')).toEqual({ result: BOUND, violations: [] });
  });
});

it('generated code gives the same result where unsafe-eval is allowed', async () => {
  expect(await visit(`${STRICT} 'unsafe-eval'`)).toEqual({ result: BOUND, violations: [] });
});
