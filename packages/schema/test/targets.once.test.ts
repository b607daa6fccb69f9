import { annotate, JsonAlias, JsonPath, JsonProperty, JsonUnwrapped, t } from '@mapwright/annotations';
import { DefinitionError, ObjectMapper } from '@mapwright/core';
import { oneOf } from '@mapwright/polymorphism';
import { collectSchemas, JsonSchema, toJsonSchema, toOpenApiComponents } from '@mapwright/schema';
import { describe, expect, it } from 'vitest';
import { openApiErrors } from './openapi-validator.ts';
import { ref } from './shorthand.ts';
import { validatorOf } from './validators.ts';

class Tag {
  @JsonProperty(String) label: string;
}

const holding = (type, ...decorators) =>
  annotate(class Holder {}, { properties: { a: [JsonProperty(type), ...decorators] } });

describe('JSON Schema', () => {
  const type = holding(t.tuple(Tag), JsonSchema({ description: 'One.' }));
  const tag = { type: 'object', properties: { label: { type: 'string' } }, required: ['label'] };
  const pair = { type: 'array', minItems: 1, maxItems: 1, description: 'One.' };

  it('is 2020-12 by default', () => {
    expect(toJsonSchema(type)).toEqual({
      $schema: 'https://json-schema.org/draft/2020-12/schema',
      type: 'object',
      properties: { a: { ...pair, prefixItems: [{ $ref: '#/$defs/Tag' }] } },
      required: ['a'],
      $defs: { Tag: tag },
    });
  });

  it("uses draft-07's keywords on request", () => {
    expect(toJsonSchema(type, { target: 'draft-07' })).toEqual({
      $schema: 'http://json-schema.org/draft-07/schema#',
      type: 'object',
      properties: { a: { ...pair, items: [{ $ref: '#/definitions/Tag' }] } },
      required: ['a'],
      definitions: { Tag: tag },
    });
  });

  it('puts nothing beside a $ref in draft-07', () => {
    const { properties } = toJsonSchema(holding(Tag, JsonSchema({ title: 'A' })), { target: 'draft-07' });
    expect(properties.a).toEqual({ title: 'A', allOf: [{ $ref: '#/definitions/Tag' }] });
  });

  it('shares no object with the decorators or with itself', () => {
    const examples = [{ label: 'a' }];
    const { properties } = toJsonSchema(holding(Tag, JsonAlias('b'), JsonSchema({ examples })));
    properties.a.examples[0].label = 'changed';
    expect([examples, properties.b.examples]).toEqual([[{ label: 'a' }], [{ label: 'a' }]]);
  });
});

describe('OpenAPI 3.0', () => {
  const NULL = { type: 'object', nullable: true, enum: [null] };
  const spelled = (type, keywords = {}) =>
    toOpenApiComponents([holding(type, JsonSchema(keywords))], { target: 'openapi-3.0' }).schemas.Holder.properties.a;

  it.each([
    ['a nullable scalar', t.nullable(String), { type: 'string', nullable: true }],
    ['a nullable enum', t.nullable(t.literal('a')), { type: 'string', nullable: true, enum: ['a', null] }],
    ['a nullable class', t.nullable(Tag), { anyOf: [ref('Tag'), NULL] }],
    ['bytes', t.bytes, { type: 'string', format: 'byte' }],
    ['embedded JSON', t.embedded(t.int), { type: 'string' }],
    ['a map', t.map(t.int, Tag), { type: 'object', additionalProperties: ref('Tag') }],
    [
      'a tuple',
      t.tuple(String, Tag),
      { type: 'array', minItems: 2, maxItems: 2, items: { anyOf: [{ type: 'string' }, ref('Tag')] } },
    ],
  ])('spells %s its own way', (_name, type, schema) => {
    expect(spelled(type)).toEqual(schema);
  });

  it("translates the user's keywords, and drops those that it lacks", () => {
    const keywords = { exclusiveMinimum: 0, examples: [1, 2], $comment: 'a', 'x-unit': 'm' };
    expect(spelled(Number, keywords)).toEqual({
      type: 'number',
      minimum: 0,
      exclusiveMinimum: true,
      example: 1,
      'x-unit': 'm',
    });
    expect(spelled(t.any, { type: ['string', 'array'] })).toEqual({
      anyOf: [{ type: 'string' }, { type: 'array', items: {} }],
    });
  });
});

describe.each(['openapi-3.0', 'openapi-3.1'])('an %s document', (target) => {
  class Everything {
    @JsonProperty(t.bigint, { access: 'read-only', description: 'Set by the server.' }) id: bigint;
    @JsonProperty(t.nullable(Tag), { description: 'Or none.' }) @JsonAlias('old') tag: Tag;
    @JsonProperty(t.optional(Tag)) @JsonUnwrapped({ prefix: 'x_' }) flat?: Tag;
    @JsonProperty(t.embedded(Tag)) @JsonPath('a', 'b') deep: Tag;
    @JsonProperty(oneOf({ tag: Tag, bytes: t.object({ data: t.bytes }) })) choice: unknown;
    @JsonProperty(
      t.map(
        t.int,
        t.tuple(t.literal(null, 1, 'a'), () => Everything),
      ),
    )
    more: unknown;
  }

  it('is valid', async () => {
    const mapper = new ObjectMapper({ unknownProperties: 'fail' });
    const uses = ['read', 'write'].map((direction) => ({ type: t.array(Everything), direction }));
    expect(await openApiErrors(collectSchemas(uses, { mapper, target }), target)).toBeUndefined();
  });

  it('would be found invalid if it were not', async () => {
    const dangling = { components: { schemas: {} }, schemas: [ref('Gone')] };
    expect(await openApiErrors(dangling, target)).toBeDefined();
    expect(() => validatorOf(holding(String, JsonSchema({ minLength: 'a' })), target, {})).toThrow(/minLength/);
  });

  it('can hold a schema from toJsonSchema, which has no pointers', async () => {
    const schema = toJsonSchema(t.array(oneOf({ tag: Tag, other: t.object({ tag: Tag }) })), { target });
    expect(JSON.stringify(schema)).not.toMatch(/\$|discriminator/);
    expect(await openApiErrors({ components: { schemas: {} }, schemas: [schema] }, target)).toBeUndefined();
  });
});

describe('wrong options', () => {
  it.each([
    [() => toJsonSchema(Tag, { target: 'draft-04' }), /no target "draft-04"; the targets are draft-2020-12/],
    [() => toJsonSchema(Tag, { direction: 'input' }), /'read' or 'write'/],
    [() => toOpenApiComponents([Tag], { target: 'draft-07' }), /use toJsonSchema/],
    [() => toOpenApiComponents([undefined]), /is not a type/],
  ])('are a DefinitionError that says the fix: %#', (call, message) => {
    expect(call).toThrow(DefinitionError);
    expect(call).toThrow(message);
  });
});
