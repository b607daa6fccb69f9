import { JsonProperty, t } from '@mapwright/annotations';
import { constrain } from '@mapwright/constraints';
import { DefinitionError, ExactNumber } from '@mapwright/core';
import { expect, test } from 'vitest';
import { found, issuesOf, mapper } from './found.js';

test.each([
  [t.bigint, { maximum: 9007199254740992n }, '9007199254740992', '9007199254740993'],
  [t.bigint, { minimum: 1e23 }, '100000000000000000000000', '99999999999999999999999'],
  [t.bigint, { multipleOf: 3 }, '9007199254740993', '9007199254740992'],
  [t.decimal, { exclusiveMinimum: '0.1' }, '0.10000000000000000000001', '0.100'],
  [t.decimal, { maximum: 5 }, '-1e999999999', '1e999999999'],
  [t.decimal, { multipleOf: '0.25' }, '1e999999999', '1e-999999999'],
  [t.decimal, { exclusiveMaximum: 0 }, '-0.001', '-0.0'],
  [t.number, { multipleOf: 0.01 }, '19.99', '19.991'],
  [t.number, { minimum: '0.10000000000000000001' }, '0.2', '0.1'],
  [t.double, { minimum: 0 }, '"Infinity"', '"NaN"'],
  [ExactNumber, { maximum: 1 }, '1.0', '1.0000000000000000000001'],
  [t.any, { minimum: 1 }, '"text"', '0'],
  [t.string, { maxLength: 2 }, '"😀😀"', '"abc"'],
  [t.string, { minLength: 2 }, '"ab"', '"😀"'],
  [t.string, { pattern: /^\p{Lu}/u }, '"Éa"', '"éa"'],
  [t.string, { format: 'hostname' }, '"a-b.example"', '"a-.example"'],
  [t.string, { format: 'hostname' }, `"${'a'.repeat(63)}.org"`, `"${'a'.repeat(64)}.org"`],
  [t.string, { format: 'email' }, '"o\'hara@[127.0.0.1]"', '"a..b@example.org"'],
  [t.string, { format: 'uri' }, '"ldap://[::1]/c?x"', '"/a"'],
  [t.string, { format: 'uri-reference' }, '"../a#b"', '"1:a"'],
  [t.string, { format: 'ipv6' }, '"::ffff:1.2.3.4"', '"1::2::3"'],
  [t.string, { format: 'date' }, '"2000-02-29"', '"1900-02-29"'],
  [t.string, { format: 'time' }, '"15:59:60-08:00"', '"15:59:60Z"'],
  [t.string, { format: 'duration' }, '"P1DT2H"', '"P1DT"'],
  [t.array(t.decimal), { uniqueItems: true }, '[1.1,1.11]', '[1.10,11e-1]'],
  [t.array(t.string), { uniqueItems: true }, '["1","1.0"]', '["1","1"]'],
  [t.array(Date), { uniqueItems: true }, '["2020-01-01","2020-01-02"]', '["2020-01-01","2020-01-01T00:00:00Z"]'],
  [t.array(t.any), { uniqueItems: true }, '[[],{},0,false,"0"]', '[{"a":1,"b":2},{"b":2,"a":1}]'],
  [t.set(t.int), { uniqueItems: true }, '[1,2]', '[1,1]'],
  [t.set(t.int), { minItems: 2 }, '[1,2]', '[1,1]'],
  [t.map(t.int, t.int), { maxProperties: 1 }, '{"1":1}', '{"1":1,"2":2}'],
  [t.object({ a: t.optional(t.int) }), { minProperties: 1 }, '{"a":1}', '{}'],
])('a keyword takes one value and refuses another: %#', (type, constraints, good, bad) => {
  const Holder = t.object({ it: constrain(type, constraints) });
  expect(found(`{"it":${good}}`, Holder)).toEqual([]);
  expect(found(`{"it":${bad}}`, Holder)).toEqual([`/it ${Object.keys(constraints)[0]}`]);
});

test('issues come with all others, with keyword and limit, and quote no input', () => {
  class User {
    @JsonProperty(constrain(t.string, { minLength: 9, format: 'email' })) email;
    @JsonProperty(t.int) age;
    @JsonProperty(constrain(t.bigint, { minimum: 1n, message: 'must be positive' })) id;
  }
  const issues = issuesOf(() => mapper.readValue('{"email":"hunter2","age":"x","id":0}', User));
  expect(issues).toMatchObject([
    { code: 'constraint', keyword: 'minLength', limit: 9, reason: 'expected at least 9 characters', column: 10 },
    { code: 'constraint', keyword: 'format', limit: 'email' },
    { code: 'wrong-type' },
    { keyword: 'minimum', limit: 1n, reason: 'must be positive' },
  ]);
  expect(issues.map(({ message }) => message).join()).not.toContain('hunter2');
});

test('instances are repeats if their properties are equal, private ones included', () => {
  class Tag {
    #name;
    @JsonProperty(String) get name() {
      return this.#name;
    }
    set name(name) {
      this.#name = name;
    }
  }
  const Tags = constrain(t.array(Tag), { uniqueItems: true });
  expect(found('[{"name":"a"},{"name":"b"}]', Tags)).toEqual([]);
  expect(found('[{"name":"a"},{"name":"a"}]', Tags)).toEqual(['uniqueItems']);
});

test('long strings and long lists get an answer', () => {
  const texts = ['a', '1', 'a.', 'a-', '%41', ':', '@'].map((unit) => unit.repeat(300_000));
  for (const format of ['email', 'uuid', 'uri', 'hostname', 'ipv4', 'ipv6', 'date', 'time', 'date-time', 'duration']) {
    for (const text of texts.flatMap((each) => [each, `P${each}`, `x://${each}`, `00:00:00.${each}`])) {
      expect(() => mapper.fromPlain(`${text} `, constrain(t.string, { format }))).toThrow('expected');
    }
  }
  const items = Array.from({ length: 50_000 }, (_, id) => ({ id }));
  expect(mapper.fromPlain(items, constrain(t.array(t.any), { uniqueItems: true }))).toHaveLength(50_000);
});

test.each([
  [t.string, { minLenght: 1 }, 'did you mean "minLength"'],
  [t.string, { format: 'emial' }, 'did you mean "email"'],
  [t.string, { minimum: 1 }, 'does not suit t.string'],
  [t.optional(t.decimal), { minLength: 1 }, 'does not suit t.decimal'],
  [Date, { minimum: 1 }, 'does not suit t.date'],
  [t.string, { pattern: '(' }, 'valid regular expression'],
  [t.string, { pattern: /a/i }, 'no flag'],
  [t.string, { minLength: -1 }, 'whole number'],
  [t.int, { multipleOf: 0 }, 'above zero'],
  [t.int, { minimum: Number.NaN }, 'finite'],
  [t.int, { minimum: 2, maximum: 1 }, 'no value can fit'],
  [t.codec(t.int, { read: (n) => new Date(n), write: Number }), { minimum: 1 }, 'constrain its wire type'],
])('a mistake is a DefinitionError: %#', (type, constraints, text) => {
  const read = () => mapper.readValue('1', constrain(type, constraints));
  expect(read).toThrow(DefinitionError);
  expect(read).toThrow(text);
});

test('only descriptors with the same limits share a plan', () => {
  const ruleOf = (minimum) => mapper.describe(constrain(t.int, { minimum }), 'read').rule;
  expect(ruleOf(1)).toBe(ruleOf(1));
  expect(new Set([1, 2, 1n, '1'].map(ruleOf)).size).toBe(4);
  expect(found('0', t.int)).toEqual([]);
});
