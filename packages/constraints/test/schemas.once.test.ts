import { JsonMerge, JsonProperty, JsonValue, t } from '@mapwright/annotations';
import { constrain } from '@mapwright/constraints';
import { toJsonSchema } from '@mapwright/schema';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { expect, test } from 'vitest';
import { found, mapper } from './found.js';

const Name = constrain(t.string, { minLength: 2 });
const schemaOf = (type, options) => toJsonSchema(type, { mapper, ...options });

class Part {
  @JsonProperty(t.optional(t.int)) a;
}
class Code {
  @JsonValue() @JsonProperty(Name) text;
}
const Tree = constrain(
  t.array(() => Tree),
  { maxItems: 1 },
);

test.each([
  [constrain(t.nullable(t.string), { maxLength: 1 }), 'null', '"ab"'],
  [constrain(constrain(t.string, { pattern: 'a' }), { pattern: 'b' }), '"ab"', '"b"'],
  [constrain(constrain(t.int, { minimum: 5 }), { minimum: 1 }), '5', '4'],
  [constrain(t.union(t.string, t.int), { minimum: 1, minLength: 1 }), '"a"', '0'],
  [t.codec(Name, { read: String, write: String }), '"ab"', '"a"'],
  [constrain(t.codec(t.int, { read: (n) => n * 100, write: Number }), { minimum: 100 }), '1', '"a"'],
  [t.map(Name, t.int), '{"ab":1}', '{"a":1}'],
  [t.object({ x: Part, y: constrain(Part, { minProperties: 1 }) }), '{"x":{},"y":{"a":1}}', '{"x":{},"y":{}}'],
  [t.array(Code), '["ab"]', '["a"]'],
  [Tree, '[[[]]]', '[[[],[]]]'],
])('a validator agrees with the mapper: %#', (type, good, bad) => {
  const accepts = new Ajv2020().compile(schemaOf(type));
  expect([good, bad].map((text) => accepts(JSON.parse(text)))).toEqual([true, false]);
  expect([good, bad].map((text) => found(text, type).length === 0)).toEqual([true, false]);
});

test('each dialect has the stricter bound, as a number', () => {
  const type = constrain(t.decimal, { minimum: '5.0', exclusiveMinimum: 0, exclusiveMaximum: 10n });
  for (const target of ['draft-2020-12', 'draft-07', 'openapi-3.1']) {
    expect(schemaOf(type, { target })).toMatchObject({ minimum: 5, exclusiveMinimum: 0, exclusiveMaximum: 10 });
  }
  const old = schemaOf(type, { target: 'openapi-3.0', direction: 'write' });
  expect(old).toMatchObject({ minimum: 5, maximum: 10, exclusiveMaximum: true });
  expect(old).not.toHaveProperty('exclusiveMinimum');
});

test('input that is merged need not reach a minimum by itself', () => {
  class Post {
    @JsonProperty(constrain(t.array(String), { minItems: 1, maxItems: 3 })) @JsonMerge() tags = ['a'];
  }
  expect(schemaOf(Post).properties.tags).toEqual({ type: 'array', items: { type: 'string' }, maxItems: 3 });
});
