import { JsonProperty, t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import { describe, expect, it } from 'vitest';
import { issuesOf } from '../../../../testing/failures.ts';

const mapper = new ObjectMapper();

describe('t.any', () => {
  it('reads plain values, and takes no string for a date', () => {
    const text = '{"a":[1,"2024-01-01T00:00:00Z",null,true,{}],"b":9007199254740993}';
    const value = { a: [1, '2024-01-01T00:00:00Z', null, true, {}], b: 9007199254740993n };
    expect(mapper.readValue(text, t.any)).toStrictEqual(value);
    expect(mapper.writeValueAsString(value, { type: t.any })).toBe(text);
  });

  it('writes each value as what it is', () => {
    class Account {
      @JsonProperty('n', { type: String }) name = 'a';
      secret = 's';
    }
    const values = [new Account(), new Date(0), new URL('https://example.org'), Uint8Array.of(1), new Set([1n])];
    expect(mapper.writeValueAsString(new Map([[7, values]]), { type: t.any })).toBe(
      '{"7":[{"n":"a"},"1970-01-01T00:00:00.000Z","https://example.org/","AQ==",[1]]}',
    );
  });

  it('treats undefined, functions, symbols and boxed values as JSON.stringify does', () => {
    const odd = [undefined, () => 1, Symbol('s'), Object(1), Object('a'), Object(false)];
    const value = { list: odd, ...odd };
    expect(mapper.writeValueAsString(value)).toBe(JSON.stringify(value));
  });

  it('refuses an object whose contents would be lost', () => {
    expect(issuesOf(() => mapper.writeValueAsString([/a/, Promise.resolve(), new WeakMap()]))).toEqual([
      'wrong-type /0',
      'wrong-type /1',
      'wrong-type /2',
    ]);
  });
});

describe('t.raw', () => {
  const Envelope = t.object({ body: t.raw });

  it.each(['5.10', '"\\u0041"', 'null', '[ 1,\n 2 ]', '{"b": 1e400, "1": "}", "b":{}}'])('keeps %j', (body) => {
    expect(mapper.readValue(`{ "body" : ${body} }`, Envelope)).toEqual({ body });
    expect(mapper.writeValueAsString({ body }, { type: Envelope })).toBe(`{"body":${body}}`);
  });

  it('keeps JSON as it is where JSON5 is allowed too', () => {
    const body = '{"a": [1, 2], "a": null}';
    expect(mapper.readValue(`{body: ${body}}`, Envelope, { syntax: 'json5' })).toEqual({ body });
  });

  it('makes JSON of JSON5, so that it can be written', () => {
    expect(mapper.readValue("{body: {a: 'b',}}", Envelope, { syntax: 'json5' })).toEqual({ body: '{"a":"b"}' });
  });

  it('is the text of the key that wins', () => {
    expect(mapper.readValue('{"body":[1],"b\\u006fdy":[ 2]}', Envelope)).toEqual({ body: '[ 2]' });
  });

  it.each(['', 'nope', '{', '1,"admin":true', '1 2', "{'a':1}", '\ufeff1'])('does not write %j', (body) => {
    expect(issuesOf(() => mapper.writeValueAsString({ body }, { type: Envelope }))).toEqual(['invalid-value /body']);
  });

  it('is parsed for plain values, and spelled from them', () => {
    expect(mapper.toPlain({ body: '[ 1 ]' }, { type: Envelope })).toEqual({ body: [1] });
    expect(mapper.fromPlain({ body: { a: 'b' } }, Envelope)).toEqual({ body: '{"a":"b"}' });
  });
});

describe('t.embedded', () => {
  const Message = t.object({ payload: t.embedded(t.object({ id: t.bigint, price: t.decimal })) });

  it('binds JSON inside a string, exactly', () => {
    const text = JSON.stringify({ payload: '{"id":9007199254740993,"price":5.10}' });
    const value = { payload: { id: 9007199254740993n, price: '5.10' } };
    expect(mapper.readValue(text, Message)).toEqual(value);
    expect(mapper.writeValueAsString(value, { type: Message })).toBe(text);
  });

  it('may be nested', () => {
    const type = t.embedded(t.embedded(t.array(String)));
    const text = JSON.stringify(JSON.stringify('["a"]'));
    expect(mapper.readValue(text, type)).toEqual(['a']);
    expect(mapper.writeValueAsString(['a'], { type })).toBe(text);
  });

  it.each([
    [{ id: 1, price: 1 }, 'wrong-type /payload'],
    ['{"id":', 'invalid-value /payload'],
    ['{"id":true,"price":1}', 'wrong-type /payload/id'],
  ])('refuses %j', (payload, issue) => {
    expect(issuesOf(() => mapper.readValue(JSON.stringify({ payload }), Message))).toEqual([issue]);
  });
});
