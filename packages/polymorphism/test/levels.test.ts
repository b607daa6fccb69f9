import { JsonProperty, t } from '@mapwright/annotations';
import { createModule, ObjectMapper } from '@mapwright/core';
import { JsonSubTypes, JsonTypeInfo, JsonTypeName, JsonTypeResolver } from '@mapwright/polymorphism';
import { describe, expect, it } from 'vitest';
import { issuesOf } from '../../../testing/failures.ts';
import { expectRoundTrip } from './round-trip.ts';
import { holding, make, PLACEMENTS, REX, zoo } from './zoo.ts';

const mapper = new ObjectMapper();

describe.each(PLACEMENTS)('one id as $name, over several levels', ({ info, alone }) => {
  const { Animal, Dog } = zoo(info);
  @JsonSubTypes(() => ({ owl: Owl }))
  @JsonTypeName('bird')
  class Bird extends Animal {}
  class Owl extends Bird {}
  @JsonTypeName('barn-owl')
  class BarnOwl extends Owl {}

  it('reaches a subclass from each class above it', () => {
    const barnOwl = make(BarnOwl, { name: 'B' });
    for (const type of [Animal, Bird, Owl, BarnOwl])
      expectRoundTrip(mapper, type, barnOwl, alone('barn-owl', { name: 'B' }));
    expectRoundTrip(mapper, Animal, make(Owl, { name: 'O' }), alone('owl', { name: 'O' }));
  });

  it('reaches no class above the declared one', () => {
    expect(issuesOf(() => mapper.fromPlain(alone('bird', { name: 'B' }), Owl))[0]).toMatch(/^unknown-type/);
  });

  it('is not lent to a subclass that has none, which would read back as its parent', () => {
    class Puppy extends Dog {}
    expect(issuesOf(() => mapper.toPlain([make(Puppy, REX)], { type: t.array(Animal) }))).toEqual(['unknown-type /0']);
  });
});

describe.each(['auto', 'off'])('a second id on an intermediate class, with codegen %s', (codegen) => {
  const mapper = new ObjectMapper({ codegen });
  const { Animal, rex } = zoo();
  @JsonTypeName('bird')
  @JsonTypeInfo({ property: 'order' })
  @JsonSubTypes(() => ({ owl: Owl, dog: Dodo }))
  abstract class Bird extends Animal {}
  class Dodo extends Bird {}
  @JsonTypeInfo({ property: 'genus', defaultImpl: () => Owl })
  class Owl extends Bird {}
  @JsonTypeName('tyto')
  class BarnOwl extends Owl {}

  it('is written after the first, and read from each class above', () => {
    for (const type of [Animal, Bird, Owl, BarnOwl])
      expectRoundTrip(mapper, type, make(BarnOwl, { name: 'B' }), {
        kind: 'bird',
        order: 'owl',
        genus: 'tyto',
        name: 'B',
      });
  });

  it('has a table and a default of its own', () => {
    expectRoundTrip(
      mapper,
      t.array(Animal),
      [make(Dodo, { name: 'D' }), make(Owl, { name: 'O' }), rex],
      [
        { kind: 'bird', order: 'dog', name: 'D' },
        { kind: 'bird', order: 'owl', name: 'O' },
        { kind: 'dog', ...REX },
      ],
    );
  });

  it.each([
    [{ kind: 'owl' }, Animal, 'unknown-type /kind'],
    [{ kind: 'bird' }, Animal, 'missing /order'],
    [{ kind: 'bird', order: 'cat' }, Animal, 'unknown-type /order'],
    [{ kind: 'dog', order: 'owl' }, Bird, 'unknown-type /kind'],
    [{ order: 'owl' }, Bird, 'missing /kind'],
    [{ kind: 'bird', order: 'dog' }, Owl, 'unknown-type /order'],
  ])('refuses %j', (input, type, issue) => {
    expect(issuesOf(() => mapper.fromPlain({ ...input, name: 'X' }, type))).toEqual([issue]);
  });

  it("stays when a property's type info takes the place of the first", () => {
    const Owner = holding(Animal, JsonTypeInfo({ include: 'wrapper-object' }));
    expectRoundTrip(mapper, Owner, make(Owner, { pet: make(Dodo, { name: 'D' }) }), {
      pet: { bird: { order: 'dog', name: 'D' } },
    });
  });

  it('keeps the class of a target that an update names neither id for', () => {
    const owl = make(BarnOwl, { name: 'B' });
    expect(mapper.updateValue(owl, '{"name":"C"}', { type: Animal })).toStrictEqual(make(BarnOwl, { name: 'C' }));
  });
});

describe('an intermediate class', () => {
  it.each([
    ['deduction', (classes) => [JsonTypeInfo({ use: 'deduction' }), JsonSubTypes(classes)]],
    ['a resolver', (classes) => [JsonTypeResolver((input) => classes()['span' in input ? 0 : 1]), () => {}]],
  ])('may tell its subclasses apart by %s', (_name, decorators) => {
    const { Animal } = zoo();
    const [first, second] = decorators(() => [Owl, Emu]);
    @JsonTypeName('bird')
    @first
    @second
    abstract class Bird extends Animal {}
    class Owl extends Bird {
      @JsonProperty(t.int) span;
    }
    class Emu extends Bird {
      @JsonProperty(t.int) speed;
    }
    const [owl, emu] = [
      { name: 'O', span: 1 },
      { name: 'E', speed: 2 },
    ];
    for (const type of [Animal, Bird, Owl]) expectRoundTrip(mapper, type, make(Owl, owl), { kind: 'bird', ...owl });
    expectRoundTrip(mapper, Animal, make(Emu, emu), { kind: 'bird', ...emu });
    expect(issuesOf(() => mapper.fromPlain({ kind: 'cat', ...owl }, Bird))).toEqual(['unknown-type /kind']);
  });

  it("may repeat its parent's type info, which adds no level", () => {
    const { Animal } = zoo();
    @JsonTypeInfo({ property: 'kind' })
    @JsonSubTypes(() => ({ owl: Owl }))
    @JsonTypeName('bird')
    class Bird extends Animal {}
    class Owl extends Bird {}
    for (const type of [Animal, Bird])
      expectRoundTrip(mapper, type, make(Owl, { name: 'O' }), { kind: 'owl', name: 'O' });
  });

  it('may have a wrapper of its own, which holds only where it is declared', () => {
    const { Animal } = zoo();
    @JsonTypeInfo({ include: 'wrapper-object' })
    class Bird extends Animal {}
    @JsonTypeName('owl')
    class Owl extends Bird {}
    expectRoundTrip(mapper, Animal, make(Owl, { name: 'O' }), { kind: 'owl', name: 'O' });
    expectRoundTrip(mapper, Bird, make(Owl, { name: 'O' }), { owl: { name: 'O' } });
  });

  it('may have the type info that its base lacks', () => {
    class Entity {}
    @JsonTypeInfo()
    class Vehicle extends Entity {}
    @JsonTypeName('bus')
    class Bus extends Vehicle {}
    const Owner = holding(Entity);
    const modules = [createModule({ abstractTypes: [[Entity, Vehicle]] })];
    expectRoundTrip(mapper.with({ modules }), Owner, make(Owner, { pet: new Bus() }), { pet: { '@type': 'bus' } });
  });
});
