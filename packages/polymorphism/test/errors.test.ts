import { annotate, t } from '@mapwright/annotations';
import { MappingError, ObjectMapper } from '@mapwright/core';
import { JsonSubTypes, JsonTypeInfo, JsonTypeName, oneOf, subtypes } from '@mapwright/polymorphism';
import { describe, expect, it } from 'vitest';
import { failureOf, issuesOf, mistakesOf } from '../../../testing/failures.ts';
import { holding, make, PLACEMENTS, REX, STYLES, zoo } from './zoo.ts';

const mapper = new ObjectMapper();
const messageOf = (run) => failureOf(MappingError, run).issues[0].message;

const POINTERS = {
  property: ['/pet/kind', '/pet'],
  'existing-property': ['/pet/kind', '/pet'],
  'wrapper-object': ['/pet', '/pet/dog'],
  'wrapper-array': ['/pet/0', '/pet/1'],
  'external-property': ['/kind', '/pet'],
};

describe.each(PLACEMENTS)('an issue as $name', ({ name, info, owned }) => {
  const { Animal, Dog } = zoo(info);
  const Owner = holding(Animal);
  const [atId, atBody] = POINTERS[name];

  it('points at an unknown id, and lists the known ones without quoting it', () => {
    const run = () => mapper.readValue(JSON.stringify(owned('s3cret', REX)), Owner);
    expect(issuesOf(run)).toEqual([`unknown-type ${atId}`]);
    expect(messageOf(run)).toMatch(/the type id names no subtype of Animal; the known ids are "dog", "cat"/);
    expect(failureOf(MappingError, run).message).not.toContain('s3cret');
  });

  it('points into the body, both ways', () => {
    const wrong = { name: 1, tricks: 'x' };
    const issues = [`wrong-type ${atBody}/name`, `wrong-type ${atBody}/tricks`];
    expect(issuesOf(() => mapper.fromPlain(owned('dog', wrong), Owner))).toEqual(issues);
    expect(issuesOf(() => mapper.toPlain(make(Owner, { pet: make(Dog, wrong) })))).toEqual(issues);
  });
});

describe('on reading', () => {
  const { Animal } = zoo();

  it('each item is reported, with its position', () => {
    const text = '[\n{"kind": "yeti"},\n{},\n{"kind": null},\n{"kind": {}},\n"dog",\nnull\n]';
    const { issues } = failureOf(MappingError, () => mapper.readValue(text, t.array(Animal)));
    expect(issues.map(({ code, pointer, line, column }) => `${code} ${pointer} ${line}:${column}`)).toEqual([
      'unknown-type /0/kind 2:10',
      'missing /1/kind 3:1',
      'missing /2/kind 4:10',
      'wrong-type /3/kind 5:10',
      'wrong-type /4 6:1',
      'unexpected-null /5 7:1',
    ]);
  });

  it.each([
    [Animal, {}, 'the type id of Animal is missing; the known ids are "dog", "cat"'],
    [Animal, 1, 'expected an object with the type id "kind", found a number'],
    [oneOf({ a: t.object({}) }), {}, 'the type id is missing; the known ids are "a"'],
    [oneOf({ a: t.object({}) }), { '@type': 'b' }, 'the type id is unknown; the known ids are "a"'],
    [annotate(class {}, { class: JsonTypeInfo() }), {}, 'no id is known; list the subtypes with @JsonSubTypes'],
  ])('the message says what would do (%#)', (type, input, message) => {
    expect(messageOf(() => mapper.fromPlain(input, type))).toContain(message);
  });

  it("two ids are refused under duplicateKeys: 'fail'", () => {
    const options = { caseInsensitive: true, duplicateKeys: 'fail' };
    expect(issuesOf(() => mapper.fromPlain({ kind: 'dog', KIND: 'cat' }, Animal, options))).toEqual([
      'duplicate /KIND',
    ]);
  });
});

describe.each(STYLES)('odd input as $name', ({ info }) => {
  const atoms = [null, 0, true, '', 'dog', 'constructor', [], {}, REX];
  const inputs = [
    ...atoms,
    ...atoms.flatMap((a) => [[a], { dog: a }, ...atoms.flatMap((b) => [[a, b], { kind: a, pet: b }])]),
  ];

  it.each([false, true])('gives an instance or a MappingError, with a default: %s', (hasDefault) => {
    const { Animal, Dog } = zoo({ ...info, defaultImpl: hasDefault ? () => Dog : undefined });
    const Owner = holding(Animal);
    for (const input of inputs) {
      for (const type of [Animal, Owner]) {
        const { value, error } = mapper.tryReadValue(JSON.stringify(input), type);
        expect(error ?? value.pet ?? value).toBeInstanceOf(error ? MappingError : Animal);
      }
    }
  });
});

describe('on writing', () => {
  const { Animal, Dog } = zoo();
  class Yeti extends Animal {}

  it.each([
    [new Yeti(), 'Yeti has no type id under Animal; list it, or give it @JsonTypeName; the known ids are "dog", "cat"'],
    [REX, 'a plain object has no type id under Animal; pass an instance, or give it the id as a property'],
    [{ ...REX, constructor: Dog }, 'a plain object has no type id'],
    [{ kind: Object.create(null) }, 'a plain object has no type id'],
    ['dog', 'expected a subtype of Animal, found a string'],
    [null, 'expected a subtype of Animal, found null'],
  ])('a value with no id is refused (%#)', (value, message) => {
    expect(messageOf(() => mapper.toPlain([value], { type: t.array(Animal) }))).toContain(message);
  });
});

describe('a definition mistake', () => {
  class Stranger {}

  it.each([
    [{ use: 'class' }, "Animal: a type info's use is 'name', 'deduction' or 'none'"],
    [{ include: 'PROPERTY' }, expect.stringContaining("include is one of 'property', 'existing-property'")],
    [{ property: 1 }, "Animal: a type info's property is a string"],
    [{ defaultImpl: Stranger }, 'Animal: its defaultImpl, Stranger, does not extend Animal; name a class that does'],
    [{ defaultImpl: () => undefined }, expect.stringContaining('its defaultImpl is wrong: undefined is not a type')],
  ])('in type info is reported: %j', (info, mistake) => {
    const { Animal } = zoo(info);
    expect(mistakesOf(() => mapper.readerFor(Animal))).toEqual([mistake]);
    expect(mistakesOf(() => mapper.writerFor(Animal))).toEqual([mistake]);
  });

  it('in a table is reported with all the others', () => {
    const { Animal } = zoo();
    @JsonTypeName('dog')
    class _Wolf extends Animal {}
    const modules = [subtypes(Animal, { stranger: Stranger, late: undefined })];
    expect(mistakesOf(() => mapper.readerFor(Animal, { modules }))).toEqual([
      expect.stringMatching(/^Animal: its subtype "late" is wrong: undefined is not a type/),
      'Animal: its subtype "stranger" is wrong: Stranger does not extend Animal; use oneOf for types with no common base',
      'Animal: the type id "dog" stands for both Dog and _Wolf; give one another id',
    ]);
  });

  it("in a property's list is reported there", () => {
    const Owner = holding(zoo().Animal, JsonSubTypes({ late: undefined }));
    expect(mistakesOf(() => mapper.readerFor(Owner))).toEqual([
      expect.stringMatching(/^Owner.pet: its subtype "late"/),
    ]);
  });

  it('in placing @JsonTypeName is reported', () => {
    expect(mistakesOf(() => mapper.readerFor(holding(String, JsonTypeName('a')))).join()).toMatch(
      /@JsonTypeName on pet/,
    );
  });
});
