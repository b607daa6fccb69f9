import { expect, it } from 'vitest';
import { typeErrorsIn } from '../../../testing/type-errors.js';

it("infers a handler's types from its route", () => {
  expect(typeErrorsIn(`${import.meta.dirname}/fixtures/types.ts`)).toEqual([]);
});
