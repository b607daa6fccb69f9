import {
  JsonAnySetter,
  JsonIgnore,
  JsonIgnoreProperties,
  JsonPath,
  JsonProperty,
  JsonUnwrapped,
  JsonView,
  t,
} from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import { oneOf } from '@mapwright/polymorphism';
import { toJsonSchema } from '@mapwright/schema';
import { describe, expect, it } from 'vitest';
import { make, terse } from './shorthand.ts';
import { expectReads, expectWrites } from './validators.ts';

class Public {}
class Staff extends Public {}

class User {
  @JsonProperty(t.int, { access: 'read-only' }) id = 1;
  @JsonProperty(String) name: string;
  @JsonProperty(String, { access: 'write-only' }) password = '';
  @JsonProperty(String) @JsonView(Staff) salary = '';
  @JsonProperty(String) @JsonIgnore() hash = '';
}

const namesIn = (type, options) => Object.keys(terse(type, options).properties);
const strict = { unknownProperties: 'fail' } as const;

describe('access and views', () => {
  it('shows each direction only its own properties, marked as such', () => {
    const [read, written] = [terse(User), terse(User, { direction: 'write' })];
    expect(Object.keys(read.properties)).toEqual(['name', 'password', 'salary']);
    expect(Object.keys(written.properties)).toEqual(['id', 'name', 'salary']);
    expect([read.properties.password.writeOnly, written.properties.id.readOnly]).toEqual([true, true]);
  });

  it("takes the view from the call, or else the mapper's, which null lifts", () => {
    const options = { mapper: new ObjectMapper({ view: Public }), direction: 'write' };
    expect(namesIn(User, options)).toEqual(['id', 'name']);
    expect(namesIn(User, { ...options, view: Staff })).toEqual(['id', 'name', 'salary']);
    expect(namesIn(User, { ...options, view: null })).toEqual(['id', 'name', 'salary']);
  });

  it('narrows a class at the one property that asks', () => {
    class Post {
      @JsonProperty(User) @JsonIgnoreProperties(['salary', 'password']) author: User;
      @JsonProperty(User) editor: User;
    }
    const { author, editor } = terse(Post).properties;
    expect([author, editor].map(({ properties }) => Object.keys(properties).length)).toEqual([1, 3]);
  });
});

describe('only and except', () => {
  class Team {
    @JsonProperty(String) name: string;
    @JsonProperty(t.array(User)) members: User[];
    @JsonProperty(t.optional(() => Team)) parent?: Team;
  }

  it('leave out what they close, and keep the rest required', () => {
    const mapper = new ObjectMapper({ only: ['members.name'] });
    for (const direction of ['read', 'write']) {
      const user = { type: 'object', properties: { name: { type: 'string' } }, required: ['name'] };
      expect(terse(Team, { mapper, direction })).toEqual({
        type: 'object',
        properties: { members: { type: 'array', items: user } },
        required: ['members'],
      });
    }
  });

  it('close a name at any depth of a recursive type', () => {
    const options = { except: ['**.name'] };
    const team = { members: [{}], parent: { members: [{}] } };
    expect(JSON.stringify(toJsonSchema(Team, { mapper: new ObjectMapper(options) }))).not.toContain('"name"');
    expectReads(Team, { good: [team], bad: [{ members: [], parent: {} }] }, options);
    expectWrites(Team, { good: [make(Team, { name: 'a', members: [make(User, { name: 'b' })] })] }, options);
  });

  it('require nothing below a map where they reach through one key', () => {
    const users = { a: make(User, { name: 'a' }), b: make(User, { name: 'b' }) };
    expectWrites(t.record(User), { good: [users], bad: [{ a: { name: 1 } }] }, { except: ['a.name'] });
  });

  it('reach through a wrapper, and keep the type ids', () => {
    const type = t.object({
      inside: oneOf({ user: User }),
      around: oneOf({ user: User }, { include: 'wrapper-object' }),
      beside: oneOf({ user: User }, { include: 'external-property', property: 'kind' }),
    });
    const options = { only: ['inside.name', 'around.user.name', 'beside.name'] };
    const [user, named] = [make(User, { name: 'a' }), { name: 'a' }];
    const document = { inside: { '@type': 'user', ...named }, around: { user: named }, beside: named, kind: 'user' };
    expect(JSON.stringify(toJsonSchema(type, { mapper: new ObjectMapper(options) }))).not.toContain('salary');
    expectReads(type, { good: [document], bad: [{ ...document, inside: named }] }, { ...options, ...strict });
    expectWrites(type, { good: [{ inside: user, around: user, beside: user }] }, options);
  });

  it('hide a read-only name too', () => {
    expect(namesIn(User, { mapper: new ObjectMapper({ ...strict, only: ['name'] }) })).toEqual(['name']);
  });

  it('close a path at one depth only', () => {
    const team = (parent) => ({ name: 'a', members: [], parent });
    const documents = { good: [team({ members: [] })], bad: [team({ members: [], parent: { members: [] } })] };
    expectReads(Team, documents, { except: ['parent.name'] });
  });
});

describe("unknownProperties: 'fail'", () => {
  it('refuses other names, but lets a client send back what it was given', () => {
    expectReads(User, { good: [{ name: 'a', id: 1 }], bad: [{ name: 'a', other: 1 }] }, strict);
    expectReads(User, { good: [{ name: 'a', other: 1 }] });
  });

  it.each(['read', 'write'])('names nothing that is hidden, to %s', (direction) => {
    const schema = toJsonSchema(User, { mapper: new ObjectMapper(strict), view: Public, direction });
    expect(JSON.stringify(schema)).not.toMatch(/salary|hash/);
  });

  it('gives way to ignoreUnknown, and to a handler', () => {
    @JsonIgnoreProperties({ ignoreUnknown: true })
    class Lenient extends User {}
    expectReads(Lenient, { good: [{ name: 'a', other: 1 }] }, strict);
    expectReads(User, { good: [{ name: 'a', other: 1 }] }, { unknownProperties: () => {} });
  });

  it('reaches read-only names that are nested or unwrapped', () => {
    class Audit {
      @JsonProperty(String) by = '';
    }
    class Page {
      @JsonProperty(t.int, { access: 'read-only' }) @JsonPath('meta', 'views') views = 0;
      @JsonProperty(Audit, { access: 'read-only' }) @JsonUnwrapped() audit = new Audit();
      @JsonProperty(User) @JsonUnwrapped({ prefix: 'user_' }) user: User;
    }
    const good = { meta: { views: 1 }, by: 'a', user_id: 1, user_name: 'a' };
    expectReads(Page, { good: [good], bad: [{ ...good, meta: { other: 1 } }] }, strict);
  });

  it("keeps an any-setter's type from a read-only name", () => {
    class Labels {
      @JsonProperty(t.int, { access: 'read-only' }) id = 1;
      @JsonAnySetter(String) rest = new Map();
    }
    expectReads(Labels, { good: [{ id: 1, a: 'x' }], bad: [{ a: 1 }] });
  });
});
