import { JsonProperty, t } from '@mapwright/annotations';
import { LimitError, ObjectMapper } from '@mapwright/core';
import { JsonTypeInfo, JsonTypeName, oneOf } from '@mapwright/polymorphism';
import { describe, expect, it } from 'vitest';
import { issuesOf } from '../../../testing/failures.ts';
import { expectRoundTrip } from './round-trip.ts';
import { make, REX, zoo } from './zoo.ts';

const mapper = new ObjectMapper();

describe('a wrapper object with a null body', () => {
  @JsonTypeInfo({ include: 'wrapper-object' })
  class Action {}
  @JsonTypeName('wait')
  class Wait extends Action {
    @JsonProperty(t.int) seconds = 1;
  }

  it.each(['auto', 'off'])('makes an instance with its initial values, with codegen %s', (codegen) => {
    const [first, second] = mapper.readValue('[{"wait":null},{"wait":null}]', t.array(Action), { codegen });
    expect(first).toStrictEqual(new Wait());
    expect(second).not.toBe(first);
  });

  it('still needs the properties that are required', () => {
    const { Animal } = zoo({ include: 'wrapper-object' });
    expect(issuesOf(() => mapper.readValue('{"dog":null}', Animal))).toEqual([
      'missing /dog/name',
      'missing /dog/tricks',
    ]);
  });

  it('changes nothing in an update', () => {
    expect(mapper.updateValue(make(Wait, { seconds: 5 }), '{"wait":null}').seconds).toBe(5);
  });

  it('is null for a nullable type, and refused for a scalar', () => {
    const type = oneOf({ maybe: t.nullable(t.object({})), count: t.int }, { include: 'wrapper-object' });
    expectRoundTrip(mapper, type, null, { maybe: null });
    expect(issuesOf(() => mapper.readValue('{"count":null}', type))).toEqual(['unexpected-null /count']);
  });
});

describe('a wrapper', () => {
  it.each([
    ['wrapper-object', {}, 'missing'],
    ['wrapper-object', { dog: REX, cat: REX }, 'invalid-value'],
    ['wrapper-object', ['dog', REX], 'wrong-type'],
    ['wrapper-object', 'dog', 'wrong-type'],
    ['wrapper-object', null, 'unexpected-null'],
    ['wrapper-object', { dog: 1 }, 'wrong-type /dog'],
    ['wrapper-array', [], 'invalid-value'],
    ['wrapper-array', ['dog'], 'invalid-value'],
    ['wrapper-array', ['dog', REX, REX], 'invalid-value'],
    ['wrapper-array', [REX, 'dog'], 'wrong-type /0'],
    ['wrapper-array', [null, REX], 'missing /0'],
    ['wrapper-array', ['dog', null], 'unexpected-null /1'],
    ['wrapper-array', { dog: REX }, 'wrong-type'],
    ['wrapper-array', null, 'unexpected-null'],
  ])('as %s refuses %j', (include, input, issue) => {
    expect(issuesOf(() => mapper.readValue(JSON.stringify(input), zoo({ include }).Animal))).toEqual([issue]);
  });

  describe.each(['wrapper-object', 'wrapper-array'])('as %s', (include) => {
    it('counts towards the depth limit', () => {
      const { Animal, rex } = zoo({ include });
      const plain = mapper.toPlain(rex, { limits: { maxDepth: 2 } });
      expect(mapper.fromPlain(plain, Animal, { limits: { maxDepth: 2 } })).toStrictEqual(rex);
      expect(() => mapper.fromPlain(plain, Animal, { limits: { maxDepth: 1 } })).toThrow(LimitError);
      expect(() => mapper.toPlain(rex, { limits: { maxDepth: 1 } })).toThrow(LimitError);
    });

    it('does not hide a cycle', () => {
      const { Animal } = zoo({ include });
      @JsonTypeName('flea')
      class Flea extends Animal {
        @JsonProperty(Animal) host = this;
      }
      expect(issuesOf(() => mapper.toPlain(new Flea()))).toEqual([expect.stringMatching(/^cycle .*\/host/)]);
    });
  });
});
