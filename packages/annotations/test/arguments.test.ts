import * as annotations from '@mapwright/annotations';
import { describe, expect, it } from 'vitest';

const { t, annotate, compose, mixIn, metadata, JsonProperty: P, ...a } = annotations;
const traitsOf = (decorator) => metadata.annotationsOf(annotate(class {}, { properties: { x: decorator } }))[0].traits;
class Staff {}

function refuses(rows) {
  it.each(rows)('says: %s', (message, mistake) => {
    expect(mistake).toThrow(TypeError);
    expect(mistake).toThrow(message);
  });
}

describe('a misspelled option', () => {
  refuses([
    ['@JsonProperty has no option "acess"; did you mean "access"?', () => P(String, { acess: 'write-only' })],
    ['did you mean "required"?', () => P('name', { type: String, requierd: true })],
    ['did you mean "type"?', () => P({ tpye: String })],
    ['did you mean "write"?', () => P({ name: { read: 'a', wirte: 'b' } })],
    ['no option "writeOnly"; its options are: name, type, required, access', () => P(String, { writeOnly: true })],
    ['did you mean "allowGetters"?', () => a.JsonIgnoreProperties(['a'], { allowGetter: true })],
    ['did you mean "ignoreUnknown"?', () => a.JsonIgnoreProperties({ ignoreUnkown: true })],
    ['did you mean "name"?', () => a.JsonView(Staff, { nmae: 'a' })],
    ['did you mean "required"?', () => a.JsonCreator([{ name: 'x', type: t.int, require: false }])],
    ['did you mean "delegate"?', () => a.JsonCreator({ delegat: String })],
    ['did you mean "prefix"?', () => a.JsonBuilder({ builder: Object, prefx: 'with' })],
    ['did you mean "using"?', () => a.JsonSerialize({ usng: String })],
    ['no option "contentUsing"', () => a.JsonDeserialize({ contentUsing: String })],
    ['did you mean "property"?', () => a.JsonIdentityInfo({ proprety: 'id' })],
    ['did you mean "alphabetic"?', () => a.JsonPropertyOrder([], { alphabetical: true })],
    ['did you mean "suffix"?', () => a.JsonUnwrapped({ sufix: '_a' })],
    ['did you mean "content"?', () => a.JsonInclude('always', { contents: 'non-null' })],
    ['did you mean "content"?', () => a.JsonNulls('set', { contents: 'skip' })],
    ['did you mean "stringToNumber"?', () => a.JsonCoerce({ stringToNumbers: true })],
    ['did you mean "timeZone"?', () => a.JsonFormat({ timezone: 'UTC' })],
    ['t.enum has no option "fallBack"; did you mean "fallback"?', () => t.enum(['a'], { fallBack: 'a' })],
    ['did you mean "keys"?', () => t.record(t.int, { key: t.int })],
    ['did you mean "properties"?', () => annotate(class {}, { propertys: {} })],
  ]);
});

describe('an argument of the wrong kind', () => {
  refuses([
    [
      "an array of names, but got 'password'. Write it as in @JsonIgnoreProperties([",
      () => a.JsonIgnoreProperties('password'),
    ],
    ['a string in its array', () => a.JsonIgnoreProperties([['password']])],
    ['an array of names, but got a Set', () => a.JsonIncludeProperties(new Set(['a']))],
    ["Write it as in @JsonProperty(t.string, { access: 'write-only' })", () => P(String, 'write-only')],
    ["Write it as in @JsonProperty('name', { type: t.string })", () => P('id', t.int)],
    ['a name or a type, but got an array', () => P([String])],
    ['two types', () => P(String, { type: t.int })],
    ['true or false for "required"', () => P(String, { required: 'no' })],
    ['classes or strings, but got an array', () => a.JsonView([Staff])],
    ['classes or strings, but got undefined', () => a.JsonView(undefined)],
    ['classes or strings, but got a function', () => a.JsonView(() => Staff)],
    ["Write it as in @JsonAlias('a', 'b')", () => a.JsonAlias(['a', 'b'])],
    ['a string, but got an array', () => a.JsonPath(['a', 'b'])],
    ['true or false, but got null', () => a.JsonIgnore(null)],
    ['true or false, but got an object', () => a.JsonAutoDetect({ fields: false })],
    ["a function, but got 'snake_case'", () => a.JsonNaming('snake_case')],
    ['an array of names, but got an object', () => a.JsonPropertyOrder({ alphabetic: true })],
    ['as an object, { using, as }', () => a.JsonSerialize(String)],
    ['as an object, { prefix, suffix }', () => a.JsonUnwrapped('ship_')],
    ["Write it as in @JsonFormat({ pattern: 'dd.MM.yyyy' })", () => a.JsonFormat('dd.MM.yyyy')],
    ["'property' or 'sequence' or 'uuid'", () => a.JsonIdentityInfo({ generator: 'UUID' })],
    ['\'non-default\' for "content"', () => a.JsonInclude('always', { content: 'NON_NULL' })],
    ["an array of arguments, 'object' or { delegate }, but got 'x'", () => a.JsonCreator('x')],
    ['nothing after a type', () => a.JsonGetter(String, 'name')],
    ['Write it as in t.record(Value, { keys: Key })', () => t.record(t.string, t.int)],
    ['Write it as in t.record(Value, { keys: Key })', () => t.record(String, Number)],
    ['Write it as in t.union(A, B)', () => t.union([String, Number])],
    ['Write it as in t.tuple(A, B)', () => t.tuple([String, Number])],
    ["Write it as in t.literal('a', 'b')", () => t.literal(['a', 'b'])],
    ['but got an array', () => t.array([String])],
    ['but got an array', () => t.generic(Staff, [String])],
    ['an object of types', () => t.object(Staff)],
    ["an enum, a const object or an array, but got 'a'", () => t.enum('a', 'b')],
    ['as an object, { fallback, byName, aliases }', () => t.enum({ A: 'a' }, 'a')],
    ['each decorator as an argument of its own', () => compose([a.JsonIgnore()])],
    ['a decorator or an array of them for "id"', () => annotate(class {}, { properties: { id: t.int } })],
    ['a class, but got an object', () => mixIn(new Staff(), {})],
    ['an array of targets', () => a.createDecorator('Own', 'member', {})],
  ]);
});

describe('too many or too few arguments', () => {
  refuses([
    ["Write it as in @JsonIncludeProperties(['a', 'b'])", () => a.JsonIncludeProperties('a', 'b')],
    ['@JsonProperty takes 2 arguments, but got 3', () => P('id', { type: t.int }, { access: 'read-only' })],
    ['@JsonAnyGetter takes no arguments', () => a.JsonAnyGetter(String)],
    ['@JsonCreator takes one argument', () => a.JsonCreator('x', 'y')],
    ['t.array takes one argument, but got 2', () => t.array(String, Number)],
    ['t.optional takes one argument', () => t.optional(t.array(String), [])],
    ['Write it as in t.map(Key, Value)', () => t.map(t.int)],
    ['a function for "write"', () => t.codec(String, { read: Number })],
    ['a function for "read"', () => t.codec({ read: Number, write: String })],
    ['a rule, but got undefined', () => a.JsonInclude()],
    ['a string, but got undefined', () => a.JsonFilter()],
    ['a function for "builder"', () => a.JsonBuilder({})],
    ['a string for "name"', () => a.JsonCreator([{ type: t.int }])],
    ['a string, a symbol or a class', () => a.JsonInject()],
  ]);

  it.each(Object.keys(a).filter((name) => name.startsWith('Json')))('is noticed where @%s is not called', (name) => {
    const Uncalled = a[name];
    expect(() => {
      class Account {
        @Uncalled password;
      }
      return Account;
    }).toThrow(`@${name} makes a decorator, and must be called`);
  });
});

describe('right arguments', () => {
  it.each(['array', 'set', 'record', 'optional', 'nullable', 'embedded'])(
    'include those of a callback to t.%s',
    (kind) => {
      const types = [t.int, String];
      const expected = types.map((type) => ({ kind, of: [type] }));
      const shape = { a: t.int, b: String };
      expect(types.map(t[kind])).toEqual(expected);
      expect(Array.from(types, t[kind])).toEqual(expected);
      expect(Object.entries(shape).map(([key, type]) => t[kind](type, key, shape))).toEqual(expected);
      expect(Object.entries(shape).map(([key, type]) => t[kind](type, key))).toEqual(expected);
    },
  );

  it('include those of a callback to a decorator', () => {
    expect(['a', 'b'].map(a.JsonFilter).map(traitsOf)).toEqual([{ filter: 'a' }, { filter: 'b' }]);
  });

  it('include undefined for options, and for each option', () => {
    expect(traitsOf(P(String, undefined))).toEqual({ type: String, role: 'property' });
    expect(traitsOf(P(undefined, { name: undefined, access: undefined }))).toEqual({ role: 'property' });
    expect(traitsOf(a.JsonIgnore(undefined))).toEqual({ ignore: true });
    expect(traitsOf(a.JsonView(Staff, { name: undefined }))).toEqual({ views: [{ view: Staff }] });
    expect(t.record(t.int, undefined)).toEqual(t.record(t.int));
    expect(t.enum(['a'], undefined)).toEqual(t.enum(['a']));
  });

  it('include a codec that is an instance with other members', () => {
    class Scaled {
      factor = 100;
      read() {}
      write() {}
    }
    expect(t.codec(t.int, new Scaled()).detail).toBeInstanceOf(Scaled);
  });

  it('are all used, where the compiler lets them pass', () => {
    expect(traitsOf(P('id', Number))).toEqual({ name: 'id', type: Number, role: 'property' });
    expect(traitsOf(a.JsonIgnoreProperties({ allowGetters: true }, { ignoreUnknown: true }))).toEqual({
      ignoreProperties: [{ allowGetters: true, ignoreUnknown: true }],
    });
  });
});
