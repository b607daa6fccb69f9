import { expect, it } from 'vitest';
import { typeErrorsIn } from '../../../testing/type-errors.js';

it('compiles only the keywords that suit a type', () => {
  expect(typeErrorsIn(`${import.meta.dirname}/fixtures/types.ts`)).toEqual([]);
});
