import { t } from '@mapwright/annotations';
import { ObjectMapper, ParseError } from '@mapwright/core';
import { describe, expect, it } from 'vitest';

const mapper = new ObjectMapper();
const errorOf = (text, type = t.any) => mapper.tryReadValue(text, type).error;

describe('malformed JSON', () => {
  it.each([
    ['', 'Expected a value, found the end of the input at line 1, column 1'],
    ['<html>', "Expected a value, found '<' at line 1, column 1"],
    ['[1 2]', "Expected ',' or ']', found '2' at line 1, column 4"],
    ['{"a":1]', "Expected ',' or '}', found ']' at line 1, column 7"],
    ['{"a" 1}', "Expected ':', found '1' at line 1, column 6"],
    ['[1,,2]', "Expected a value, found ',' at line 1, column 4"],
    ['{}\n{}', "Expected the end of the input, found '{' at line 2, column 1"],
    ['{“a”:1}', 'Expected a property name in double quotes, found U+201C at line 1, column 2'],
    ['[😀]', 'Expected a value, found U+1F600 at line 1, column 2'],
    ['[01]', 'A number with a leading zero at line 1, column 2'],
    ['[1e]', "Expected a digit, found ']' at line 1, column 4"],
    ['["secret', 'A string that is never closed at line 1, column 2'],
    ['"a\nb"', 'A line break or control character inside a string at line 1, column 3; escape it, as in \\n'],
    ['"C:\\dir"', 'An invalid escape at line 1, column 4; write a backslash as \\\\'],
  ])('%j is explained', (text, message) => {
    expect(errorOf(text)).toBeInstanceOf(ParseError);
    expect(errorOf(text).message).toBe(message);
  });

  it('is refused in a property that is skipped', () => {
    expect(errorOf('{"skipped":[1 2]}', t.object({}))).toMatchObject({ name: 'ParseError', column: 15 });
  });
});

describe('JSON5 in strict mode', () => {
  it.each([
    ['// note\n1', 'A comment', 1],
    ['[1] // note', 'A comment', 5],
    ['[1 /* note */]', 'A comment', 4],
    ['{/* note */}', 'A comment', 2],
    ['{"a"/**/:1}', 'A comment', 5],
    ['[1,\n]', 'A trailing comma', 3],
    ['{"a":1, }', 'A trailing comma', 7],
    ['{a:1}', 'A property name without quotes', 2],
    ["{'a':1}", 'A string in single quotes', 2],
    ["['a']", 'A string in single quotes', 2],
    ['[0xFF]', 'A hexadecimal number', 2],
    ['[.5]', 'A number that JSON cannot spell', 2],
  ])('%j is named, with the option that allows it', (text, name, column) => {
    expect(errorOf(text).message).toBe(`${name} at line 1, column ${column}; syntax: 'json5' would allow it`);
    expect(mapper.tryReadValue(text, t.any, { syntax: 'json5' }).ok).toBe(true);
  });

  it.each(['NaN', '-Infinity'])('is suggested for %s with the types that take it', (text) => {
    expect(errorOf(text).message).toMatch(/JSON cannot spell.*syntax: 'json5' would allow it for t\.double or t\.any$/);
    for (const type of [t.double, t.any]) expect(mapper.readValue(text, type, { syntax: 'json5' })).toBe(Number(text));
  });

  it.each(["[1 'a']", '[1.5.5]', '{"a" +1}', '[,]'])('is not suggested for %j, which is no JSON5 either', (text) => {
    expect(errorOf(text).message).not.toContain('json5');
  });
});

describe.each([
  ['a syntax error', '?', (error) => error],
  ['an issue', '1', (error) => error.issues[0]],
])('the position of %s', (_what, culprit, located) => {
  const positionAfter = (before) => located(errorOf(`${before}${culprit}]`, t.array(String)));

  it.each(['\n', '\r\n', '\r'])('counts %j as one line break', (end) => {
    expect(positionAfter(`[${end}"a",${end}${end}\t `)).toMatchObject({ line: 4, column: 3 });
  });

  it('counts columns in UTF-16 code units', () => {
    expect(positionAfter('["é😀",')).toMatchObject({ line: 1, column: 8 });
  });

  it('counts neither a byte-order mark nor an escaped line break', () => {
    expect(positionAfter('\ufeff["\\n",')).toMatchObject({ line: 1, column: 7 });
  });
});

describe('the positions of several issues', () => {
  it('are right when the document has another order than the model', () => {
    const type = t.object({ a: t.int, b: t.int, c: t.object({ d: t.int }) });
    const { issues } = errorOf('{\n "c": {},\n  "b": [],\n   "a": null}', type);
    expect(Object.fromEntries(issues.map(({ pointer, line, column }) => [pointer, [line, column]]))).toEqual({
      '/a': [4, 9],
      '/b': [3, 8],
      '/c/d': [2, 7],
    });
  });
});
