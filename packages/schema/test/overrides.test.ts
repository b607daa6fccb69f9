import { JsonProperty, JsonSerialize, mixIn, t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import { JsonSubTypes, JsonTypeInfo } from '@mapwright/polymorphism';
import { JsonSchema, toJsonSchema, toOpenApiComponents } from '@mapwright/schema';
import { describe, expect, it } from 'vitest';
import { ref, terse } from './shorthand.ts';

@JsonSchema({ description: 'Where to deliver.', minProperties: 1 })
class Address {
  @JsonProperty(t.optional(String), { description: 'In English.' }) city?: string;
}

describe('on a property', () => {
  class Shirt {
    @JsonProperty(t.int) @JsonSchema({ minimum: 1, default: 3, examples: [4] }) size = 3;
    @JsonProperty(t.nullable(t.int), { description: 'Opaque.' }) @JsonSchema({ type: 'string' }) id: number;
    @JsonProperty(t.nullable(String)) @JsonSchema({ enum: ['red'] }) colour: string;
    @JsonProperty(t.array(String)) @JsonSchema({ maxItems: 2, items: { format: 'email' } }) owners: string[];
    @JsonProperty(t.nullable(Address), { description: 'Or none.' }) @JsonSchema({ deprecated: true }) to: Address;
  }
  const { properties } = toOpenApiComponents([Shirt], { direction: 'read' }).schemas.Shirt;

  it('adds keywords to the derived ones', () => {
    expect(properties.size).toEqual({ type: 'integer', minimum: 1, default: 3, examples: [4] });
    expect(properties.owners).toEqual({ type: 'array', maxItems: 2, items: { type: 'string', format: 'email' } });
  });

  it('replaces them where it gives a type, and keeps the description', () => {
    expect(properties.id).toEqual({ type: ['string', 'null'], description: 'Opaque.' });
  });

  it('leaves null allowed', () => {
    expect(properties.colour).toEqual({ type: ['string', 'null'], enum: ['red', null] });
  });

  it('leaves the component that it refers to alone', () => {
    expect(properties.to).toEqual({
      anyOf: [ref('Address'), { type: 'null' }],
      description: 'Or none.',
      deprecated: true,
    });
  });

  it('changes nothing that the mapper does', () => {
    const text = '{"size":0,"id":1,"colour":"blue","owners":[],"to":null}';
    const mapper = new ObjectMapper();
    expect(mapper.writeValueAsString(mapper.readValue(text, Shirt))).toBe(text);
  });
});

describe('on a class', () => {
  it('adds to its component, and not to that of a subclass', () => {
    class Depot extends Address {}
    const properties = { city: { type: 'string', description: 'In English.' } };
    expect(terse(Address)).toEqual({ type: 'object', properties, description: 'Where to deliver.', minProperties: 1 });
    expect(terse(Depot)).toEqual({ type: 'object', properties });
  });

  it('says what a serializer writes, also by mix-in', () => {
    @JsonSerialize({ using: () => '1 EUR' })
    class Money {}
    const mixIns = [mixIn(Money, { class: JsonSchema({ name: 'Amount', type: 'string' }) })];
    const options = { mapper: new ObjectMapper({ mixIns }), direction: 'write' };
    expect(toOpenApiComponents([t.array(Money)], options).schemas).toEqual({ Amount: { type: 'string' } });
  });

  it("describes a base class's choice, but constrains only its own instances", () => {
    @JsonTypeInfo()
    @JsonSubTypes(() => ({ note: Note, memo: Memo }))
    @JsonSchema({ description: 'Some text.', maxProperties: 1 })
    class Note {}
    class Memo extends Note {}
    const { schemas } = toOpenApiComponents([Note], { direction: 'write' });
    expect([schemas.AnyNote, schemas.Note, schemas.Memo].map((each) => [each.description, each.maxProperties])).toEqual(
      [
        ['Some text.', undefined],
        ['Some text.', 1],
        [undefined, undefined],
      ],
    );
  });
});

describe('at run time', () => {
  it('asks a function for each schema', () => {
    const table = ['red'];
    class Paint {
      @JsonProperty(String) @JsonSchema(() => ({ enum: table })) colour: string;
    }
    const first = terse(Paint);
    table.push('blue');
    expect([first, terse(Paint)].map(({ properties }) => properties.colour.enum)).toEqual([['red'], ['red', 'blue']]);
    table.length = 0;
    expect(terse(Paint).properties.colour).toEqual({ type: 'string', not: {} });
  });

  it("tells it the direction, the view and the mapper's attributes", () => {
    @JsonSchema(({ direction, view, attributes }) => ({ title: `${direction} ${view} ${attributes.tenant}` }))
    class Titled {}
    const mapper = new ObjectMapper({ attributes: { tenant: 'acme' } });
    expect(toJsonSchema(Titled, { mapper, direction: 'write', view: 'staff' }).title).toBe('write staff acme');
  });
});
