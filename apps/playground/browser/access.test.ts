import { fileURLToPath } from 'node:url';
import axe from 'axe-core';
import { describe, expect, it } from 'vitest';
import { usePlayground } from './playground-page.js';

const playground = usePlayground();
const SCREENSHOTS = fileURLToPath(new URL('../dist/screenshots/', import.meta.url));

const focusedName = () =>
  playground.page.evaluate(() => {
    const element = document.activeElement;
    return element.ariaLabel ?? (element.labels?.[0] ?? element).textContent.slice(0, 10);
  });

describe('the keyboard', () => {
  it('goes through every control and back, and no editor holds it', async () => {
    await playground.type('Input', '{"id":1,"placed_at":"2024-01-01"}');
    const order = [
      'Help',
      'Preset',
      'Example',
      'Reset',
      'Model',
      'JSON',
      'Input',
      'Bound instance',
      'JSON output',
      'XML output',
      'YAML output',
      'CSV output',
      'Query string output',
      'Read',
      'JSON Schema',
    ];
    await playground.page.getByRole('button', { name: 'Help' }).focus();
    for (const [key, names] of [
      ['Tab', order],
      ['Shift+Tab', order.toReversed()],
    ]) {
      for (const name of names.slice(1)) {
        await playground.page.keyboard.press(key);
        expect(await focusedName()).toBe(name);
      }
    }
  });

  it('goes from a listed problem to its place, and on to the next', async () => {
    const { keyboard } = playground.page;
    await playground.choose('tour', 5);
    await playground.editor('Input').focus();
    for (const key of ['Tab', 'Enter', 'Delete', '1', 'F8']) await keyboard.press(key);
    expect(await playground.text('Input')).toContain('"placed_at": 12023');
    await playground.choose('tour', 5);
    for (const key of ['ControlOrMeta+Home', 'F8', 'F8', '7']) await keyboard.press(key);
    expect(await playground.text('Input')).toContain('"gold": 7 }');
  });

  it('undoes a change of preset, and cannot edit a result', async () => {
    const { keyboard } = playground.page;
    await playground.type('Model', 'export default class Mine {}');
    await playground.choose('tour');
    await keyboard.press('ControlOrMeta+z');
    await playground.settled();
    await playground.editor('Bound instance').press('x');
    expect(await playground.text('Bound instance')).toBe('Mine {}');
  });

  it('opens and closes the help', async () => {
    const help = playground.page.getByRole('region', { name: 'What a model exports' });
    await playground.page.getByRole('button', { name: 'Help' }).press('Enter');
    expect(await help.isVisible()).toBe(true);
    await playground.page.keyboard.press('Escape');
    expect(await help.isVisible()).toBe(false);
  });
});

describe.each([
  ['wide', 1440, 900, 2],
  ['medium', 820, 1100, 4],
  ['narrow', 320, 700, 7],
])('a %s screen', (size, width, height, rows) => {
  it.each(['light', 'dark'])('holds the page, and axe finds no fault in %s colours', async (colorScheme) => {
    const { page } = playground;
    await page.setViewportSize({ width, height });
    await page.emulateMedia({ colorScheme });
    await page.evaluate(axe.source);
    for (const [state, preset, example] of [
      ['bound', 'tour', 0],
      ['errors', 'tour', 5],
      ['warning', '30-check-a-response-in-a-test', 0],
    ]) {
      await playground.choose(preset, example);
      // An editor lays out its gutter only once it is on the screen.
      await playground.editor('Input').scrollIntoViewIfNeeded();
      const topOfLast = async (selector) => (await page.locator(`#input ${selector}`).last().boundingBox()).y;
      await expect
        .poll(async () => Math.abs((await topOfLast('.cm-line')) - (await topOfLast('.cm-gutterElement'))))
        .toBeLessThan(2);
      await page.screenshot({ path: `${SCREENSHOTS}${size}-${colorScheme}-${state}.png`, fullPage: true });
      const { violations } = await page.evaluate('axe.run()');
      expect(violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ target }) => target)}`)).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
    }
    const tops = await page.locator('#results section').evaluateAll((all) => all.map((each) => each.offsetTop));
    expect(new Set(tops).size).toBe(rows);
    const [red] = await page.evaluate(() => getComputedStyle(document.body).backgroundColor.match(/\d+/));
    expect(red < 128).toBe(colorScheme === 'dark');
  });
});
