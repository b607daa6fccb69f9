import { t } from '@mapwright/annotations';
import { MappingError, ObjectMapper } from '@mapwright/core';
import { describe, expect, it } from 'vitest';

const mapper = new ObjectMapper();
const Envelope = t.object({ body: t.raw });

describe('t.raw', () => {
  it.each(['null', '5.10', '1E400', '"\\u0041\\/"', '[ ]', '{ "b" : 1,\r\n"1":["]}\\"", 2.0], "b":3 }'])(
    'keeps %j to the character',
    (body) => {
      const value = mapper.readValue(`{"before":["}"], "body": \n${body}\t, "after":1}`, Envelope);
      expect(value).toEqual({ body });
      expect(mapper.writeValueAsString(value, { type: Envelope })).toBe(`{"body":${body}}`);
    },
  );

  it.each([
    ['an escaped key', '{"b\\u006fdy":1.0}', {}],
    ['a repeated key', '{"body":2.0,"body":1.0}', {}],
    ['another letter case', '{"BODY":1.0}', { caseInsensitive: true }],
    ['a pointer', '{"a/b":[0,{"body":1.0}]}', { at: '/a~1b/1' }],
    ['a root name', '{"data":{"body":1.0}}', { wrapRoot: 'data' }],
  ])('is found behind %s', (_what, text, options) => {
    expect(mapper.readValue(text, Envelope, options)).toEqual({ body: '1.0' });
  });

  it('is found after long values that were passed over', () => {
    const bodies = [300, 1, 400].map((length) => `[ ${'[1.0], '.repeat(length)}0 ]`);
    const text = `[${bodies.map((body) => `{"body":${body}}`)}]`;
    expect(mapper.readValue(text, t.array(Envelope))).toEqual(bodies.map((body) => ({ body })));
  });

  it('turns JSON5 into JSON, digits kept', () => {
    const { body } = mapper.readValue("{body: [2.50, /* two */ {a: 'x'},]}", Envelope, { syntax: 'json5' });
    expect(body).toBe('[2.50,{"a":"x"}]');
  });

  it.each(['', '1,"admin":true', '{', '[1,]', '1 // one', '\ufeff1'])('does not write %j', (body) => {
    expect(() => mapper.writeValueAsString({ body }, { type: Envelope, syntax: 'json5' })).toThrow(MappingError);
  });

  it('keeps a lone surrogate when written as bytes', () => {
    expect(mapper.readTree(mapper.writeValueAsBytes('"\ud800"', { type: t.raw }))).toBe('\ud800');
  });
});

describe('t.embedded', () => {
  const type = t.object({ inner: t.embedded(t.object({ id: t.bigint, price: t.decimal, rest: t.raw })) });
  const text = JSON.stringify({ inner: '{"id":9007199254740993,"price":5.10,"rest":[ 1.0 ]}' });

  it('is as exact as the outer document, both ways', () => {
    const value = mapper.readValue(text, type);
    expect(value).toEqual({ inner: { id: 9007199254740993n, price: '5.10', rest: '[ 1.0 ]' } });
    expect(mapper.writeValueAsString(value, { type })).toBe(text);
  });

  it('puts an issue at the string, with the pointer leading into it', () => {
    const { error } = mapper.tryReadValue('[\n  "[1,\\n true]"]', t.array(t.embedded(t.array(t.int))));
    expect(error.issues).toMatchObject([{ pointer: '/0/1', line: 2, column: 3 }]);
  });

  it.each([
    ['[1,]', /trailing comma/i],
    ['{"a":1,"a":2}', /duplicate key/i],
  ])('names what is wrong with %s', (inner, reason) => {
    expect(() => mapper.readValue(JSON.stringify(inner), t.embedded(t.any), { duplicateKeys: 'fail' })).toThrow(reason);
  });
});
