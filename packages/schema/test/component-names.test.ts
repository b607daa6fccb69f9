import { annotate, JsonIgnoreProperties, JsonProperty, JsonView, t } from '@mapwright/annotations';
import { DefinitionError, ObjectMapper } from '@mapwright/core';
import { snakeCase } from '@mapwright/naming';
import { collectSchemas, JsonSchema, toOpenApiComponents } from '@mapwright/schema';
import { describe, expect, it } from 'vitest';
import { ref } from './shorthand.ts';

class Public {}
class Staff extends Public {}

class Address {
  @JsonProperty(String) cityName: string;
}

class User {
  @JsonProperty(t.int, { access: 'read-only' }) id: number;
  @JsonProperty(String) @JsonView(Staff) email: string;
  @JsonProperty(Address) address: Address;
  @JsonProperty(t.optional(() => User)) boss?: User;
}

class Page {
  @JsonProperty(t.array(t.param(0))) items: unknown[];
}

const namesOf = (uses, options = { direction: 'write' }) => Object.keys(toOpenApiComponents(uses, options).schemas);
const classNamed = (name, type, decorators = []) =>
  annotate(Object.defineProperty(class {}, 'name', { value: name }), {
    class: decorators,
    properties: { value: JsonProperty(type) },
  });

describe("a component's name", () => {
  it("is its class's while the class has one form", () => {
    expect(namesOf([User], { direction: 'read', view: Public })).toEqual(['Address', 'User']);
  });

  it('ends in Input for a read form that differs, or that holds one', () => {
    const { schemas } = toOpenApiComponents([t.generic(Page, User)]);
    expect(Object.keys(schemas)).toEqual(['Address', 'PageOfUser', 'PageOfUserInput', 'User', 'UserInput']);
    expect(schemas.PageOfUserInput.properties.items.items).toEqual(ref('UserInput'));
    expect(schemas.UserInput.properties.boss).toEqual(ref('UserInput'));
  });

  it('has the view where views differ', () => {
    const inViews = (...views) => views.map((view) => ({ type: User, view }));
    expect(namesOf(inViews(Public, Staff))).toEqual(['Address', 'UserPublic', 'UserStaff']);
    expect(namesOf(inViews(Public, Staff, undefined))).toEqual(['Address', 'User', 'UserPublic']);
    expect(namesOf(inViews(Public, 'front-desk', Staff))).toEqual(['Address', 'UserFrontDeskOrPublic', 'UserStaff']);
    expect(namesOf(inViews(Public, Staff), {})).toContain('UserStaffInput');
  });

  it.each([
    ['PageOfInt', t.int],
    ['PageOfStringList', t.array(String)],
    ['PageOfNullableAddress', t.nullable(Address)],
    ['PageOfPageOfAddress', t.generic(Page, Address)],
    ['PageOfDateMap', t.record(Date)],
    ['PageOfStringOrAddress', t.union(String, Address)],
    ['PageOfObject', t.object({ a: t.int })],
  ])('spells out type arguments: %s', (name, argument) => {
    expect(collectSchemas([t.generic(Page, argument)]).schemas).toEqual([ref(name)]);
  });

  it('has the site where a property narrows the class', () => {
    class Post {
      @JsonProperty(Address) place: Address;
      @JsonProperty(Address) @JsonIgnoreProperties(['cityName']) origin: Address;
      @JsonProperty(t.union(String, Address)) target: unknown;
    }
    const { schemas } = toOpenApiComponents([Post]);
    expect(Object.keys(schemas)).toEqual(['Address', 'AddressInPostOrigin', 'Post']);
    expect(schemas.Post.properties.origin).toEqual(ref('AddressInPostOrigin'));
  });

  it('has a number where nothing else tells two classes apart', () => {
    const [a, b, taken] = [classNamed('Item', String), classNamed('Item', t.int), classNamed('Item2', Date)];
    const { components, schemas } = collectSchemas([a, b, taken, classNamed('Item', String)]);
    expect(Object.keys(components.schemas)).toEqual(['Item', 'Item2', 'Item3']);
    const typeOf = ({ $ref }) => components.schemas[$ref.split('/').at(-1)].properties.value;
    expect(schemas.map(typeOf).map(({ format, type }) => format ?? type)).toEqual([
      'string',
      'integer',
      'date-time',
      'string',
    ]);
  });

  it('leaves a class its own name, and the document its reserved ones', () => {
    const { schemas } = toOpenApiComponents([User, classNamed('UserInput', String)], { reservedNames: ['Address'] });
    expect(Object.keys(schemas)).toEqual(['Address2', 'User', 'UserInput', 'UserInput2']);
    expect(Object.keys(schemas.UserInput.properties)).toEqual(['value']);
  });

  it('can be given, for minified classes and views, and is not inherited', () => {
    const minified = classNamed('e', String, [JsonSchema({ name: 'Account' })]);
    const view = classNamed('t', String, [JsonSchema({ name: 'Guest' })]);
    class Premium extends minified {}
    expect(namesOf([t.generic(Page, minified), Premium])).toEqual(['Account', 'PageOfAccount', 'Premium']);
    expect(namesOf([User, { type: User, view }])).toContain('UserGuest');
  });

  it('has only what OpenAPI allows', () => {
    const classes = ['Café$1', '', '__proto__'].map((name) => classNamed(name, String));
    expect(namesOf(classes)).toEqual(['Anonymous', 'Cafe1', '__proto__']);
    expect(() => namesOf([classNamed('a', String, [JsonSchema({ name: 'a/b' })])])).toThrow(DefinitionError);
  });

  it('does not depend on the order of uses', () => {
    const twins = [classNamed('Item', t.array(String)), classNamed('Item', t.array(Number))];
    const uses = [...twins, { type: User, view: Public }, { type: User, view: Staff }, t.generic(Page, User)];
    expect(JSON.stringify(toOpenApiComponents(uses.toReversed()))).toBe(JSON.stringify(toOpenApiComponents(uses)));
  });
});

describe('collectSchemas', () => {
  it('gives each use its schema, in order', () => {
    const uses = [{ type: User }, { type: t.array(User), direction: 'write' }, String];
    expect(collectSchemas(uses).schemas).toEqual([
      ref('UserInput'),
      { type: 'array', items: ref('User') },
      { type: 'string' },
    ]);
  });

  it('spells out an inline use, and keeps only the components that it needs', () => {
    const { components, schemas } = collectSchemas([{ type: t.generic(Page, Address), inline: true }]);
    expect(schemas[0].properties).toEqual({ items: { type: 'array', items: ref('Address') } });
    expect(Object.keys(components.schemas)).toEqual(['Address']);
  });

  it('makes a component of a named use, with a mapper of its own', () => {
    const mapper = new ObjectMapper({ naming: snakeCase });
    const { schemas } = toOpenApiComponents([
      Address,
      { type: Address, mapper, name: 'LegacyAddress' },
      { type: t.array(String), name: 'Tags' },
    ]);
    expect(Object.keys(schemas)).toEqual(['Address', 'LegacyAddress', 'Tags']);
    expect(schemas.LegacyAddress.required).toEqual(['city_name']);
  });

  it('follows a chain of a thousand classes', () => {
    let last = t.string;
    for (let index = 0; index < 1000; index++) last = classNamed(`Link${index}`, last);
    expect(namesOf([last])).toHaveLength(1000);
  });
});
