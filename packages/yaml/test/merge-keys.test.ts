import { JsonAlias, JsonFormat, JsonProperty, t } from '@mapwright/annotations';
import { JsonSubTypes, JsonTypeInfo, oneOf } from '@mapwright/polymorphism';
import { describe, expect, it } from 'vitest';
import { read } from './reading.ts';

class User {
  @JsonProperty(String) @JsonAlias('login') name;
}

describe('a property that a merge key gives under another name', () => {
  it.each([
    ['name: first\n<<: {login: second}', {}],
    ['login: first\n<<: {name: second}', {}],
    ['<<: {name: second}\nlogin: first', {}],
    ['<<: [{login: first}, {name: second}]', {}],
    ['name: first\n<<: {NAME: second}', { caseInsensitive: true }],
    ['name: first\n<<: {login: second}', { duplicateKeys: 'fail' }],
  ])('keeps its precedence in %j', (yaml, options) => {
    expect(read(yaml, User, options).name).toBe('first');
    expect(read(`!user\n${yaml}`, oneOf({ user: User }, { property: 'kind' }), options).name).toBe('first');
  });

  it('is known by the letter case of its class', () => {
    @JsonFormat({ caseInsensitive: true })
    class Loose {
      @JsonProperty(String) name;
    }
    expect(read('name: first\n<<: {NAME: second}', Loose).name).toBe('first');
  });

  it('is known by the names of its own subtype', () => {
    @JsonTypeInfo({ property: 'kind' })
    @JsonSubTypes(() => ({ robot: Robot, person: Person }))
    class Account {}
    class Robot extends Account {
      @JsonProperty(String) name;
      @JsonProperty(String) login;
    }
    class Person extends Account {
      @JsonProperty(String) @JsonAlias('login') name;
    }
    const body = 'name: first\n<<: {login: second}';
    expect({ ...read(`kind: person\n${body}`, Account) }).toEqual({ name: 'first' });
    expect({ ...read(`kind: robot\n${body}`, Account) }).toEqual({ name: 'first', login: 'second' });
  });
});

describe('a merge key', () => {
  it('refuses a tag that it would drop', () => {
    expect(() => read('<<: !If {a: 1}')).toThrow(/A merged value has a tag at line 1, column 5/);
    expect(() => read('<<: [{b: 1}, !If {a: 1}]')).toThrow(/A merged value has a tag/);
    expect(read('<<: !If {a: 1}', t.any, { unknownTags: 'ignore' })).toEqual({ a: 1 });
  });

  it('is made by no tag but !!merge', () => {
    expect(read('!!merge "<<": {a: 1}')).toEqual({ a: 1 });
    expect(read('!merged "<<": {a: 1}', t.any, { unknownTags: 'ignore' })).toEqual({ '<<': { a: 1 } });
  });

  it("may be repeated any number of times under duplicateKeys: 'last'", () => {
    const yaml = `<<: {a: 1, b: 1}\n${'<<: {}\n'.repeat(50_000)}<<: {b: 2}`;
    expect(read(yaml, t.any, { duplicateKeys: 'last' })).toEqual({ a: 1, b: 2 });
  });

  it('counts what it copies again inside another', () => {
    const entries = Array.from({ length: 100 }, (_, index) => `k${index}`).join();
    const nested = (levels) => `${'{<<: '.repeat(levels)}{${entries}}${'}'.repeat(levels)}`;
    expect(Object.keys(read(nested(1), t.any, { maxAliasExpansion: 0 }))).toHaveLength(100);
    expect(() => read(nested(100), t.any, { maxAliasExpansion: 1000 })).toThrow(/Merge keys expand to more than 1000/);
  });
});
