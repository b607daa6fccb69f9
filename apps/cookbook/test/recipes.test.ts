import { readFileSync } from 'node:fs';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { findRecipes, listRecipes } from '../src/catalog.js';

afterEach(() => vi.restoreAllMocks());

describe.each(listRecipes())('$name', ({ name, problem, run }) => {
  it('passes its own assertions and prints its result', async () => {
    const log = vi.spyOn(console, 'log').mockImplementation(() => {});
    await run();
    expect(log).toHaveBeenCalled();
  });

  it('states its problem, asserts, and needs nothing of Node but assert', () => {
    const source = readFileSync(new URL(`../src/recipes/${name}.ts`, import.meta.url), 'utf8');
    expect(name).toMatch(/^\d\d+(-[a-z\d]+)+$/);
    expect(problem).not.toBe('');
    expect(source).toMatch(/\bassert\.\w+\(/);
    expect(source).not.toMatch(/from '(\.|node:(?!assert\b)|@mapwright\/\w+\/)/);
  });
});

describe('finding recipes', () => {
  it.each(['9', '09', 'accept-but-never', '09-accept-but-never-write.ts'])('finds one by %s', (wanted) => {
    expect(findRecipes(wanted).map(({ name }) => name)).toEqual(['09-accept-but-never-write']);
  });

  it('finds all when asked for none, each with a number of its own', () => {
    expect(new Set(findRecipes('').map(({ number }) => number)).size).toBe(listRecipes().length);
  });

  it('finds none for an unknown name or number', () => {
    expect([...findRecipes('no-such-thing'), ...findRecipes('0')]).toEqual([]);
  });
});
