import { Readable } from 'node:stream';
import { JsonIdentityInfo, JsonProperty, t } from '@mapwright/annotations';
import { DefinitionError, MapperError, ObjectMapper } from '@mapwright/core';
import { snakeCase } from '@mapwright/naming';
import { describe, expect, it } from 'vitest';
import { all, chunksOf, User, user } from './sources.ts';

const mapper = new ObjectMapper();
const USERS = [user(1, 'Zoë'), user(2, '😀')];
const ARRAY = '[{"id":1,"name":"Zoë"},{"id":2,"name":"😀"}]';
const LINES = '{"id":1,"name":"Zoë"}\n{"id":2,"name":"😀"}\n';

describe.each([
  ['an array', ARRAY, {}],
  ['an array at a pointer', `{"page":{"n":[1],"users":${ARRAY}},"next":null}`, { at: '/page/users' }],
  ['JSON Lines', LINES, {}],
])('%s', (_name, text, options) => {
  const bytes = () => new TextEncoder().encode(text);

  function* refilled() {
    const buffer = new Uint8Array(3);
    for (const chunk of chunksOf(bytes(), 3)) {
      buffer.set(chunk);
      yield buffer.subarray(0, chunk.length);
    }
  }

  async function* later() {
    yield* chunksOf(text, 1);
  }

  it.each([
    ['a Node stream of bytes', () => Readable.from(chunksOf(bytes(), 5), { objectMode: false })],
    ['a Node stream of text', () => Readable.from(chunksOf(text, 5))],
    ['a web stream', () => new Response(text).body],
    ['a web stream that is not iterable', () => ({ getReader: () => new Response(text).body.getReader() })],
    ['an async iterable', later],
    ['an iterable with empty chunks', () => [...chunksOf(bytes(), 0, 1)]],
    ['an iterable that refills one buffer', refilled],
    ['ArrayBuffers', () => [...chunksOf(bytes(), 4)].map(({ buffer }) => buffer)],
    ['text and bytes in turn', () => [text.slice(0, 4), new TextEncoder().encode(text.slice(4, 9)), text.slice(9)]],
    ['one string', () => text],
    ['one Buffer', () => Buffer.from(text)],
    ['one ArrayBuffer', () => bytes().buffer],
  ])('is read from %s', async (_source, source) => {
    expect(await all(mapper.readValues(source(), User, options))).toStrictEqual(USERS);
  });
});

describe('the layout', () => {
  it.each([
    ['an array after white space', ' \r\n\t[1, 2]\n', {}, [1, 2]],
    ['an empty array', '[ ]', {}, []],
    ['no lines', '', {}, []],
    ['only blank lines', '\n \n', {}, []],
    ['lines with CRLF, blank ones and no last break', '\r\n1\r\n\r\n \n"a"\r\nnull', {}, [1, 'a', null]],
    ['arrays on lines, when told', '[1]\n[2]\n', { lines: true }, [[1], [2]]],
    ['a pointer through an array', '[[0],{"a":[1]},[2]]', { at: '/1/a' }, [1]],
    ['a pointer with escapes', '{"a":[0],"a\\/b":{"~":[1]}}', { at: '/a~1b/~0' }, [1]],
    ['a pointer past a look-alike', '{"x":{"a":[0]},"y":"\\"a\\":[0]","a":[1]}', { at: '/a' }, [1]],
    ['a pointer into each line', '{"a":1}\n{"a":[2]}', { at: '/a', lines: true }, [1, [2]]],
    ['a line separator inside a string', '"a\u2028b"\n', {}, ['a\u2028b']],
  ])('may be %s', async (_name, text, options, expected) => {
    for (const size of [1, 999])
      expect(await all(mapper.readValues(chunksOf(text, size), t.any, options))).toEqual(expected);
  });

  it('is not mistaken where the text between two records also stands inside one', async () => {
    const leaf = { id: 1 };
    const records = [leaf, leaf, { id: 2, kids: [leaf, leaf] }, { other: 3 }, leaf, { id: '},{"id":' }, leaf, leaf];
    const text = JSON.stringify({ records, more: [leaf, leaf] });
    for (let size = 1; size <= text.length; size++)
      expect(await all(mapper.readValues(chunksOf(text, size), t.any, { at: '/records' }))).toEqual(records);
  });

  it('may have records and chunks of any size', async () => {
    const records = ['é\\"'.repeat(100_000), 'a', { list: Array(50_000).fill('"') }];
    const bytes = Buffer.from(JSON.stringify(records));
    for (const size of [1000, bytes.length])
      expect(await all(mapper.readValues(chunksOf(bytes, size), t.any))).toEqual(records);
  });
});

describe('JSON5', () => {
  it.each([
    ['comments around an array', '/* [ */ // {\n[1, /* , ] */ 2 // ]\n,] // ]', {}, [1, 2]],
    ['comments of slashes and stars', '[/*/ ] **/1,/***/2//*\n]', {}, [1, 2]],
    ['a comment that a line separator ends', '[1 // ]\u2028,2]', {}, [1, 2]],
    ['a comment that looks like a boundary', '[{a:1},{a:2} // },{a:3}\n,{a:4}]', {}, [{ a: 1 }, { a: 2 }, { a: 4 }]],
    ['single quotes', `['",]', '\\'', "'//"]`, {}, ['",]', "'", "'//"]],
    ['bare keys on the way', "{x:[+1,],/*:*/'a':{b:[0x10]},}", { at: '/a/b' }, [16]],
    ['lines with comments', '{a:1} // one\n// none\n{a:2,}', {}, [{ a: 1 }, { a: 2 }]],
    ['lines after comments', '// [\n/* [\n */ {a:1}\n2', {}, [{ a: 1 }, 2]],
    ['lines that start with a comment, when told', '// head\n1', { lines: true }, [1]],
  ])('allows %s', async (_name, text, options, expected) => {
    const json5 = mapper.with({ syntax: 'json5' });
    for (const size of [1, 999])
      expect(await all(json5.readValues(chunksOf(text, size), t.any, options))).toEqual(expected);
  });
});

describe.each([
  ['an array', (records) => `[${records.join(',')}]`, {}],
  ['an array at a pointer', (records) => `{"a":[ ${records.join(' , ')} ]}`, { at: '/a' }],
  ['lines', (records) => records.join('\r\n'), { lines: true }],
])('a record in %s', (_name, spell, layout) => {
  /** The record comes four times, since the first and the last of a chunk are found in another way than the rest. */
  async function read(record, type, options = {}) {
    const values = await all(mapper.readValues(spell(Array(4).fill(record)), type, { ...layout, ...options }));
    expect(values).toEqual(Array(4).fill(values[0]));
    return values[0];
  }

  it.each([
    ['t.bigint', '18446744073709551617', t.bigint, 18446744073709551617n],
    ['t.decimal', '5.10', t.decimal, '5.10'],
    ['t.any', '9007199254740993', t.any, 9007199254740993n],
    ['t.raw', '{ "b": [1.0, "\\u0041"] }', t.raw, '{ "b": [1.0, "\\u0041"] }'],
  ])('keeps every character of %s', async (_type, text, type, expected) => {
    expect(await read(text, type)).toBe(expected);
    expect(await read(`{"a":${text}}`, t.object({ a: type }))).toEqual({ a: expected });
  });

  it('is refused if a number would lose digits', async () => {
    await expect(read('{"a":9007199254740993}', t.object({ a: Number }))).rejects.toThrow(/t\.bigint/);
  });

  it("keeps the order of a map's keys", async () => {
    expect([...(await read('{"2":0,"1":0}', t.map(t.int, t.int))).keys()]).toEqual([2, 1]);
  });

  it('is the document that the options apply to', async () => {
    const type = t.object({ userId: t.int, note: t.optional(String) });
    expect(await read('{"user_id":"1"}', type, { naming: snakeCase, coercion: 'lenient' })).toEqual({ userId: 1 });
    expect(await read('{"userId":1,"note":"a"}', type, { except: ['note'] })).toEqual({ userId: 1 });
    expect(await read('{"User":{"id":1}}', User, { wrapRoot: true })).toStrictEqual(user(1));
  });

  it('has object ids of its own', async () => {
    @JsonIdentityInfo({ property: 'id', generator: 'property' })
    class Link {
      @JsonProperty(t.int) id!: number;
      @JsonProperty(() => Link) next!: object;
    }
    const link = await read('{"id":1,"next":1}', Link);
    expect(link.next).toBe(link);
  });
});

describe('a mistake in the call', () => {
  it.each([{ lines: 'yes' }, { onError: 'skip' }, { signal: new AbortController() }, { line: true }])(
    'is thrown at once: %o',
    (options) => {
      expect(() => mapper.readValues('[]', User, options)).toThrow(DefinitionError);
      expect(() => mapper.writeValues([], options)).toThrow(DefinitionError);
    },
  );

  it('is thrown at once for a wrong model', () => {
    expect(() => mapper.readValues('[]', t.map(User, String))).toThrow(DefinitionError);
  });

  it.each([null, undefined, 1, new Response('[]')])('is thrown at once for a source like %s', (source) => {
    expect(() => mapper.readValues(source, User)).toThrow(MapperError);
  });

  it('is thrown for chunks that are neither text nor bytes', async () => {
    await expect(all(mapper.readValues([{ id: 1 }], User))).rejects.toThrow(/a string or bytes/);
  });
});
