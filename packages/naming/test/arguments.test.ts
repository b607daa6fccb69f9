import { createNaming, prefixed, snakeCase } from '@mapwright/naming';
import { describe, expect, it } from 'vitest';

describe('a mistake in the arguments', () => {
  it.each([
    ['split, letterCase and separator, but no "seperator"', () => createNaming({ seperator: '-' })],
    ["'words', 'capitals' or a RegExp", () => createNaming({ split: 'word' })],
    ['or a function for "letterCase"', () => createNaming({ letterCase: 'lowercase' })],
    ['a string for "separator"', () => createNaming({ separator: 0 })],
    ['an object with the options', () => createNaming('-')],
    ['in one object', () => createNaming({}, { separator: '-' })],
    ["as in prefixed('x_', snakeCase)", () => prefixed(snakeCase, 'x_')],
    ["as in prefixed('x_', snakeCase)", () => prefixed('x_', 'snake')],
    ["as in prefixed('x_', snakeCase)", () => prefixed()],
  ])('says: %s', (message, mistake) => {
    expect(mistake).toThrow(message);
  });

  it('is not seen in undefined options, or in those of a callback', () => {
    const strategies = [undefined, { separator: undefined }, { separator: '-' }].map(createNaming);
    expect(strategies.map((strategy) => strategy('aB'))).toEqual(['ab', 'ab', 'a-b']);
  });
});
