import {
  annotate,
  JsonFilter,
  JsonIgnore,
  JsonIgnoreProperties,
  JsonIgnoreType,
  JsonIncludeProperties,
  JsonInject,
  JsonPath,
  JsonProperty,
  JsonValue,
  JsonView,
  mixIn,
  t,
} from '@mapwright/annotations';
import { createModule, ObjectMapper } from '@mapwright/core';
import { describe, expect, it } from 'vitest';
import { mistakesOf } from '../../../../testing/failures.ts';

// Ways round a closed property that the generated pairs of routes do not spell.

const mapper = new ObjectMapper();

describe('a class with toJSON', () => {
  class Legacy {
    name = 'ada';
    secret = 's';
    toJSON() {
      return { name: this.name, secret: this.secret };
    }
  }
  const mixing = (spec) => ({ mixIns: [mixIn(Legacy, spec)] });
  const dropping = (all) => all.filter(({ member }) => member !== 'secret');

  it.each([
    ['@JsonIgnore', mixing({ properties: { secret: JsonIgnore() } })],
    ['an ignore list', mixing({ class: JsonIgnoreProperties(['secret']) })],
    ['an include list', mixing({ class: JsonIncludeProperties(['name']) })],
    ['a view', { ...mixing({ properties: { secret: JsonView('staff') } }), view: 'public' }],
    ['a filter', { ...mixing({ class: JsonFilter('f') }), filters: { f: ({ name }) => name === 'name' } }],
    ['except', { except: ['secret'] }],
    ['a property modifier', { modules: [createModule({ modifyProperties: dropping })] }],
  ])('does not write what %s closes', (_name, options) => {
    expect(mapper.toPlain(new Legacy(), options)).toEqual({ name: 'ada' });
  });

  it('is in no view when unmarked properties are in none', () => {
    expect(mapper.toPlain(new Legacy(), { view: 'public', defaultViewInclusion: false })).toEqual({});
  });
});

describe('a subclass written as its declared parent', () => {
  class Parent {
    @JsonProperty(String) name = 'ada';
    @JsonProperty(String) secret = 's';
  }
  const subclass = (spec) => annotate(class Child extends Parent {}, spec);
  const options = { type: Parent, view: 'public', filters: { f: ({ name }) => name === 'name' } };

  describe.each([
    ['@JsonIgnore', { properties: { secret: JsonIgnore() } }],
    ['an ignore list', { class: JsonIgnoreProperties(['secret']) }],
    ['an include list', { class: JsonIncludeProperties(['name']) }],
    ['a view', { properties: { secret: JsonView('staff') } }],
    ['a filter', { class: JsonFilter('f') }],
  ])('that has %s', (_name, spec) => {
    const Child = subclass(spec);

    it('does not write the closed property', () => {
      expect(mapper.toPlain(new Child(), options)).toEqual({ name: 'ada' });
    });

    it('does not let an update set it', () => {
      expect({ ...mapper.updateValue(new Child(), '{"name":"b","secret":"x"}', options) }).toEqual({
        name: 'b',
        secret: 's',
      });
    });
  });

  it('does not write what a module drops from the subclass', () => {
    const Child = subclass({});
    const modifyProperties = (all, { owner }) => all.filter(({ member }) => owner !== Child || member !== 'secret');
    const modules = [createModule({ modifyProperties })];
    expect(mapper.toPlain(new Child(), { type: Parent, modules })).toEqual({ name: 'ada' });
  });
});

describe('an ignored type', () => {
  @JsonIgnoreType()
  class Key {
    @JsonProperty(String) bits = 'secret';
  }
  class SubKey extends Key {}
  class Box {
    @JsonProperty(t.param(0)) content;
  }

  it.each([
    ['a list', t.array(Key), [new Key()]],
    ['a map', t.map(String, t.nullable(Key)), new Map([['a', new Key()]])],
    ['a tuple', t.tuple(t.int, Key), [1, new Key()]],
    ['a union', t.union(String, Key), new Key()],
    ['a t.object', t.object({ key: Key }), { key: new Key() }],
    ['a generic class', t.generic(Box, Key), { content: new Key() }],
    ['a value of no declared type', t.any, { deep: [new Key()] }],
    ['a subclass', SubKey, new SubKey()],
  ])('is not written from %s', (_name, type, held) => {
    expect(mapper.writeValueAsString({ held }, { type: t.object({ held: type }) })).not.toContain('secret');
  });
});

describe('name lists', () => {
  class Post {
    @JsonProperty(t.int) id = 1;
    @JsonProperty(t.int) @JsonPath('author', 'id') authorId = 2;
  }
  const listing = (decorator) => ({ mixIns: [mixIn(Post, { class: decorator })] });

  it('do not include a nested value because its last key is listed', () => {
    const options = listing(JsonIncludeProperties(['id']));
    expect(mapper.toPlain(new Post(), options)).toEqual({ id: 1 });
    expect(mapper.readValue('{"author":{"id":9}}', Post, options).authorId).toBe(2);
  });

  it('close a nested value by its first key', () => {
    expect(mapper.toPlain(new Post(), listing(JsonIgnoreProperties(['author'])))).toEqual({ id: 1 });
  });

  it('hold for the plain objects in a map', () => {
    class Holder {
      @JsonProperty(t.record(t.nullable(t.object({ a: t.int, b: t.int })))) @JsonIgnoreProperties(['b']) all = {
        one: { a: 1, b: 2 },
      };
    }
    expect(mapper.toPlain(new Holder())).toEqual({ all: { one: { a: 1 } } });
  });

  it('hold for a name that a module has changed', () => {
    @JsonIgnoreProperties(['pass_word'])
    class Login {
      @JsonProperty('pass_word', { type: String }) password = 's';
    }
    const modifyProperties = (all) =>
      all.map((each) => ({ ...each, writeName: `x_${each.writeName}`, readName: `x_${each.readName}` }));
    expect(mapper.toPlain(new Login(), { modules: [createModule({ modifyProperties })] })).toEqual({});
  });
});

describe('a closed member with @JsonValue', () => {
  const valueClass = (spec, ...more) =>
    annotate(
      class Code {
        text = 'initial';
      },
      { ...spec, properties: { text: [JsonValue(String), ...more] } },
    );

  it.each([
    ['@JsonIgnore', valueClass({}, JsonIgnore())],
    ['a view', valueClass({}, JsonView('staff'))],
    ['write-only access', valueClass({}, JsonProperty({ access: 'write-only' }))],
    ['an ignore list', valueClass({ class: JsonIgnoreProperties(['text']) })],
  ])('is a mistake on writing with %s', (_name, Code) => {
    expect(mistakesOf(() => mapper.toPlain(new Code())).join()).toMatch(/@JsonValue/);
  });

  it.each([
    ['read-only access', valueClass({}, JsonProperty({ access: 'read-only' }))],
    ['@JsonInject', valueClass({}, JsonInject('code'))],
  ])('is a mistake on reading with %s', (_name, Code) => {
    expect(mistakesOf(() => mapper.readValue('"input"', Code, { inject: { code: 'injected' } })).join()).toMatch(
      /@JsonValue/,
    );
  });
});
