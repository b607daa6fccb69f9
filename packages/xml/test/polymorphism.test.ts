import {
  annotate,
  JsonAnyGetter,
  JsonAnySetter,
  JsonIdentityInfo,
  JsonProperty,
  JsonUnwrapped,
  t,
} from '@mapwright/annotations';
import { JsonSubTypes, JsonTypeInfo, JsonTypeName, oneOf, unknownSubtypesAsNull } from '@mapwright/polymorphism';
import { XmlAttribute, XmlText } from '@mapwright/xml';
import { describe, expect, it } from 'vitest';
import { issuesOf } from '../../../testing/failures.ts';
import { classWith, expectBothWays, make, mapper, XSI } from './both-ways.ts';

class Dog {
  @JsonProperty(t.int) @XmlAttribute() age = 3;
  @JsonProperty(String) type = 'pug';
}

class Cat {
  @JsonProperty(String) @XmlText() name = 'Tom';
}

const pet = (info?) => oneOf({ dog: Dog, cat: Cat }, info);

describe('a type id', () => {
  it.each([
    [{}, '<a type="dog" age="3"><type>pug</type></a>', '<b type="cat">Tom</b>'],
    [{ property: 'kind' }, '<a kind="dog" age="3"><type>pug</type></a>', '<b kind="cat">Tom</b>'],
    [{ include: 'wrapper-object' }, '<a><dog age="3"><type>pug</type></dog></a>', '<b><cat>Tom</cat></b>'],
    [
      { include: 'wrapper-array' },
      '<a>dog</a><a age="3"><type>pug</type></a>',
      '<b><item>cat</item><item>Tom</item></b>',
    ],
    [
      { include: 'external-property', property: 'kind' },
      '<a age="3"><type>pug</type></a><kind>dog</kind>',
      '<b kind="cat">Tom</b>',
    ],
    [{ use: 'deduction' }, '<a age="3"><type>pug</type></a>', '<b>Tom</b>'],
  ])('with %j stands in a property and in a list', (info, a, b) => {
    const Doc = classWith({ a: JsonProperty(pet(info)), b: JsonProperty(t.array(pet(info))) });
    expectBothWays(make(Doc, { a: new Dog(), b: [new Cat()] }), `<doc>${a}${b}</doc>`);
    for (const type of [t.record(pet(info)), t.record(t.array(pet(info)))]) {
      const value = { k: type.of[0].kind === 'array' ? [new Cat()] : new Cat() };
      expect(mapper.readValue(mapper.writeValueAsString(value, { type }), type)).toStrictEqual(value);
    }
  });

  it('that is external and has the default name is an attribute of the owner', () => {
    const Doc = classWith({ a: JsonProperty(pet({ include: 'external-property' })) });
    expectBothWays(make(Doc, { a: new Cat() }), '<doc type="cat"><a>Tom</a></doc>');
  });

  it('that is an existing property stays where that is', () => {
    const info = { include: 'existing-property', property: 'kind' };
    const InElement = classWith({ kind: JsonProperty(String) });
    const InAttribute = classWith({ kind: [JsonProperty(String), XmlAttribute()] });
    const type = oneOf({ e: InElement, a: InAttribute }, { ...info, visible: true });
    expectBothWays(make(InElement, { kind: 'e' }), '<doc><kind>e</kind></doc>', { type });
    expectBothWays(make(InAttribute, { kind: 'a' }), '<doc kind="a"/>', { type });
  });

  it('goes to the owner of an unwrapped member', () => {
    const Doc = classWith({ a: [JsonProperty(pet()), JsonUnwrapped()] });
    expectBothWays(make(Doc, { a: new Cat() }), '<doc type="cat">Tom</doc>');
  });

  it('serves a scalar and a map', () => {
    const type = t.array(oneOf({ n: t.int, m: t.record(String) }));
    const xml = '<root><item><item>n</item><item>1</item></item><item type="m"><k>v</k></item></root>';
    expectBothWays([1, { k: 'v' }], xml, { type });
  });

  it('is reported where it is missing or unknown', () => {
    expect(issuesOf(() => mapper.readValue('<r><a/><a type="fox"/></r>', t.array(pet())))).toEqual([
      'missing /0/type',
      'unknown-type /1/type',
    ]);
  });

  it('that wraps nothing gives an empty instance, and may be the root itself', () => {
    @JsonTypeInfo({ include: 'wrapper-object' })
    @JsonSubTypes(() => ({ 'first-action': First }))
    class Action {}
    class First extends Action {}
    expectBothWays(new First(), '<Action><first-action/></Action>', { type: Action });
    expect(mapper.readValue('<first-action/>', Action)).toBeInstanceOf(First);
  });
});

describe('xsi:type', () => {
  const type = pet({ property: 'xsi:type' });

  it('is a type id', () => {
    expectBothWays(new Dog(), `<Dog ${XSI} xsi:type="dog" age="3"><type>pug</type></Dog>`, { type });
  });

  it('may have any prefix, and so may its value', () => {
    const xml = `<r ${XSI.replace('xsi', 'i')} xmlns:p="urn:pets" i:type="p:cat">Tom</r>`;
    expect(mapper.readValue(xml, type)).toStrictEqual(new Cat());
    expect(mapper.readValue(xml, oneOf({ 'pets:cat': Cat }, { property: 'xsi:type' }))).toStrictEqual(new Cat());
    expect(issuesOf(() => mapper.readValue('<r type="cat"/>', type))).toEqual(['missing /type']);
  });

  it('is no data where nothing reads it', () => {
    const xml = `<r ${XSI} xmlns:s="http://www.w3.org/2001/XMLSchema" xsi:type="R"><a xsi:type="s:int">1</a></r>`;
    expect(mapper.readTree(xml)).toEqual({ a: '1' });
  });
});

describe('object ids', () => {
  it('are attributes, and a reference is the text of an element', () => {
    @JsonIdentityInfo({ generator: 'sequence' })
    class Person {
      @JsonProperty(String) id;
      @JsonProperty(t.array(() => Person)) friend = [];
    }
    const [a, b] = [make(Person, { id: 'a' }), make(Person, { id: 'b' })];
    a.friend = [b, a, b];
    const xml =
      '<Person id="1"><id>a</id><friend id="2"><id>b</id></friend><friend>1</friend><friend>2</friend></Person>';
    expectBothWays(a, xml);
    const read = mapper.readValue(xml, Person);
    expect(read.friend[1]).toBe(read);
    expect(read.friend[2]).toBe(read.friend[0]);
  });

  it('may be a property, and be referred to before they come', () => {
    @JsonIdentityInfo({ generator: 'property', property: 'key' })
    class Part {
      @JsonProperty(String) @XmlAttribute() key;
    }
    const [first, second] = mapper.readValue('<r><p> a </p><p key="a"/></r>', t.array(Part));
    expect(first).toBe(second);
  });
});

/** Each placement, with how it spells an id and a value that has the attribute `age` and the element `n`. */
const PLACEMENTS = [
  [{ property: 'kind' }, (id) => `<doc><pet kind="${id}" age="3"><n>1</n></pet></doc>`],
  [{}, (id) => `<doc><pet type="${id}" age="3"><n>1</n></pet></doc>`],
  [{ property: 'xsi:type' }, (id) => `<doc ${XSI}><pet xsi:type="${id}" age="3"><n>1</n></pet></doc>`],
  [
    { include: 'existing-property', property: 'kind' },
    (id) => `<doc><pet age="3"><kind>${id}</kind><n>1</n></pet></doc>`,
  ],
  [{ include: 'wrapper-object', property: 'kind' }, (id) => `<doc><pet><${id} age="3"><n>1</n></${id}></pet></doc>`],
  [{ include: 'wrapper-array', property: 'kind' }, (id) => `<doc><pet>${id}</pet><pet age="3"><n>1</n></pet></doc>`],
  [
    { include: 'external-property', property: 'kind' },
    (id) => `<doc><pet age="3"><n>1</n></pet><kind>${id}</kind></doc>`,
  ],
];

describe.each(PLACEMENTS)('under %j', (info, xmlOf) => {
  function hierarchy(more = {}) {
    @JsonTypeInfo({ ...info, ...more })
    class Base {
      @JsonProperty(t.int) @XmlAttribute() age = 3;
    }
    @JsonTypeName(true)
    class Known extends Base {
      @JsonProperty(t.int) n = 1;
    }
    return { Base, Known, Doc: classWith({ pet: JsonProperty(t.nullable(Base)) }) };
  }

  it('an id may be a boolean', () => {
    const { Known, Doc } = hierarchy();
    expectBothWays(make(Doc, { pet: new Known() }), xmlOf('true'));
  });

  it.each([false, true])('a visible default writes an unknown subtype back, with a member for the id: %s', (held) => {
    const { Base, Doc } = hierarchy({ visible: true, defaultImpl: () => Stray });
    class Stray extends Base {
      @JsonAnyGetter() @JsonAnySetter() rest = new Map();
    }
    if (held) annotate(Stray, { properties: { kind: JsonProperty(String, { name: info.property ?? '@type' }) } });
    const doc = mapper.readValue(xmlOf('yeti'), Doc, { unknownProperties: 'fail' });
    expect(doc.pet.kind).toBe(held ? 'yeti' : undefined);
    expect(mapper.writeValueAsString(doc)).toBe(xmlOf('yeti'));
  });

  it('an unknown subtype may read as null', () => {
    const options = { modules: [unknownSubtypesAsNull()], unknownProperties: 'fail' };
    expect(mapper.readValue(xmlOf('yeti'), hierarchy().Doc, options).pet).toBeNull();
  });
});

describe('a member that holds the id as a number', () => {
  it('is the attribute', () => {
    const Packet = oneOf({ 1: t.object({ op: t.int }) }, { property: 'op' });
    const Doc = classWith({ packet: JsonProperty(Packet) });
    expectBothWays(make(Doc, { packet: { op: 1 } }), '<doc><packet op="1"/></doc>');
  });
});
