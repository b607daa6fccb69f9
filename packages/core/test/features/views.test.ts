import { JsonCreator, JsonIgnoreProperties, JsonProperty, JsonSetter, JsonView, t } from '@mapwright/annotations';
import { MappingError, ObjectMapper } from '@mapwright/core';
import { describe, expect, it } from 'vitest';
import { failureOf, issuesOf, mistakesOf } from '../../../../testing/failures.ts';

class Public {}
class Staff extends Public {}
class Admin extends Staff {}

class User {
  @JsonProperty(t.int) id = 1;
  @JsonProperty(String) @JsonView(Public) name = 'ada';
  @JsonProperty(String) @JsonView(Staff) email = 'ada@example.org';
  @JsonProperty(String) @JsonView(Admin, 'audit') role = 'user';
}

const mapper = new ObjectMapper();
const keysIn = (value, options) => Object.keys(mapper.toPlain(value, options));

describe('views', () => {
  it.each([
    ['no view', undefined, ['id', 'name', 'email', 'role']],
    ['a class', Public, ['id', 'name']],
    ['a subclass', Staff, ['id', 'name', 'email']],
    ['a subclass of a subclass', Admin, ['id', 'name', 'email', 'role']],
    ['a string', 'audit', ['id', 'role']],
    ['a string that spells a class', 'Admin', ['id']],
  ])('writes what %s includes', (_name, view, keys) => {
    expect(keysIn(new User(), { view })).toEqual(keys);
  });

  it('leaves out unmarked properties without defaultViewInclusion, but only under a view', () => {
    expect(keysIn(new User(), { view: Public, defaultViewInclusion: false })).toEqual(['name']);
    expect(keysIn(new User(), { defaultViewInclusion: false })).toHaveLength(4);
  });

  it("lets a call replace or lift the mapper's view, for that call alone", () => {
    const viewing = mapper.with({ view: Public });
    const count = (options) => Object.keys(viewing.toPlain(new User(), options)).length;
    expect([{ view: Staff }, { view: null }, { view: undefined }, undefined].map(count)).toEqual([3, 4, 2, 2]);
  });

  it('skips input outside the view, even of the wrong type and where unknown properties fail', () => {
    const options = { view: Public, unknownProperties: 'fail' };
    expect(mapper.readValue('{"name":"b","role":7}', User, options)).toMatchObject({ name: 'b', role: 'user' });
    expect(mapper.updateValue(new User(), '{"name":"b","role":"root"}', options)).toMatchObject({
      name: 'b',
      role: 'user',
    });
  });

  it('neither suggests a name outside the view nor shows it to the handler', () => {
    const { message } = failureOf(MappingError, () =>
      mapper.readValue('{"emial":1}', User, { view: Public, unknownProperties: 'fail' }),
    );
    expect(message).not.toContain('email');
    const seen = [];
    mapper.readValue('{"email":"x","other":1}', User, {
      view: Public,
      unknownProperties: ({ name }) => seen.push(name),
    });
    expect(seen).toEqual(['other']);
  });

  it('does not require a property outside the view', () => {
    class Form {
      @JsonProperty(String, { required: true }) @JsonView(Staff) note;
    }
    expect(mapper.readValue('{}', Form, { view: Public }).note).toBeUndefined();
    expect(issuesOf(() => mapper.readValue('{}', Form, { view: Staff }))).toEqual(['missing /note']);
  });

  it("takes a class's view for the properties that name none", () => {
    @JsonView(Staff)
    class Report {
      @JsonProperty(t.int) cost = 1;
      @JsonProperty(String) @JsonView(Public) title = 'a';
    }
    expect(keysIn(new Report(), { view: Public })).toEqual(['title']);
    expect(keysIn(new Report(), { view: Staff })).toEqual(['cost', 'title']);
  });

  it('holds inside values of no declared type, and for a copy written as the class', () => {
    const shown = { id: 1, name: 'ada' };
    expect(mapper.toPlain({ a: [new Map([['b', new User()]])] }, { view: Public })).toEqual({ a: [{ b: shown }] });
    expect(mapper.toPlain({ ...new User() }, { view: Public, type: User })).toEqual(shown);
  });

  it('holds for readerFor, writerFor, fromPlain and convertValue', () => {
    const options = { view: Public };
    expect(mapper.readerFor(User, options).readValue('{"role":"root"}').role).toBe('user');
    expect(mapper.writerFor(User, options).writeValueAsString(new User())).toBe('{"id":1,"name":"ada"}');
    expect(mapper.fromPlain({ role: 'root' }, User, options).role).toBe('user');
    expect(mapper.convertValue({ role: 'root' }, User, options).role).toBe('user');
  });

  it('closes a setter method and a named creator argument with the field that they share a name with', () => {
    @JsonCreator([{ name: 'role', type: t.optional(String) }])
    class Made {
      @JsonProperty(t.optional(String)) @JsonView(Admin) role;
      @JsonProperty(String) @JsonView(Admin) level = 'low';
      constructor(role) {
        this.role = role;
      }
      @JsonSetter('level', String) raise(level) {
        this.level = level;
      }
    }
    const read = (view) => ({ ...mapper.readValue('{"role":"root","level":"high"}', Made, { view }) });
    expect(read(Public)).toEqual({ role: undefined, level: 'low' });
    expect(read(Admin)).toEqual({ role: 'root', level: 'high' });
  });

  it('keeps a view when a subclass decorates the member again', () => {
    class Renamed extends User {
      @JsonProperty('rank', { type: String }) role = 'user';
    }
    expect(keysIn(new Renamed(), { view: Public })).toEqual(['id', 'name']);
  });
});

describe('a name in a view', () => {
  class Item {
    @JsonProperty('plain', { type: t.int })
    @JsonView(Public, { name: 'outer' })
    @JsonView(Staff, { name: 'inner' })
    field = 1;
  }

  it.each([
    [undefined, 'plain'],
    [Public, 'outer'],
    [Staff, 'inner'],
    [Admin, 'inner'],
  ])('is that of the nearest view, both ways (%#)', (view, name) => {
    const options = { view, naming: (member) => `_${member}` };
    const input = JSON.stringify({ plain: 0, outer: 0, inner: 0, [name]: 5 });
    expect(mapper.toPlain(new Item(), options)).toEqual({ [name]: 1 });
    expect(mapper.readValue(input, Item, options).field).toBe(5);
  });

  it('does not get round an ignore list that has the usual name', () => {
    class Holder {
      @JsonProperty(Item) @JsonIgnoreProperties(['plain']) item = new Item();
    }
    expect(mapper.toPlain(new Holder(), { view: Public })).toEqual({ item: {} });
    expect(mapper.readValue('{"item":{"outer":5}}', Holder, { view: Public }).item.field).toBe(1);
  });

  it('lets two members share a name in views that never meet', () => {
    class Price {
      @JsonProperty(t.int) @JsonView('retail', { name: 'price' }) gross = 12;
      @JsonProperty(t.int) @JsonView('trade', { name: 'price' }) net = 10;
    }
    expect(mapper.toPlain(new Price(), { view: 'trade' })).toEqual({ price: 10 });
    expect({ ...mapper.readValue('{"price":1}', Price, { view: 'retail' }) }).toEqual({ gross: 1, net: 10 });
  });

  it('is a mistake where another property has it', () => {
    class Clash {
      @JsonProperty(t.int) a = 1;
      @JsonProperty(t.int) @JsonView(Public, { name: 'a' }) b = 2;
    }
    expect(mistakesOf(() => mapper.toPlain(new Clash(), { view: Public })).join()).toMatch(/"a" is taken by Clash\.a/);
  });
});
