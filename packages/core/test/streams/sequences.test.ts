import { t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import { describe, expect, it } from 'vitest';
import { chunksOf, drain, User } from './sources.ts';

const mapper = new ObjectMapper();
const pretty = (value) => JSON.stringify(value, null, 2);
const RS = '\x1e';

/** The records of a text, with each error in its place. It must be the same in one chunk as in many. */
async function read(text, options = {}, type = t.any) {
  const placeOf = (error) => {
    const { line, column } = error.issues?.[0] ?? error;
    return `${error.name} ${line}:${column}`;
  };
  const [whole, ...split] = await Promise.all(
    [text.length, 1, 7].map(async (size) => {
      const seen = [];
      const onError = (error) => void seen.push(placeOf(error));
      try {
        for await (const value of mapper.readValues(chunksOf(text, size), type, { ...options, onError }))
          seen.push(value);
      } catch (error) {
        seen.push(`thrown ${placeOf(error)}`);
      }
      return seen;
    }),
  );
  for (const outcome of split) expect(outcome).toEqual(whole);
  return whole;
}

describe('lone carriage returns', () => {
  it.each([
    ['{"a":1}\r{"a":2}\r', [{ a: 1 }, { a: 2 }]],
    ['\r1\r\r2\r\n3\n4\r5', [1, 2, 3, 4, 5]],
    ['1\r{"a":\r2\r"b\r3\r', [1, 'ParseError 2:6', 2, 'ParseError 4:1', 3]],
    ['{"a":\r1}\n2\n', [{ a: 1 }, 2]],
  ])('end lines, or are white space in a value: %j', async (text, expected) => {
    expect(await read(text)).toEqual(expected);
  });

  it('leave each record its position and its digits', async () => {
    const text = '{"a":1}\r{"a":5.10}\r{"a":true}\r\n{"a":2.50}\r{"a":3}\r';
    expect(await read(text, {}, t.object({ a: t.decimal }))).toEqual([
      { a: '1' },
      { a: '5.10' },
      'MappingError 3:6',
      { a: '2.50' },
      { a: '3' },
    ]);
  });
});

describe('values one after another', () => {
  it.each([
    ['{"a":1}{"a":2}', [{ a: 1 }, { a: 2 }]],
    ['1 2 3', [1, 2, 3]],
    ['"a""b"', ['a', 'b']],
    ['null\ttrue -1.5e3"}{"[]{}', [null, true, -1500, '}{', [], {}]],
    [`${pretty({ a: [1, { b: 2 }] })}\n${pretty({ a: 3 })}\n`, [{ a: [1, { b: 2 }] }, { a: 3 }]],
    [`1\n{}\n${pretty({ a: 1 })}${pretty([2])}"c"`, [1, {}, { a: 1 }, [2], 'c']],
    ['{ "a": 1\n, "b":\n2\n}', [{ a: 1, b: 2 }]],
  ])('are read: %j', async (text, expected) => {
    expect(await read(text)).toEqual(expected);
  });

  it('may start with an array, when told', async () => {
    expect(await read(`${pretty([1])}[2][3]`, { lines: true })).toEqual([[1], [2], [3]]);
  });

  it('may have comments and continued strings in JSON5', async () => {
    const text = "{a:1}/* } */{\n  b: 'x\\\r\ny', // ]\n}\n/* one\n two */\n'c' 0x10// end";
    expect(await read(text, { syntax: 'json5' })).toEqual([{ a: 1 }, { b: 'xy' }, 'c', 16]);
  });

  it('keep their digits, and have their own positions', async () => {
    const text = '{"a":1.10}{"a":[]}{\n  "a": 2.20\n}{\n  "a": null\n}';
    expect(await read(text, {}, t.object({ a: t.decimal }))).toEqual([
      { a: '1.10' },
      'MappingError 1:16',
      { a: '2.20' },
      'MappingError 4:8',
    ]);
  });

  it.each([
    [
      ['{"a":1}{', '"a":2}', '{"a":3}'],
      [1, 2, 3],
    ],
    [
      ['{\n  "a": 1\n}', '{\n  "a": 2\n}'],
      [1, 2],
    ],
    [
      ['{"a":1}\r', '{"a":2}\r'],
      [1, 2],
    ],
    [
      [`${RS}{"a":1}\n`, `${RS}{"a":2}\n`],
      [1, 2],
    ],
  ])('are given as they arrive: %j', async (chunks, expected) => {
    let pulls = 0;
    function* source() {
      while (pulls < chunks.length) yield chunks[pulls++];
    }
    const pullsAtEach = [];
    for await (const _ of mapper.readValues(source(), t.any)) pullsAtEach.push(pulls);
    expect(pullsAtEach).toEqual(expected);
  });

  it('are each held to the limits alone', async () => {
    const limits = { maxDocumentLength: 20, maxDepth: 2 };
    const long = { a: [1, { b: 'x'.repeat(20) }] };
    expect(await read('{"a":1}'.repeat(9), { limits })).toEqual(Array(9).fill({ a: 1 }));
    expect(await read(`${JSON.stringify(long)}{}[[[]]]{}`, { limits })).toEqual([
      'LimitError 1:1',
      {},
      'LimitError 1:43',
      {},
    ]);
    expect(await read(`${pretty(long)}\n{}`, { limits })).toEqual(['LimitError 1:1', {}]);
  });

  it.each([
    ['{"a":1}{"a":', [{ a: 1 }, 'thrown ParseError 1:13']],
    ['{}\n{\n  "a": [\n    1\n', [{}, 'thrown ParseError 5:1']],
  ])('end in an error if they are cut: %j', async (text, expected) => {
    expect(await read(text)).toEqual(expected);
  });

  it.each([
    ['{"a":1}{"a" 2}{"a":3}', [{ a: 1 }, 'ParseError 1:13', { a: 3 }]],
    ['{"a":x}{"a":2}', ['ParseError 1:6', { a: 2 }]],
    ['1 2 x 4\n', [1, 2, 'ParseError 1:5', 4]],
  ])('go on after a malformed one: %j', async (text, expected) => {
    expect(await read(text)).toEqual(expected);
  });
});

describe('a malformed record over several lines', () => {
  const record = pretty({ id: 1, kids: [{ id: 9 }, 'last'], name: 'a' });

  it.each([
    ['a bad word', record.replace('1', 'one'), '2:9'],
    ['a missing comma', record.replace('1,', '1'), '3:3'],
    ['a missing quote', record.replace('"id"', '"id'), '2:3'],
    ['a missing opening bracket', record.replace('[', ''), '8:3'],
    ['a missing closing bracket', record.replace(']', ''), '9:9'],
    ['a cut', record.slice(0, record.indexOf('"last"')).trimEnd(), '6:7'],
    ['no indentation', '{\n"id": 1,\n"kids": [\n9\n],\n"name": a\n}', '6:9'],
  ])('is one error, and none of its parts is a record: %s', async (_name, text, place) => {
    const seen = await read(`${text}\n${pretty({ id: 2 })}\n${pretty({ id: 3 })}\n`);
    expect(seen).toEqual([`ParseError ${place}`, { id: 2 }, { id: 3 }]);
  });
});

describe('a broken line of JSON Lines', () => {
  it.each([
    '{',
    '{"id":',
    '{"id":1,',
    '{"id":1,"tags":[',
    '{"id":1,"name":"a',
    '{"id":1}}',
    '{"id":1},',
    '{"id":1} and more',
    '{"id":1,"a":]{"id":9},"b":2}',
    '{"id":1}"a":{"id":9}}',
    '"name":"a"}',
    '1":"12","b":2}',
    '2024-05-01 12:00 started',
    '404 not found',
    '[INFO] {"id":9}',
    `{"id":1,"name":"a${RS}{}"}`,
  ])('is one error, and costs no other line: %s', async (line) => {
    for (const rest of ['{"id":2}\n', '{"id":2}\n{"id":3}\n{"id":4}', ' {"id":2}\n {"id":3}\n']) {
      const expected = rest
        .trim()
        .split('\n')
        .map((each) => JSON.parse(each));
      expect(await read(`{"id":0}\n${line}\n${rest}`)).toEqual([
        { id: 0 },
        expect.stringMatching(/^ParseError 2:/),
        ...expected,
      ]);
    }
  });

  it('does not take in a line that was written into its middle', async () => {
    expect(await read('{"id":1,\n{"id":2}\n"name":"a"}\n')).toEqual(['ParseError 1:9', { id: 2 }, 'ParseError 3:7']);
  });

  it('is reported without reading far ahead', async () => {
    let pulls = 0;
    function* source() {
      for (yield '{"tags":[\n'; ++pulls < 100; ) yield '{"id":1}\n';
    }
    const { error } = await drain(mapper.readValues(source(), User));
    expect([error.index, error.line, pulls]).toEqual([0, 1, 2]);
  });

  it('may be every line', async () => {
    const onError = () => void count++;
    let count = 0;
    expect(await drain(mapper.readValues('{"a":\n'.repeat(2000), User, { onError }))).toEqual({ values: [] });
    expect(count).toBe(2000);
  });
});

describe('record separators', () => {
  it.each([
    [`${RS}[1]\n${RS}${RS}${pretty({ a: 2 })}\n${RS}3\n`, [[1], { a: 2 }, 3]],
    [`${RS}{"a":"x${RS}{"a":2}\n`, ['ParseError 1:7', { a: 2 }]],
    [`${RS}{"a" [\n1\n]}\n${RS}"b"`, ['ParseError 1:7', 'b']],
    [`${RS}12${RS}34\n${RS}56`, ['ParseError 1:2', 34, 'thrown ParseError 2:2']],
  ])('part the records of a stream that starts with one: %j', async (text, expected) => {
    expect(await read(text)).toEqual(expected);
  });
});
