import {
  JsonAlias,
  JsonIgnore,
  JsonIgnoreProperties,
  JsonIncludeProperties,
  JsonProperty,
  t,
} from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import { snakeCase } from '@mapwright/naming';
import { describe, expect, it } from 'vitest';

const mapper = new ObjectMapper({ naming: snakeCase, unknownProperties: 'fail' });

class User {
  @JsonProperty(String) name = 'a';
  @JsonProperty(String) @JsonAlias('mail') homeEmail = 'secret';
}
const INPUT = '{"name":"b","home_email":"x","mail":"x"}';

function decorated(decorator, Parent = User) {
  @decorator
  class Listed extends Parent {}
  return Listed;
}

describe('@JsonIgnoreProperties on a class', () => {
  it.each(['homeEmail', 'home_email'])('closes %s both ways, and its aliases with it', (name) => {
    const user = mapper.readValue(INPUT, decorated(JsonIgnoreProperties([name])));
    expect(user).toEqual({ name: 'b', homeEmail: 'secret' });
    expect(mapper.toPlain(user)).toEqual({ name: 'b' });
  });

  it('skips names that no member has', () => {
    expect(mapper.readValue('{"_links":{}}', decorated(JsonIgnoreProperties(['_links'])))).toEqual(new User());
  });

  it('still writes under allowGetters, and still reads under allowSetters', () => {
    const output = mapper.readValue(INPUT, decorated(JsonIgnoreProperties(['homeEmail'], { allowGetters: true })));
    expect(mapper.toPlain(output)).toEqual({ name: 'b', home_email: 'secret' });
    const input = mapper.readValue(INPUT, decorated(JsonIgnoreProperties(['homeEmail'], { allowSetters: true })));
    expect([input.homeEmail, mapper.toPlain(input)]).toEqual(['x', { name: 'b' }]);
  });

  it("adds to its parent's list", () => {
    const Child = decorated(JsonIgnoreProperties(['name']), decorated(JsonIgnoreProperties(['homeEmail'])));
    expect(mapper.toPlain(new Child())).toEqual({});
  });

  it('adds to another list on the same class', () => {
    @JsonIgnoreProperties({ ignoreUnknown: true })
    @JsonIgnoreProperties(['homeEmail'])
    class Twice extends User {}
    expect(mapper.toPlain(mapper.readValue('{"other":1}', Twice))).toEqual({ name: 'a' });
  });

  it('closes detected fields, even those added later', () => {
    @JsonIgnoreProperties(['token'])
    class Session {
      id = 1;
    }
    expect(mapper.toPlain(Object.assign(new Session(), { token: 'secret' }))).toEqual({ id: 1 });
  });
});

describe('@JsonIncludeProperties on a class', () => {
  it('closes all other properties both ways', () => {
    const user = mapper.readValue(INPUT, decorated(JsonIncludeProperties(['name'])));
    expect(user).toEqual({ name: 'b', homeEmail: 'secret' });
    expect(mapper.toPlain(user)).toEqual({ name: 'b' });
    expect(mapper.toPlain(new (decorated(JsonIncludeProperties([])))())).toEqual({});
  });

  it('opens nothing that is ignored', () => {
    @JsonIncludeProperties(['name', 'homeEmail'])
    class Listed extends User {
      @JsonIgnore() homeEmail = 'secret';
    }
    expect(mapper.toPlain(new Listed())).toEqual({ name: 'a' });
  });
});

describe.each([
  ['@JsonIgnoreProperties', JsonIgnoreProperties(['homeEmail'])],
  ['@JsonIncludeProperties', JsonIncludeProperties(['name'])],
])('%s on a property', (_, decorator) => {
  class Staff extends User {}

  function post(type, value) {
    class Post {
      @JsonProperty(type) @decorator author = value;
      @JsonProperty(User) editor = new User();
    }
    return Post;
  }

  it('closes names in the object there, and nowhere else', () => {
    const read = mapper.readValue(`{"author":${INPUT},"editor":${INPUT}}`, post(User));
    expect(read.author.homeEmail).toBe('secret');
    expect(mapper.toPlain(read)).toEqual({ author: { name: 'b' }, editor: { name: 'b', home_email: 'x' } });
  });

  it.each([
    ['a list', t.nullable(t.array(User)), [new User()]],
    ['a map', t.map(String, User), new Map([['name', new User()]])],
    ['a tuple', t.tuple(User), [new User()]],
    ['a union', t.union(String, User), new User()],
    ['embedded JSON', t.embedded(User), new User()],
    ['a subclass', User, new Staff()],
    ['a spread copy', User, { ...new User() }],
    ['t.any', t.any, new User()],
    ['a record', t.record(String), { ...new User() }],
    ['a record of unions', t.record(t.union(String, User)), { name: new User() }],
    ['a t.object', t.object({ name: String, homeEmail: String }), new User()],
  ])('reaches into %s', (_, type, value) => {
    const written = JSON.stringify(mapper.toPlain(new (post(type, value))()).author);
    expect(written).toContain('name');
    expect(written).not.toContain('secret');
  });
});

describe('a name list on a record of t.any', () => {
  function written(decorator) {
    class Bag {
      @JsonProperty(t.record(t.any)) @decorator entries = { owner: new User(), homeEmail: 'secret' };
    }
    return mapper.toPlain(new Bag()).entries;
  }

  it('ignores names both among its keys and in its values', () => {
    expect(written(JsonIgnoreProperties(['homeEmail']))).toEqual({ owner: { name: 'a' } });
  });

  it('includes the keys listed, each with its whole value', () => {
    expect(written(JsonIncludeProperties(['owner']))).toEqual({ owner: { name: 'a', home_email: 'secret' } });
  });
});
