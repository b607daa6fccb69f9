import { JsonProperty, t } from '@mapwright/annotations';
import { DefinitionError, LimitError, MappingError, ObjectMapper, ParseError } from '@mapwright/core';
import { snakeCase } from '@mapwright/naming';
import { describe, expect, it } from 'vitest';
import { issuesOf, mistakesOf } from '../../../../testing/failures.ts';

const mapper = new ObjectMapper();

class Note {
  @JsonProperty(String) bodyText = 'é😀';
}
class Untyped {
  @JsonProperty(Object) value;
}

describe('tryReadValue', () => {
  it('returns the value', () => {
    expect(mapper.tryReadValue('{}', Note)).toStrictEqual({ ok: true, value: new Note() });
  });

  it.each([
    ['{', ParseError],
    ['', ParseError],
    ['{"bodyText":1}', MappingError],
    ['{"a":[[[]]]}', LimitError],
  ])('returns what is wrong with %j', (text, type) => {
    expect(mapper.tryReadValue(text, Note, { limits: { maxDepth: 2 } })).toEqual({
      ok: false,
      error: expect.any(type),
    });
  });

  it('throws a mistake in the model, which says nothing of the input', () => {
    expect(() => mapper.tryReadValue('{}', Untyped)).toThrow(DefinitionError);
  });

  it.each([[undefined], [null], [5], [{}]])('takes %o for no text, without a TypeError', (input) => {
    expect(() => mapper.readValue(input, Note)).toThrow(/string|text|bytes/);
    expect(() => mapper.readValue(input, Note)).not.toThrow(TypeError);
  });
});

describe('bytes', () => {
  it('are written as UTF-8 with no byte-order mark, and read back', () => {
    const bytes = mapper.writeValueAsBytes(new Note());
    expect(bytes).toStrictEqual(new TextEncoder().encode('{"bodyText":"é😀"}'));
    expect(mapper.readValue(bytes, Note)).toStrictEqual(new Note());
  });
});

describe('readTree', () => {
  it('reads plain values, with the options of the call', () => {
    expect(mapper.readTree('{a: [9007199254740993]}', { syntax: 'json5' })).toStrictEqual({ a: [9007199254740993n] });
  });
});

describe('readerFor and writerFor', () => {
  it('keep their type and options, and work apart from their object', () => {
    const { readValue, tryReadValue } = mapper.readerFor(t.array(Note), { naming: snakeCase });
    const { writeValueAsString, writeValueAsBytes } = mapper.writerFor(t.array(Note), { naming: snakeCase });
    const text = '[{"body_text":"a"}]';
    expect([text, text].map(readValue).map(writeValueAsString)).toEqual([text, text]);
    expect(tryReadValue(writeValueAsBytes([{ bodyText: 'b', more: 1 }]))).toEqual({
      ok: true,
      value: [{ bodyText: 'b' }],
    });
  });

  it('carry nothing from one call to the next', () => {
    const reader = mapper.readerFor(Note);
    for (const _ of [1, 2])
      expect(issuesOf(() => reader.readValue('{"bodyText":1}'))).toEqual(['wrong-type /bodyText']);
    expect(reader.readValue('{}')).toStrictEqual(new Note());
  });

  it('report a mistake in the model at once, however deep it is', () => {
    const type = t.object({ rarely: t.optional(t.array(Untyped)) });
    expect(mistakesOf(() => mapper.readerFor(type))).toHaveLength(1);
    expect(mistakesOf(() => mapper.writerFor(type))).toHaveLength(1);
  });

  it('resolve the plan once', () => {
    const names = [];
    const reader = mapper.readerFor(Note, { naming: (name) => names.push(name) && name });
    names.length = 0;
    reader.readValue('{}');
    expect(names).toEqual([]);
  });
});

describe('a mapper', () => {
  it('may be called from user code that it is running', () => {
    const nested = t.codec(String, {
      read: (text) => mapper.readValue(text, t.array(t.decimal)),
      write: (value) => mapper.writeValueAsString(value, { type: t.array(t.decimal) }),
    });
    const type = t.tuple(nested, t.decimal);
    expect(mapper.writeValueAsString(mapper.readValue('["[1.0]",2.00]', type), { type })).toBe('["[1.0]",2.00]');
  });
});
