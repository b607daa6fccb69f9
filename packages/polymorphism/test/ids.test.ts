import { annotate, mixIn, t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import { JsonSubTypes, JsonTypeInfo, JsonTypeName, subtypes } from '@mapwright/polymorphism';
import { describe, expect, it } from 'vitest';
import { issuesOf } from '../../../testing/failures.ts';
import { expectRoundTrip } from './round-trip.ts';
import { holding, make, PLACEMENTS, REX, TOM, underBothDrivers, zoo } from './zoo.ts';

const mapper = new ObjectMapper();
const codesOf = (run) => issuesOf(run).map((issue) => issue.split(' ')[0]);
const SPECIAL = ['constructor', '__proto__', 'toString', 'hasOwnProperty', '', 'a"b\\</script>'];

describe.each(underBothDrivers(PLACEMENTS))('an id as $name, with codegen $codegen', ({ info, owned, mapper }) => {
  const read = (id, body, type, options) => mapper.readValue(JSON.stringify(owned(id, body)), holding(type), options);

  it('is read under any alias, and written as the first', () => {
    const { Animal, Dog, rex } = zoo(info);
    annotate(Dog, { class: JsonTypeName('hound', 'pup') });
    for (const id of ['dog', 'hound', 'pup']) {
      const owner = read(id, REX, Animal);
      expect(owner.pet).toStrictEqual(rex);
      expect(mapper.toPlain(owner)).toEqual(owned('dog', REX));
    }
  });

  it.each([...SPECIAL, 'Object', 'Dog', 'Animal', 'DOG', ' dog'])('selects nothing when it is %j', (id) => {
    expect(codesOf(() => read(id, REX, zoo(info).Animal))).toEqual(['unknown-type']);
  });

  it.each(SPECIAL)('may be given as %j', (id) => {
    const { Animal } = zoo(info);
    class Odd extends Animal {}
    const Owner = holding(Animal);
    const knowing = mapper.with({ modules: [subtypes(Animal, { [id]: Odd })] });
    expectRoundTrip(knowing, Owner, make(Owner, { pet: make(Odd, { name: 'O' }) }), owned(id, { name: 'O' }));
  });

  it('selects no sibling of the declared class, and no class of another hierarchy', () => {
    const { Animal, Dog } = zoo(info);
    @JsonTypeName('car')
    class _Car extends zoo(info).Animal {}
    expect(codesOf(() => read('cat', TOM, Dog))).toEqual(['unknown-type']);
    expect(codesOf(() => read('car', REX, Animal))).toEqual(['unknown-type']);
  });

  it('owes nothing to the names of the classes', () => {
    const { Animal, Dog, Cat, rex, tom } = zoo(info);
    for (const type of [Animal, Dog, Cat]) Object.defineProperty(type, 'name', { value: 'e' });
    const type = t.array(t.object({ pet: Animal }));
    expectRoundTrip(mapper, type, [{ pet: rex }, { pet: tom }], [owned('dog', REX), owned('cat', TOM)]);
  });

  it('is left alone by a naming strategy, by sorting and by inclusion', () => {
    const { Animal, rex } = zoo(info);
    const naming = (name) => (name === 'pet' ? name : name.toUpperCase());
    const options = { naming, sortProperties: true, include: 'non-default' };
    const owner = make(holding(Animal), { pet: rex });
    expect(mapper.toPlain(owner, options)).toEqual(owned('dog', { NAME: 'Rex', TRICKS: 3 }));
    expect(read('dog', { NAME: 'Rex', TRICKS: 3 }, Animal, options).pet).toStrictEqual(rex);
  });

  it("does not let a sibling's property pass as known", () => {
    const run = () => read('dog', { ...REX, lives: 1 }, zoo(info).Animal, { unknownProperties: 'fail' });
    expect(issuesOf(run)).toEqual([expect.stringMatching(/^unknown-property \/pet.*\/lives$/)]);
  });
});

describe('an id among the properties', () => {
  const { Animal, rex } = zoo();

  it('is called @type unless told, and may stand anywhere', () => {
    const { Animal, rex } = zoo({ property: undefined });
    expect(mapper.writeValueAsString(rex)).toBe('{"@type":"dog","name":"Rex","tricks":3}');
    expect(mapper.readValue('{"name":"Rex","@type":"dog","tricks":3}', Animal)).toStrictEqual(rex);
    expect(mapper.readValue('{"name":"Rex","tricks":3,"@type":"dog"}', Animal)).toStrictEqual(rex);
  });

  it.each(['constructor', '__proto__'])('may be called %s', (property) => {
    const { Animal, rex } = zoo({ property });
    expectRoundTrip(mapper, Animal, rex, { [property]: 'dog', ...REX });
    expect(issuesOf(() => mapper.fromPlain(REX, Animal))).toEqual([`missing /${property}`]);
  });

  it('is found in any case under caseInsensitive, while its value stays exact', () => {
    const options = { caseInsensitive: true, unknownProperties: 'fail' };
    expect(mapper.fromPlain({ KIND: 'dog', ...REX }, Animal, options)).toStrictEqual(rex);
    expect(issuesOf(() => mapper.fromPlain({ Kind: 'DOG' }, Animal, options))).toEqual(['unknown-type /Kind']);
    expect(issuesOf(() => mapper.fromPlain({ KIND: 'dog' }, Animal))).toEqual(['missing /kind']);
  });

  it('counts by its text if it is a number or a boolean', () => {
    const { Animal, Dog, Cat, rex, tom } = zoo();
    const modules = [subtypes(Animal, { 1: Dog, true: Cat })];
    const text = '[{"kind":1,"name":"Rex","tricks":3},{"kind":true,"name":"Tom","lives":9}]';
    expect(mapper.readValue(text, t.array(Animal), { modules })).toStrictEqual([rex, tom]);
  });

  it('may come from a placeholder', () => {
    const read = mapper.fromPlain({ kind: '${pet}', ...REX }, Animal, { placeholders: { pet: 'dog' } });
    expect(read).toStrictEqual(rex);
  });

  it('is not taken from an array around an object', () => {
    const { Animal } = zoo();
    expect(issuesOf(() => mapper.fromPlain(['dog', REX], Animal))).toEqual(['wrong-type']);
  });
});

describe('subtypes', () => {
  it('in a list go by their @JsonTypeName, or else by their names', () => {
    @JsonTypeInfo()
    @JsonSubTypes(() => [Circle, Square])
    class Shape {}
    class Circle extends Shape {}
    @JsonTypeName('box')
    class Square extends Shape {}
    expectRoundTrip(mapper, t.array(Shape), [new Circle(), new Square()], [{ '@type': 'Circle' }, { '@type': 'box' }]);
    expect(issuesOf(() => mapper.fromPlain({ '@type': 'Square' }, Shape))).toEqual(['unknown-type /@type']);
  });

  it('include the base, if it has an id', () => {
    @JsonTypeInfo()
    @JsonTypeName('plain')
    class Note {}
    expectRoundTrip(mapper, Note, new Note(), { '@type': 'plain' });
  });

  it('that load after a mapper has planned are known from then on, to its readers and writers too', () => {
    const { Animal, rex } = zoo();
    const [reader, writer] = [mapper.readerFor(Animal), mapper.writerFor(Animal)];
    const text = '{"kind":"fish","name":"Nemo"}';
    expect(reader.readValue(writer.writeValueAsString(rex))).toStrictEqual(rex);
    expect(issuesOf(() => mapper.readValue(text, Animal))).toEqual(['unknown-type /kind']);

    @JsonTypeName('fish')
    class Fish extends Animal {}
    expect(mapper.readValue(text, Animal)).toBeInstanceOf(Fish);
    expect(writer.writeValueAsString(reader.readValue(text))).toBe(text);
  });

  it('from a module are known only to the mappers that have it', () => {
    const { Animal, Dog, rex } = zoo();
    class Fish extends Animal {}
    class Puppy extends Dog {}
    const knowing = mapper.with({ modules: [subtypes(Animal, { fish: Fish }), subtypes(Dog, [Puppy])] });
    const animals = [make(Fish, { name: 'Nemo' }), make(Puppy, REX), rex];
    const written = [
      { kind: 'fish', name: 'Nemo' },
      { kind: 'Puppy', ...REX },
      { kind: 'dog', ...REX },
    ];
    expectRoundTrip(knowing, t.array(Animal), animals, written);
    expect(knowing.toPlain(animals[0])).toEqual(written[0]);
    expect(issuesOf(() => mapper.fromPlain(written[0], Animal))).toEqual(['unknown-type /kind']);
    expect(issuesOf(() => mapper.toPlain(animals))).toEqual(['unknown-type /0', 'unknown-type /1']);
  });

  it("on a property are added to the class's there", () => {
    const { Animal, rex } = zoo();
    class Fish extends Animal {}
    const Owner = holding(t.array(Animal), JsonSubTypes({ fish: Fish }));
    const pet = [
      { kind: 'fish', name: 'Nemo' },
      { kind: 'dog', ...REX },
    ];
    expectRoundTrip(mapper, Owner, make(Owner, { pet: [make(Fish, { name: 'Nemo' }), rex] }), { pet });
    expect(issuesOf(() => mapper.fromPlain(pet[0], Animal))).toEqual(['unknown-type /kind']);
  });

  it("and type info from a mix-in take the place of the class's own", () => {
    const { Animal, Dog, rex } = zoo();
    const mixIns = [mixIn(Animal, { class: [JsonTypeInfo({ include: 'wrapper-array' }), JsonSubTypes({ d: Dog })] })];
    expectRoundTrip(mapper.with({ mixIns }), Animal, rex, ['d', REX]);
    expect(issuesOf(() => mapper.fromPlain(['cat', TOM], Animal, { mixIns }))).toEqual(['unknown-type /0']);
  });
});

describe('a value in a list', () => {
  it('has the id of its prototype, whatever its constructor property says', () => {
    const { Animal, Dog } = zoo();
    function Puppy() {}
    Puppy.prototype = Object.create(Dog.prototype);
    const mapper = new ObjectMapper({ modules: [subtypes(Animal, { puppy: Puppy })] });
    const written = mapper.writeValueAsString([make(Puppy, REX)], { type: t.array(Animal) });
    expect(JSON.parse(written)).toEqual([{ kind: 'puppy', ...REX }]);

    const stray = make(class extends Dog {}, { ...REX, constructor: Dog });
    expect(issuesOf(() => mapper.writeValueAsString([stray], { type: t.array(Animal) }))).toEqual(['unknown-type /0']);
  });
});
