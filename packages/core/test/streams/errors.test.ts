import { t } from '@mapwright/annotations';
import { DefinitionError, LimitError, MappingError, ObjectMapper, ParseError } from '@mapwright/core';
import { describe, expect, it } from 'vitest';
import { chunksOf, drain, settle, User, user } from './sources.ts';

const mapper = new ObjectMapper();

/** What comes of a document, which must be the same in one chunk as in many. */
async function read(document, type, options = {}) {
  const [whole, ...split] = await Promise.all(
    [document.length, 1, 7].map((size) => drain(mapper.readValues(chunksOf(document, size), type, options))),
  );
  for (const outcome of split) expect(outcome).toEqual(whole);
  return whole;
}

/** The same with `onError`, whose errors are listed by class and index. */
async function readSkipping(document, type, options = {}) {
  const lists = [[], []];
  const [whole, split] = await Promise.all(
    [document.length, 1].map((size, turn) => {
      const onError = (error, index) => void lists[turn].push(`${error.name} ${index} ${error.index}`);
      return drain(mapper.readValues(chunksOf(document, size), type, { ...options, onError }));
    }),
  );
  expect([split, lists[1]]).toEqual([whole, lists[0]]);
  return { ...whole, skipped: lists[0] };
}

describe('a record that does not fit', () => {
  it.each([
    ['an array', '[{"id":1},\r\n {"id":2},  {"id":"x"},{"id":4}]', {}, '/2/id', 2, 19],
    ['an array at a pointer', '{"a":[{"id":1},{"id":2},{\n"id":"x"},{"id":4}]}', { at: '/a' }, '/a/2/id', 2, 6],
    ['lines', '\n{"id":1}\n\n{"id":2}\r\n {"id":"x"}\n', {}, '/2/id', 5, 8],
    [
      'lines with a pointer',
      '{"a":{"id":1}}\n{"a":{"id":2}}\n{"a":{"id":"x"}}',
      { at: '/a', lines: true },
      '/2/a/id',
      3,
      12,
    ],
  ])('has its index, pointer and position in %s', async (_name, text, options, pointer, line, column) => {
    const { values, error } = await read(text, User, options);
    expect(values).toStrictEqual([user(1), user(2)]);
    expect(error).toBeInstanceOf(MappingError);
    expect(error).toMatchObject({ index: 2, issues: [{ code: 'wrong-type', pointer, line, column }] });
    expect(error.message).toMatch(`Record 2: At ${pointer} (User.id, line ${line}, column ${column})`);
  });

  it('has its position far into the stream', async () => {
    const text = `[${'{"id":1},\r\n'.repeat(20_000)}${'{"id":1},'.repeat(20_000)}{"id":null},{"id":1}]`;
    const { error } = await drain(mapper.readValues(text, User));
    expect(error).toMatchObject({ index: 40_000, issues: [{ line: 20_001, column: 180_007 }] });
  });
});

describe('malformed text', () => {
  it.each([
    ['[1,\n{"a" 2}]', {}, 1, "Record 1: Expected ':', found '2' at line 2, column 6"],
    ['[1,2 3]', {}, 1, "Record 1: Expected the end of the record, found '3' at line 1, column 6"],
    ['[1,,2]', {}, 1, 'Record 1: Expected a value, found the end of the record at line 1, column 4'],
    ['[1,2}', {}, 1, "Record 1: Expected ',' or ']', found '}' at line 1, column 5"],
    ['1\n{"a":\n2\n', {}, 1, 'Record 1: Expected a value, found the end of the record at line 2, column 6'],
    ['[1,\n]', {}, undefined, 'A trailing comma at line 1, column 3'],
    ['[1] x', {}, undefined, "Expected the end of the input, found 'x' at line 1, column 5"],
    ['[1]\n[2]', {}, undefined, 'A second array at line 2, column 1; lines: true would'],
    ['{"a":[1],"b":tru}', { at: '/a' }, undefined, "Expected a value, found 't' at line 1, column 14"],
    ['{"a":[1],"b":0,"b":0}', { at: '/a', duplicateKeys: 'fail' }, undefined, 'A duplicate key at line 1, column 16'],
    ['1\n\0\n2\n', {}, 1, 'Record 1: Expected a value, found U+0000 at line 2, column 1'],
  ])('is refused after the records before it: %j', async (text, options, index, message) => {
    const { values, error } = await read(text, t.any, options);
    expect(error).toBeInstanceOf(ParseError);
    expect([values, error.index, error.message.slice(0, message.length)]).toEqual([[1], index, message]);
  });

  it.each([
    ['UTF-8', Buffer.concat([Buffer.from('[1,\n"é'), Buffer.of(0xff, 0x22, 0x5d)])],
    ['UTF-8', Buffer.from('\ufeff[1,\n"éé').subarray(0, -1)],
    ['UTF-16LE', Buffer.from('\ufeff[1,\n"é\udc00"]', 'utf16le')],
    ['UTF-16BE', Buffer.from('[1,\n"é"', 'utf16le').swap16().subarray(0, -1)],
  ])('is refused where it stops being %s', async (encoding, bytes) => {
    const { values, error } = await readSkipping(bytes, t.any);
    expect([values, error.message]).toEqual([[1], expect.stringContaining(`not valid ${encoding}`)]);
    expect(error).toMatchObject({ index: 1, line: 2, column: 3 });
  });

  it.each(['utf8', 'utf16le'])('may have only one byte-order mark in %s', async (encoding) => {
    expect((await read(Buffer.from('\ufeff\ufeff[1]', encoding), t.any)).error).toBeInstanceOf(ParseError);
  });
});

describe('a pointer that leads to no one array', () => {
  it.each([
    ['{"b":[1]}', '/a', 'missing'],
    ['{"a":1}', '/a/b', 'missing'],
    ['[[1]]', '/00', 'missing'],
    ['{"a":{"b":1}}', '/a', 'wrong-type'],
    ['{"a":null}', '/a', 'wrong-type'],
    ['{"a":1}', '', 'wrong-type'],
    ['{"a":[],"a":[]}', '/a', 'duplicate'],
    ['{"a":{"b":[]},"a":{}}', '/a/b', 'duplicate'],
  ])("is an error, and no record's: %s at %j", async (text, at, code) => {
    const { error } = await readSkipping(text, t.any, { at, lines: false });
    expect([error.index, error.issues]).toMatchObject([undefined, [{ code, pointer: at }]]);
  });
});

describe('a cut stream', () => {
  it.each([
    ['[{"id":1}, {"id":2,"name":"]"}]', {}],
    ['{"a":[{"id":1}],"b":{"c":[true,"}"]}}', { at: '/a' }],
  ])('is an error wherever %s is cut, even with onError', async (text, options) => {
    for (let length = 0; length < text.length; length++) {
      const { error, skipped } = await readSkipping(text.slice(0, length), User, { ...options, lines: false });
      expect([error?.name, skipped]).toEqual(['ParseError', []]);
    }
  });

  it('gives no record that may have gone on, and says where that starts', async () => {
    const { values, error } = await read('[1,\n23', t.int);
    expect([values, error]).toMatchObject([[1], { index: 1, line: 2, column: 3 }]);
    expect(error.message).toMatch('the last record starts at line 1, column 4');
  });

  it('is an error inside the last line, even with onError', async () => {
    const { values, error, skipped } = await readSkipping('{"id":1}\n{"id":', User);
    expect([values, skipped, error]).toMatchObject([[{ id: 1 }], [], { name: 'ParseError', index: 1, line: 2 }]);
  });

  it("ends with the source's own error, unchanged", async () => {
    const reset = new Error('connection reset');
    async function* source() {
      yield '1\n2';
      throw reset;
    }
    const { values, error } = await drain(mapper.readValues(source(), t.int, { onError: () => {} }));
    expect([values, error === reset, reset.message]).toEqual([[1], true, 'connection reset']);
  });
});

describe('onError', () => {
  const records = ['{"id":0}', '{"id":"x"}', '{"id":2}', '{"id":3,}', '{"id":4,"a":[[]]}', '{"id":5}', '{}'];

  it.each([`[${records}]`, records.join('\n')])('gets each bad record, which is skipped', async (text) => {
    expect(await readSkipping(text, User, { limits: { maxDepth: 2 }, duplicateKeys: 'fail' })).toEqual({
      values: [user(0), user(2), user(5)],
      skipped: ['MappingError 1 1', 'ParseError 3 3', 'LimitError 4 4', 'MappingError 6 6'],
    });
  });

  it('gets a line whose comment is never closed', async () => {
    const outcome = await readSkipping('1\n/* a\n2\n', t.int, { syntax: 'json5' });
    expect(outcome).toEqual({ values: [1, 2], skipped: ['ParseError 1 1'] });
  });

  it('is waited for', async () => {
    const events = [];
    const onError = () => settle().then(() => void events.push('handled'));
    for await (const value of mapper.readValues('["x",1]', t.int, { onError })) events.push(value);
    expect(events).toEqual(['handled', 1]);
  });

  it('ends the stream by throwing', async () => {
    const onError = () => Promise.reject(new RangeError('too many'));
    expect(await read('[1,"x",2]', t.int, { onError })).toEqual({ values: [1], error: new RangeError('too many') });
  });

  it('does not get a mistake in the model', async () => {
    const type = t.codec(t.int, { read: () => mapper.with({ nonsense: 1 }), write: Number });
    const { error, skipped } = await readSkipping('[1]', type);
    expect([error instanceof DefinitionError, skipped]).toEqual([true, []]);
  });
});

describe('limits', () => {
  const limits = { maxDocumentLength: 10, maxDepth: 1, maxNumberLength: 3, maxIssues: 2 };

  it.each([
    ['an array', (records) => `[${records}]`, {}],
    ['an array at a pointer', (records) => `{"a":[${records}]}`, { at: '/a', limits: { ...limits, maxDepth: 2 } }],
    ['lines', (records) => `${'\n'.repeat(20)}${records.join('\n')}`, {}],
  ])('hold for each record of %s alone', async (_name, spell, options) => {
    const fitting = Array(30).fill('{"a":"12"}');
    const text = spell([...fitting, '{"a":"123"}', '[[[]]]', '1234', ...fitting]);
    const { values, error, skipped } = await readSkipping(text, t.any, { limits, ...options });
    expect([values.length, error]).toEqual([60, undefined]);
    expect(skipped).toEqual(['LimitError 30 30', 'LimitError 31 31', 'LimitError 32 32']);
  });

  it('count issues for each record', async () => {
    const counts = [];
    const onError = ({ issues }) => void counts.push(issues.length);
    await drain(mapper.readValues('[[1,2,3],[1,2,3]]', t.array(String), { limits, onError }));
    expect(counts).toEqual([2, 2]);
  });

  it.each([
    ['[1,"', {}, 1, 4],
    ['1\n"', {}, 1, 1],
    ['{"b":"', { at: '/a' }, undefined, 6],
  ])('stop a value that never ends, after %j', async (start, options, index, column) => {
    let pulls = 0;
    function* source() {
      for (yield start; ++pulls < 100; ) yield 'aaaa';
    }
    const { error } = await drain(mapper.readValues(source(), t.any, { limits, ...options }));
    expect([pulls, error.limit, error.index, error.column]).toEqual([3, 'maxDocumentLength', index, column]);
  });

  it('allow a long list outside the records', async () => {
    const outcome = await read(`{"b":[${Array(99).fill(0)}],"a":[1]}`, t.int, {
      at: '/a',
      limits: { maxDocumentLength: 5 },
    });
    expect(outcome).toEqual({ values: [1] });
  });

  it.each([
    ['in a property that is skipped', `[{"id":1},{"id":1,"b":${'['.repeat(600)}${']'.repeat(600)}},{"id":1}]`, {}],
    ['outside the records', `{"b":${'['.repeat(500)}${']'.repeat(500)},"a":[]}`, { at: '/a' }],
  ])('hold the depth %s', async (_name, text, options) => {
    expect((await read(text, User, options)).error).toMatchObject({ name: 'LimitError', limit: 'maxDepth' });
  });

  it('are no reason for a RangeError when they are lifted', async () => {
    const options = { at: '/a', limits: { maxDepth: 1e9 } };
    const { error } = await drain(mapper.readValues(chunksOf('['.repeat(100_000), 100), t.any, options));
    expect(error).toBeInstanceOf(LimitError);
  });
});
