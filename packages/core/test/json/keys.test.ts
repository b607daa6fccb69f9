import { t } from '@mapwright/annotations';
import { ObjectMapper, ParseError } from '@mapwright/core';
import { describe, expect, it } from 'vitest';

describe.each(['json', 'json5'])('keys in %s', (syntax) => {
  const mapper = new ObjectMapper({ syntax });
  const unique = mapper.with({ duplicateKeys: 'fail' });

  it('lets the last of a repeated key win, whatever the first holds', () => {
    expect(mapper.readValue('{"a":"x","a":9007199254740993}', t.object({ a: t.bigint }))).toEqual({
      a: 9007199254740993n,
    });
  });

  it('puts an issue at the repeated key that won', () => {
    const { error } = mapper.tryReadValue('{"a":1,\n"a":"x"}', t.object({ a: t.int }));
    expect(error.issues).toMatchObject([{ line: 2, column: 5 }]);
  });

  it('refuses a repeated key on request, with its pointer, its place and the option', () => {
    const { error } = unique.tryReadValue('{"skipped":[0,{"a/b":1,\n  "a/b":2}]}', t.object({}));
    expect(error).toBeInstanceOf(ParseError);
    expect(error).toMatchObject({ line: 2, column: 3 });
    expect(error.message).toMatch(/duplicate key, \/skipped\/1\/a~1b,.*duplicateKeys/);
  });

  it.each(['{"a":1,"\\u0061":1}', '{"":null,"":null}', '{"__proto__":1,"__proto__":2}'])(
    'sees the repetition in %s',
    (text) => {
      expect(() => unique.readTree(text)).toThrow('duplicate key');
    },
  );

  it.each(['[{"a":1},{"a":{"a":1}}]', '{"a":1,"A":2}', '{"1":1,"01":2}', '{"toString":1,"constructor":2}'])(
    'sees none in %s',
    (text) => {
      expect(JSON.stringify(unique.readTree(text))).toBe(text);
    },
  );

  it('keeps __proto__ as data', () => {
    const text = '{"__proto__":{"admin":true}}';
    const value = mapper.readTree(text);
    expect(Object.getPrototypeOf(value)).toBe(Object.prototype);
    expect(mapper.writeValueAsString(value)).toBe(text);
  });

  it('keeps the order of the document in a Map, which an object would sort', () => {
    const type = t.array(t.map(String, t.map(t.int, t.int)));
    const text = '[{"b":{},"10":{"3":0,"-1":0,"2":0},"a":{},"2":{}}]';
    const value = mapper.readValue(text, type);
    expect([...value[0].keys()]).toEqual(['b', '10', 'a', '2']);
    expect(mapper.writeValueAsString(value, { type })).toBe(text);
  });

  it('gives a repeated key in a Map its first place and its last value', () => {
    expect([...mapper.readValue('{"2":1,"1":2,"2":3}', t.map(t.int, t.int))].flat()).toEqual([2, 3, 1, 2]);
  });

  it('keeps the order of a Map in embedded JSON', () => {
    const [map] = mapper.readValue(JSON.stringify(['{"2":0,"1":0}']), t.array(t.embedded(t.map(t.int, t.int))));
    expect([...map.keys()]).toEqual([2, 1]);
  });
});
