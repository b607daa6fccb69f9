import type { Browser, BrowserContextOptions, Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, beforeEach, expect, inject } from 'vitest';
import { launchChromium } from './chromium.js';

/** The playground as a user sees it. */
export class PlaygroundPage {
  page!: Page;

  settled = () => this.page.waitForSelector('main[data-state="done"]');

  async choose(preset: string, example = 0) {
    await this.page.getByLabel('Preset').selectOption(preset);
    await this.page.getByLabel('Example').selectOption({ index: example });
    await this.settled();
  }

  editor = (name: string) => this.page.getByRole('textbox', { name, exact: true });

  text = async (name: string) => (await this.editor(name).locator('.cm-line').allTextContents()).join('\n');

  /** Does not wait for the results. */
  async paste(name: string, text: string) {
    await this.editor(name).focus();
    await this.page.keyboard.press('ControlOrMeta+a');
    await this.page.keyboard.insertText(text);
    await expect.poll(() => this.text(name)).toBe(text);
  }

  async type(name: string, text: string) {
    await this.paste(name, text);
    await this.settled();
  }

  marks = (name: string) => this.editor(name).locator('.cm-lintRange').allTextContents();

  problems = () => this.page.getByRole('region', { name: 'Problems' }).getByRole('button').allTextContents();

  status = () => this.page.getByRole('status').textContent();
}

/** One tab for a file's tests, since the compiler is slow to start. Each test begins at the tour, and must log no error. */
export function usePlayground(options?: BrowserContextOptions): PlaygroundPage {
  const playground = new PlaygroundPage();
  const faults: string[] = [];
  let browser: Browser;

  beforeAll(async () => {
    const url: string = inject('url');
    browser = await launchChromium();
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, ...options });
    page.setDefaultTimeout(60_000);
    page.on('pageerror', (error) => faults.push(String(error)));
    page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    page.on(
      'request',
      (request) => request.url().startsWith(new URL('.', url).href) || faults.push(`Asked for ${request.url()}`),
    );
    playground.page = page;
    await page.goto(url);
    await playground.settled();
  });
  beforeEach(() => playground.choose('tour'));
  afterEach(() => expect(faults.splice(0)).toEqual([]));
  afterAll(() => browser?.close());
  return playground;
}
