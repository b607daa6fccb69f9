import { annotate, JsonFormat, JsonProperty, t } from '@mapwright/annotations';
import { JsonSchema, toJsonSchema } from '@mapwright/schema';
import { describe, expect, it } from 'vitest';

const schemaOf = (type, direction) => {
  const { $schema, ...schema } = toJsonSchema(type, { direction });
  return schema;
};
const Level = { Off: 0, High: 2 };
const WORDS = { type: 'string', enum: ['NaN', 'Infinity', '-Infinity'] };

describe('the schema of t.double', () => {
  it.each(['read', 'write'])('is a number or one of three words, to %s', (direction) => {
    expect(schemaOf(t.double, direction)).toEqual({ anyOf: [{ type: 'number' }, WORDS] });
  });

  it('has the words beside a quoted number, and as keys', () => {
    const Quoted = annotate(class {}, { properties: { v: [JsonProperty(t.double), JsonFormat({ shape: 'string' })] } });
    const expected = { anyOf: [{ type: 'string', pattern: expect.any(String) }, WORDS] };
    expect(schemaOf(Quoted, 'write').properties.v).toEqual(expected);
    expect(schemaOf(t.map(t.double, String), 'write').propertyNames).toEqual(expected);
  });
});

describe('the schema of an enum', () => {
  it('has names, and aliases only on input', () => {
    const type = t.enum(Level, { byName: true, aliases: { max: 2 } });
    expect(schemaOf(type, 'read')).toEqual({ type: 'string', enum: ['Off', 'High', 'max'] });
    expect(schemaOf(type, 'write')).toEqual({ type: 'string', enum: ['Off', 'High'] });
    expect(schemaOf(t.map(type, String), 'write').propertyNames.enum).toEqual(['Off', 'High']);
  });

  it('has null with that fallback, and is not required with undefined', () => {
    const type = t.object({ a: t.enum(['x', 'y'], { fallback: null }), b: t.enum(['x'], { fallback: undefined }) });
    expect(schemaOf(type, 'write')).toMatchObject({ properties: { a: { enum: ['x', 'y', null] } }, required: ['a'] });
    expect(schemaOf(type, 'read').properties.b.anyOf).toContainEqual({ type: 'string' });
  });
});

describe("a mistake in @JsonSchema's arguments", () => {
  it.each([
    ['did you mean "minLength"?', () => JsonSchema({ minLenght: 1 })],
    ['did you mean "maxItems"?', () => JsonSchema({ items: { maxitems: 1 } })],
    ['an object of keywords', () => JsonSchema('A shirt')],
    ['an object of keywords', () => JsonSchema()],
    ['one argument', () => JsonSchema({ minimum: 1 }, { maximum: 2 })],
    ['did you mean "minimum"?', () => toJsonSchema(annotate(class {}, { class: JsonSchema(() => ({ minimun: 1 })) }))],
  ])('says: %s', (message, mistake) => {
    expect(mistake).toThrow(message);
  });

  it("is not seen in keywords of the user's own", () => {
    const keywords = { 'x-nullable': true, $comment: 'a', requiredIf: 'b', note: 'c', errorMessage: 'd' };
    expect(schemaOf(annotate(class {}, { class: JsonSchema(keywords) }), 'read')).toMatchObject(keywords);
  });
});
