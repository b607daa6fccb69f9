import { JsonProperty, t } from '@mapwright/annotations';
import { refine } from '@mapwright/constraints';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { found, issuesOf, mapper } from './found.js';

const reasons = (value, type) => issuesOf(() => mapper.fromPlain(value, type)).map(({ reason }) => reason);

test('a predicate sees present values only, and its exception is an issue', () => {
  const Even = refine(t.nullable(t.int), (n) => n.valueOf() % 2 === 0, 'must be even');
  expect([null, 2, 3].map((value) => reasons(value, Even))).toEqual([[], [], ['must be even']]);
  expect(found('null', refine(t.any, z.string()))).toEqual(['refine']);
  expect(
    found(
      '1',
      refine(t.int, () => JSON.parse('{')),
    ),
  ).toEqual(['exception']);
});

test("a schema's messages are kept, without what they quote", () => {
  expect(reasons('hunter2', refine(t.string, z.email()))).toEqual(['Invalid email address']);
  expect(reasons('hunter2', refine(t.string, v.pipe(v.string(), v.email())))).toEqual(['Invalid email']);
  expect(reasons(41, refine(t.int, v.pipe(v.number(), v.minValue(50))))).toEqual(['Invalid value: Expected >=50']);
  expect(reasons('x', refine(t.string, z.email(), 'no address'))).toEqual(['no address']);
});

test.each([
  ['hunter2', z.string().refine(() => false, { error: ({ input }) => `${input} is weak` })],
  [
    'correct horse battery',
    v.pipe(
      v.string(),
      v.toUpperCase(),
      v.email(({ input }) => `${input.slice(0, 10)}…`),
    ),
  ],
  [
    { a: 4711, b: 1 },
    z.any().superRefine(({ a }, c) => c.addIssue({ code: 'custom', path: ['b'], message: `not ${a}` })),
  ],
])('a custom message that quotes input is replaced: %#', (value, schema) => {
  expect(reasons(value, refine(t.any, schema))).toEqual(['the value does not pass its check']);
});

test("a schema's paths are kept, in wire names", () => {
  class Form {
    @JsonProperty(t.array(String), { name: 'tag_list' }) tagList;
  }
  for (const schema of [
    z.object({ tagList: z.array(z.email()) }),
    v.object({ tagList: v.array(v.pipe(v.string(), v.email())) }),
  ]) {
    expect(found('[{"tag_list":["a@b.org","x"]}]', t.array(refine(Form, schema)))).toEqual(['/0/tag_list/1 refine']);
  }
});

test('an async check is an error that says so', () => {
  const later = async () => true;
  for (const check of [later, z.string().refine(later), v.pipeAsync(v.string(), v.checkAsync(later))]) {
    expect(() => mapper.readValue('"a"', refine(t.string, check))).toThrow('binding is synchronous');
  }
});
