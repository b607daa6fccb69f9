import { JsonIdentityInfo, JsonIdentityReference, JsonProperty, mixIn, t } from '@mapwright/annotations';
import { createModule, ObjectMapper } from '@mapwright/core';
import { JsonSubTypes, JsonTypeInfo } from '@mapwright/polymorphism';
import { Decimal128, Long, ObjectId, UUID } from 'bson';
import mongoose from 'mongoose';
import { describe, expect, it } from 'vitest';
import { issuesOf, mistakesOf } from '../../../../testing/failures.ts';

const HEX = '65f000000000000000000001';
const Id = t.codec(t.string, { read: (text) => new ObjectId(text), write: (id) => id.toHexString() });

@JsonIdentityInfo({ generator: 'property', property: '_id' })
class Owner {
  @JsonProperty(Id) _id!: ObjectId;
  @JsonProperty(String) name!: string;
}

class Pet {
  @JsonProperty(Id, { access: 'read-only' }) _id!: ObjectId;
  @JsonProperty(String) name!: string;
  @JsonProperty(t.array(String)) tags!: string[];
  @JsonProperty(t.map(String, t.int)) scores!: Map<string, number>;
  @JsonProperty(Buffer) photo!: Buffer;
  @JsonProperty(t.optional(Owner)) @JsonIdentityReference() owner?: Owner;
}

const OwnerModel = mongoose.model('Owner', new mongoose.Schema({ name: String }));
const PetModel = mongoose.model(
  'Pet',
  new mongoose.Schema({
    name: String,
    secret: String,
    tags: [String],
    scores: { type: Map, of: Number },
    photo: Buffer,
    owner: { type: mongoose.Schema.Types.ObjectId, ref: 'Owner' },
  }),
);

const mapper = new ObjectMapper();
const row = { _id: HEX, name: 'Rex', secret: 's', tags: ['a'], scores: { x: 1 }, photo: Buffer.from([1]), owner: HEX };
const TEXT = `{"_id":"${HEX}","name":"Rex","tags":["a"],"scores":{"x":1},"photo":"AQ==","owner":"${HEX}"}`;

describe('a document of Mongoose', () => {
  it('is written through a class, with a relation as its id whether or not it is populated', () => {
    const pet = PetModel.hydrate(row);
    expect(mapper.writeValueAsString(pet, { type: Pet })).toBe(TEXT);
    pet.owner = new OwnerModel({ _id: HEX, name: 'Ada' });
    expect(mapper.writeValueAsString(pet, { type: Pet })).toBe(TEXT);
  });

  it('binds as a row', () => {
    const pet = mapper.fromPlain(new PetModel({ ...row, owner: undefined }), Pet);
    expect(pet).toMatchObject({ name: 'Rex', tags: ['a'], scores: new Map([['x', 1]]), photo: Buffer.from([1]) });
  });

  it('is patched through a class, and knows what has changed', () => {
    const pet = PetModel.hydrate(row);
    mapper.mergePatch(pet, '{"name":"Max","secret":"x","scores":{"x":null,"y":2},"owner":null}', { type: Pet });
    expect(pet.toObject({ flattenMaps: true })).toMatchObject({ name: 'Max', secret: 's', scores: { y: 2 } });
    expect([pet.owner, pet.scores.has('x'), pet.isModified('name'), pet.isModified('tags')]).toEqual([
      undefined,
      false,
      true,
      false,
    ]);
  });

  it('binds as a row of a class with subtypes', () => {
    @JsonTypeInfo({ property: 'name' })
    @JsonSubTypes(() => ({ Rex: Dog }))
    class Animal {}
    class Dog extends Animal {
      @JsonProperty(t.array(String)) tags;
    }
    expect(mapper.fromPlain(PetModel.hydrate(row), Animal)).toStrictEqual(Object.assign(new Dog(), { tags: ['a'] }));
  });

  it('has its own model bound by a mix-in', () => {
    const mixIns = [mixIn(OwnerModel, { properties: { name: JsonProperty(String) } })];
    const owner = mapper.readValue('{"name":"Ada"}', OwnerModel, { mixIns });
    expect(mapper.writeValueAsString(owner, { mixIns })).toBe('{"name":"Ada"}');
  });

  it('is not read by its internal fields', () => {
    expect(mistakesOf(() => mapper.readValue('{"name":"a"}', OwnerModel))[0]).toMatch(/mix-in/);
    expect(mistakesOf(() => mapper.updateValue(new OwnerModel(), '{"_doc":{}}'))[0]).toMatch(/mix-in/);
    expect(issuesOf(() => mapper.fromPlain(new OwnerModel(), t.record(t.any)))).toEqual(['wrong-type']);
  });

  it('does not have an unpopulated relation written as an object', () => {
    const type = t.object({ owner: Owner });
    expect(() => mapper.writeValueAsString(PetModel.hydrate(row), { type })).toThrow(
      /At \/owner.*lacks its properties/,
    );
  });
});

describe('the classes of bson', () => {
  it.each([ObjectId, Decimal128, UUID])('are not made up from an object: %o', (type) => {
    expect(mistakesOf(() => mapper.readValue('{"id":{}}', t.object({ id: type })))[0]).toMatch(/t\.codec/);
  });

  it('bind from a row under their codec, as a copy', () => {
    const id = new ObjectId(HEX);
    const modules = [createModule({ codecs: [[ObjectId, Id]] })];
    for (const read of [mapper.fromPlain(id, Id), mapper.fromPlain(id, ObjectId, { modules })]) {
      expect([read.toHexString(), read === id]).toEqual([HEX, false]);
    }
  });

  it("do not pass for another class's under a codec that writes anything", () => {
    const Loose = t.codec(t.string, { read: (text) => new URL(`x:${text}`), write: String });
    expect(issuesOf(() => mapper.fromPlain(new ObjectId(), Loose))).toEqual(['wrong-type']);
  });

  it('are bound by their fields where those are all there is', () => {
    const long = Long.fromString('9007199254740993');
    expect(mapper.readValue(mapper.writeValueAsString(long), Long).toString()).toBe('9007199254740993');
  });

  it('are equal as ids when their texts are', () => {
    const owners = ['a', 'b'].map((name) => Object.assign(new Owner(), { _id: new ObjectId(HEX), name }));
    expect(issuesOf(() => mapper.writeValueAsString(owners))).toEqual(['duplicate /1/_id']);
  });
});

it('gives a nested path back its contents when an update is refused', () => {
  const House = mongoose.model('House', new mongoose.Schema({ place: { city: String, lock: { code: String } } }));
  const place = { city: 'Oslo', lock: { code: '1234' } };
  const house = new House({ place });
  const check = () => {
    throw new Error('refused');
  };
  const type = t.object({ place: t.object({ city: t.string }) });
  expect(() => mapper.updateValue(house, '{"place":{"city":"Bergen"}}', { type, check })).toThrow('refused');
  expect(house.toObject().place).toEqual(place);
});

it('does not read an id or a UUID as an empty instance of the class that it stands for', () => {
  class Vet {
    @JsonProperty(t.optional(String)) name?: string;
  }
  for (const id of [new ObjectId(HEX), new UUID()])
    expect(() => mapper.fromPlain(id, Vet)).toThrow('expected an object');
});

it('finds a part of a document by at', () => {
  expect(mapper.fromPlain(PetModel.hydrate(row), t.array(String), { at: '/tags' })).toEqual(['a']);
});
