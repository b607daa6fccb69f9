import { JsonBeforeRead, JsonIdentityInfo, JsonProperty, t } from '@mapwright/annotations';
import { JsonSubTypes, JsonTypeInfo, oneOf } from '@mapwright/polymorphism';
import { describe, expect, it } from 'vitest';
import { mapper, placesOf, read, write } from './reading.ts';

@JsonTypeInfo({ property: 'kind' })
@JsonSubTypes(() => ({ dog: Dog, hound: Dog, cat: Cat, bird: Bird }))
class Animal {
  @JsonProperty(t.optional(String)) name;
}
class Dog extends Animal {}
class Cat extends Animal {}

@JsonTypeInfo({ property: 'species' })
@JsonSubTypes(() => ({ owl: Owl }))
class Bird extends Animal {}
class Owl extends Bird {}

const named = (type, name) => Object.assign(new type(), { name });
const INCLUSIONS = ['property', 'existing-property', 'wrapper-object', 'wrapper-array'];

describe('a tag as a type id', () => {
  it.each([
    '!dog {name: Rex}',
    '!<dog>\nname: Rex',
    '!<!dog> {name: Rex}',
    '!!dog {name: Rex}',
    '%TAG !d! !d\n--- !d!og {name: Rex}',
    '!dog {kind: hound, name: Rex}',
  ])('is read from %j', (yaml) => {
    expect(read(yaml, Animal, { unknownProperties: 'fail' })).toStrictEqual(named(Dog, 'Rex'));
  });

  it('needs no content, reaches lower levels, and works in unions and updates', () => {
    expect(read('- !cat\n- !owl {}', t.array(t.nullable(Animal)))).toStrictEqual([new Cat(), new Owl()]);
    expect(read('!cat {}', t.union(String, Animal))).toStrictEqual(new Cat());
    expect(read('!cat {}', t.array(Animal), { singleValueAsArray: true })).toStrictEqual([new Cat()]);
    expect(mapper.updateValue(new Dog(), '!dog {name: 007}', { type: Animal })).toStrictEqual(named(Dog, '007'));
  });

  it('names nothing outside the declared type', () => {
    expect(placesOf('- !Object {}', t.array(Animal))).toEqual(['unknown-type /0/kind 1:3']);
    expect(() => read('!cat {}', Dog)).toThrow(/line 1/);
    expect(() => read('!!js/function "f"', Animal)).toThrow(/line 1/);
  });

  it('must agree with an id property', () => {
    expect(placesOf('!dog\nkind: cat', Animal)).toEqual(['invalid-value /kind 2:7']);
    expect(placesOf('!dog\nKIND: cat', Animal, { caseInsensitive: true })).toEqual(['invalid-value /KIND 2:7']);
  });

  it('leaves object ids their meaning', () => {
    @JsonTypeInfo()
    @JsonSubTypes(() => ({ task: Task }))
    @JsonIdentityInfo({ generator: 'property' })
    class Step {
      @JsonProperty(t.int) id;
    }
    class Task extends Step {}
    const [first, second] = read('[!task {id: 1}, 1]', t.array(Step));
    expect([first instanceof Task, first === second]).toEqual([true, true]);
  });

  it('is written on request, for the outermost level', () => {
    const pets = [named(Dog, 'Rex'), new Cat(), new Owl()];
    const yaml = write(pets, t.array(Animal), { typeTags: true });
    expect(yaml).toBe('- !dog\n  name: Rex\n- !cat {}\n- !bird\n  species: owl\n');
    expect(read(yaml, t.array(Animal))).toStrictEqual(pets);
    expect(write(pets[0])).toBe('kind: dog\nname: Rex\n');
  });

  it.each(INCLUSIONS)('round-trips any value and id under %s', (include) => {
    const types = { Ref: String, 7: t.int, 'a b!é': t.array(String), '007': Boolean, box: t.object({ a: String }) };
    const type = t.array(oneOf(types, { include }));
    const values = ['1.10', 'two\nlines', 5, ['x'], [], true, { a: 'b' }];
    const yaml = write(values, type, { typeTags: true });
    expect(yaml).toContain("- !Ref '1.10'\n");
    expect(read(yaml, type)).toEqual(values);
    expect(read('[!Ref 1.10]', type)).toEqual(['1.10']);
  });

  it.each([...INCLUSIONS, 'external-property'])('keeps an id such as 007 as typed under %s', (include) => {
    class Seven {}
    class Bond {}
    const type = t.object({ a: oneOf({ 7: Seven, '007': Bond }, { include, property: 'kind' }) });
    const yaml = write({ a: new Bond() }, type).replaceAll("'", '');
    expect(read(yaml, type).a).toBeInstanceOf(Bond);
  });
});

describe('an unknown tag', () => {
  it.each([t.any, t.string, t.int, t.raw, t.nullable(t.string), t.array(t.any), t.record(t.any), t.object({})])(
    'is an issue in $kind',
    (type) => {
      for (const content of ['x', '[x]', '{}', '']) {
        expect(placesOf(`a: !Ref ${content}`, t.object({ a: type }))).toEqual(['unknown-tag /a 1:4']);
      }
    },
  );

  it('is not dropped on the way to user code or into raw JSON', () => {
    class Holder {
      @JsonBeforeRead()
      static unchanged(plain) {
        return plain;
      }
      @JsonProperty(String) a;
    }
    expect(() => read('a: !Ref x', Holder)).toThrow(/it has a tag/);
    expect(() => read('a: !Ref x', t.raw)).toThrow(/it has a tag/);
    expect(() => read('!Ref a: x')).toThrow(/A key has an unknown tag at line 1/);
  });

  it('may be on the way to the part that is asked for', () => {
    expect(read('!x {a: !y [1, 2]}', t.optional(t.int), { at: '/a/1' })).toBe(2);
    expect(placesOf('a: !y 1', t.int, { at: '/a' })).toEqual(['unknown-tag /a 1:4']);
  });

  it('does no harm in what is skipped, and is dropped on request', () => {
    expect(read('a: !Ref x\nb: 1', t.object({ b: t.int }))).toEqual({ b: 1 });
    expect(read('a: !Ref x', t.any, { unknownTags: 'ignore' })).toEqual({ a: 'x' });
    const pets = read('[!dog {}, !pet {kind: cat}]', t.array(Animal), { unknownTags: 'ignore' });
    expect(pets).toStrictEqual([new Dog(), new Cat()]);
  });
});
