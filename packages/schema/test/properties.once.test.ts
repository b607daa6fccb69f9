import {
  JsonAlias,
  JsonCreator,
  JsonFilter,
  JsonGetter,
  JsonInclude,
  JsonProperty,
  mixIn,
  t,
} from '@mapwright/annotations';
import { DefinitionError, ObjectMapper } from '@mapwright/core';
import { snakeCase } from '@mapwright/naming';
import { toJsonSchema } from '@mapwright/schema';
import { describe, expect, it } from 'vitest';
import { make, terse } from './shorthand.ts';
import { expectReads, expectWrites } from './validators.ts';

const namesIn = (type, options) => Object.keys(terse(type, options).properties);

describe('names', () => {
  class Account {
    @JsonProperty(String) screenName: string;
    @JsonProperty(String, { name: { read: 'in', write: 'out' } }) both = '';
  }

  it("follows the mapper's naming strategy, mix-ins and the direction", () => {
    const mapper = new ObjectMapper({ naming: snakeCase });
    const mixed = mapper.with({ mixIns: [mixIn(Account, { properties: { screenName: JsonProperty('nick') } })] });
    expect(namesIn(Account, { mapper })).toEqual(['screen_name', 'in']);
    expect(namesIn(Account, { mapper, direction: 'write' })).toEqual(['screen_name', 'out']);
    expect(namesIn(Account, { mapper: mixed })).toEqual(['nick', 'in']);
  });

  it('takes an alias in place of a required name, on input only', () => {
    class Login {
      @JsonProperty(String) @JsonAlias('login') user: string;
      @JsonProperty(t.int) @JsonAlias('pass', 'code') pin: number;
    }
    expectReads(Login, {
      good: [
        { user: 'a', pin: 1 },
        { login: 'a', code: 1 },
      ],
      bad: [{ user: 'a' }, { pass: 1 }, { login: 1, pin: 1 }],
    });
    expect(namesIn(Login, { direction: 'write' })).toEqual(['user', 'pin']);
  });

  it("keeps names that are also keywords or Object's", () => {
    class Awkward {
      @JsonProperty('__proto__', { type: String }) a: string;
      @JsonProperty('$ref', { type: String }) b: string;
      @JsonProperty('const', { type: t.literal(1) }) c: 1;
    }
    expect(Object.entries(toJsonSchema(Awkward, { target: 'openapi-3.0' }).properties)).toEqual([
      ['__proto__', { type: 'string' }],
      ['$ref', { type: 'string' }],
      ['const', { type: 'integer', enum: [1] }],
    ]);
  });
});

describe('required', () => {
  class Profile {
    @JsonProperty(String) plain: string;
    @JsonProperty(t.optional(String)) optional?: string;
    @JsonProperty(t.nullable(String)) nullable: string | null;
    @JsonProperty(String) initial = 'a';
    @JsonProperty(String, { required: true }) demanded = 'a';
    @JsonProperty(String, { required: false }) waived: string;
  }

  it('on input is what has no other way to a value', () => {
    expect(terse(Profile).required).toEqual(['plain', 'demanded']);
    const least = { plain: 'a', demanded: 'a' };
    expectReads(Profile, {
      good: [least, { ...least, nullable: null }],
      bad: [{ plain: 'a' }, { ...least, optional: null }, { ...least, initial: null }],
    });
  });

  it('on output is what is always written', () => {
    expect(terse(Profile, { direction: 'write' }).required).toEqual(['plain', 'nullable', 'initial', 'demanded']);
  });

  it('on output leaves out what inclusion may drop', () => {
    class Sparse {
      @JsonProperty(String) kept = '';
      @JsonProperty(t.nullable(String)) note = null;
      @JsonProperty(t.array(String)) @JsonInclude('non-empty') tags = [];
    }
    const mapper = new ObjectMapper({ include: 'non-null' });
    expect(terse(Sparse, { mapper, direction: 'write' }).required).toEqual(['kept']);
    expectWrites(Sparse, { good: [new Sparse()], bad: [{ kept: '', note: null }] }, { include: 'non-null' });
  });

  it('on output leaves out a null of any type that inclusion drops', () => {
    expectWrites(t.object({ a: t.any }), { good: [{ a: null }] }, { include: 'non-null' });
  });

  it("holds for a creator's arguments", () => {
    @JsonCreator(['x', { name: 'scale', type: t.optional(t.int) }])
    class Point {
      @JsonProperty(t.int) x = 0;
      constructor(x, scale = 1) {
        this.x = x * scale;
      }
    }
    expectReads(Point, { good: [{ x: 1 }, { x: 1, scale: 2 }], bad: [{}, { x: 1, scale: 'a' }] });
  });

  it('is nothing that a filter may close', () => {
    @JsonFilter('role')
    class Filtered {
      @JsonProperty(String) secret: string;
    }
    const options = { filters: { role: () => false } };
    expectReads(Filtered, { good: [{}] }, options);
    expectWrites(Filtered, { good: [make(Filtered, { secret: 'a' })] }, options);
  });

  it('never shows an initial value, which may be a secret or differ each time', () => {
    class Client {
      @JsonProperty(String) key = 'from-the-environment';
    }
    expect(terse(Client)).toEqual({ type: 'object', properties: { key: { type: 'string' } } });
  });
});

describe('what a class has', () => {
  it('includes inherited members, and getters on output', () => {
    class Parent {
      @JsonProperty(t.int) id = 1;
    }
    class Child extends Parent {
      @JsonGetter('label', String) describe() {
        return 'a';
      }
    }
    expect(namesIn(Child, { direction: 'write' })).toEqual(['id', 'label']);
    expect(namesIn(Child, { direction: 'read' })).toEqual(['id']);
  });

  it('includes auto-detected fields', () => {
    class Plain {
      count = 0;
      tags = [];
    }
    expectReads(Plain, { good: [{}, { count: 1, tags: [1] }], bad: [{ count: 'a' }, { tags: 1 }] });
    expect(namesIn(Plain, { direction: 'write' })).toEqual(['count', 'tags']);
  });

  it('is checked as the mapper checks it', () => {
    class Vague {
      @JsonProperty(Array) items = [];
    }
    expect(() => toJsonSchema(Vague)).toThrow(DefinitionError);
  });
});
