import { JsonProperty, JsonRootName, t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import { describe, expect, it } from 'vitest';
import { issuesOf, mistakesOf } from '../../../../testing/failures.ts';

const mapper = new ObjectMapper({ wrapRoot: true });

class Pet {
  @JsonProperty(t.decimal) weight = '1.50';
}
@JsonRootName('owner')
class Person {
  @JsonProperty(Pet) pet = new Pet();
}

describe('wrapRoot', () => {
  it.each([
    ['{"Pet":{"weight":1.50}}', Pet, new Pet(), {}],
    ['{"owner":{"pet":{"weight":1.50}}}', Person, new Person(), {}],
    ['{"data":{"pet":{"weight":1.50}}}', Person, new Person(), { wrapRoot: 'data' }],
    ['{"data":[1]}', t.array(t.int), [1], { wrapRoot: 'data' }],
    ['{"Pet":null}', t.nullable(Pet), null, {}],
    ['{"pet":{"weight":1.50}}', Person, new Person(), { wrapRoot: false }],
  ])('reads and writes %s', (text, type, value, options) => {
    expect(mapper.writeValueAsString(value, { ...options, type })).toBe(text);
    expect(mapper.readValue(text, type, options)).toStrictEqual(value);
  });

  it("takes the name from the value's class if no type is declared", () => {
    expect(mapper.toPlain(new Person())).toEqual({ owner: { pet: { weight: '1.50' } } });
  });

  it.each([
    ['{"Person":{}}', 'missing /owner'],
    ['{"owner":{},"other":1}', 'unknown-property /other'],
    ['[]', 'wrong-type'],
    ['{"owner":{"pet":1}}', 'wrong-type /owner/pet'],
  ])('refuses %s', (text, issue) => {
    expect(issuesOf(() => mapper.readValue(text, Person))).toEqual([issue]);
  });

  it('needs a name for a type that is no class', () => {
    expect(mistakesOf(() => mapper.writeValueAsString({ a: 1 }))).toEqual([
      expect.stringContaining("wrapRoot: 'data'"),
    ]);
  });

  it('does not get between two classes in convertValue', () => {
    expect(mapper.convertValue(new Person(), t.object({ pet: Pet }))).toStrictEqual({ pet: new Pet() });
  });
});
