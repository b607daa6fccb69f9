import { expect, it } from 'vitest';
import { verdict } from '../src/report/verdict.js';

const peers = { zod: 1.4, 'zod compiled': 1.1, other: 0.5 };

it.each([
  [1.0, { atMost: 1.25, aheadOf: ['zod'] }, 'met'],
  [1.12, { atMost: 1.25, aheadOf: ['zod'] }, 'missed: behind zod compiled'],
  [1.12, { atMost: 1.25, levelWith: ['zod'] }, 'met'],
  [1.5, { atMost: 1.25, levelWith: ['zod'] }, 'missed: over, behind zod and zod compiled'],
  [1.3, { atMost: 1.25 }, 'missed: over'],
  [1.3, undefined, ''],
])('judges %d against %j', (value, target, expected) => {
  expect(verdict({ work: 'read', input: 'order', unit: '× JSON.parse', value, peers, target })).toBe(expected);
});
