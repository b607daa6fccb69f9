import { t } from '@mapwright/annotations';
import { LimitError, ParseError } from '@mapwright/core';
import { describe, expect, it } from 'vitest';
import { all, mapper } from './reading.ts';

const Row = t.object({ id: t.int });

/** A text whole, and in chunks of some sizes, as characters and as bytes. */
function chunkings(text) {
  const cut = (whole, size) =>
    Array.from({ length: Math.ceil(whole.length / size) }, (_, index) => whole.slice(index * size, (index + 1) * size));
  return [text, ...[1, 2, 3, 7, 16].flatMap((size) => [cut(text, size), cut(new TextEncoder().encode(text), size)])];
}

async function withErrors(source, type, options = {}) {
  const errors = [];
  const onError = (error, index) => {
    const { line, column } = error.issues?.[0] ?? error;
    errors.push(`${index} ${error.name} ${line}:${column}`);
  };
  return { values: await all(mapper.readValues(source, type, { ...options, onError })), errors };
}

const written = async (values, options = undefined) => (await all(mapper.writeValues(values, options))).join('');

describe('readValues', () => {
  it.each(['\n', '\r\n', '\r'])(
    'gives each document with content, for any chunks and lines that end in %j',
    async (end) => {
      const yaml = [
        '\uFEFF# head\na: é\n---\n---\n# nothing\n--- |\n  ---\n  x\n... # end',
        '%YAML 1.2\n%TAG !y! tag:yaml.org,2002:\n--- !y!str 1\n...\n[2]\n\uFEFF---\n---x\n\uFEFF# next\n--- null\n---\n',
      ].join('\n');
      for (const source of chunkings(yaml.replaceAll('\n', end))) {
        expect(await all(mapper.readValues(source, t.any))).toEqual([{ a: 'é' }, '---\nx\n', '1', [2], '---x', null]);
      }
    },
  );

  it('gives a document as soon as a marker ends it', async () => {
    async function* source() {
      yield 'id: 1\n---\nid: 2\n...\n';
      throw new Error('pulled too far');
    }
    const rows = mapper.readValues(source(), Row);
    expect([(await rows.next()).value, (await rows.next()).value]).toEqual([{ id: 1 }, { id: 2 }]);
  });

  it('skips bad documents, and counts lines from the start of the stream', async () => {
    const yaml = 'id: &a 1\r\n---\r\nid: x\r\n---\r\nid: "open\r\n---\r\nid: *a\r\n--- {id: 5}\r\n';
    for (const source of chunkings(yaml)) {
      expect(await withErrors(source, Row)).toEqual({
        values: [{ id: 1 }, { id: 5 }],
        errors: ['1 MappingError 3:5', '2 ParseError 6:1', '3 ParseError 7:5'],
      });
    }
  });

  it('throws for a stream that is cut inside a value', async () => {
    await expect(withErrors('id: 1\n---\n{id: ', Row)).rejects.toThrow(ParseError);
  });

  it('bounds each document, and goes on after one that is too long', async () => {
    const long = 'x'.repeat(40);
    const yaml = `id: 1\n--- ${long}\n---\nid: 2\n---\n${'a: 1\n'.repeat(9)}--- ${long}\n--- {id: 3}\n---\n${long}--- \n`;
    for (const source of chunkings(yaml)) {
      expect(await withErrors(source, Row, { limits: { maxDocumentLength: 20 } })).toEqual({
        values: [{ id: 1 }, { id: 2 }, { id: 3 }],
        errors: ['1 LimitError 2:1', '3 LimitError 5:1', '4 LimitError 15:1', '6 LimitError 17:1'],
      });
    }
  });

  it.each(['x', '- x\n', '# x\n'])('stops a document of endless %j', async (chunk) => {
    function* endless() {
      while (true) yield chunk;
    }
    const values = mapper.readValues(endless(), t.any, { limits: { maxDocumentLength: 1000 } });
    await expect(all(values)).rejects.toThrow(LimitError);
  });

  it("gives a sequence's items under at or lines: false", async () => {
    const yaml = 'base: &b {id: 1}\nrows:\n  - *b\n  - id: x\n---\nrows: [{id: 3}]\n';
    expect(await withErrors(yaml, Row, { at: '/rows' })).toEqual({
      values: [{ id: 1 }, { id: 3 }],
      errors: ['1 MappingError 4:9'],
    });
    expect(await all(mapper.readValues('- 1\n- 2', t.int, { lines: false }))).toEqual([1, 2]);
    expect(await all(mapper.readValues('id: 1\n---\nid: 2', t.int, { lines: true, at: '/id' }))).toEqual([1, 2]);
    await expect(withErrors(yaml, Row, { at: '/none' })).rejects.toThrow(/nothing there/);
    await expect(withErrors(yaml, Row, { at: '/base' })).rejects.toThrow(/expected an array/);
  });
});

describe('writeValues', () => {
  const values = [{ id: 1 }, 'a\n---\n\n', null, '---', []];

  it('writes a document for each value', async () => {
    expect(await written([{ id: 1 }, { id: 2 }])).toBe('---\nid: 1\n---\nid: 2\n');
    expect(await written([])).toBe('');
  });

  it('writes a sequence under at or lines: false', async () => {
    expect(await written([{ id: 1 }, 2], { at: '/a/b' })).toBe('a:\n  b:\n    - id: 1\n    - 2\n');
    expect([await written([], { at: '/a' }), await written([], { lines: false })]).toEqual(['a: []\n', '[]\n']);
  });

  it.each([{}, { lines: true }, { lines: false }, { at: '/a/no' }])(
    'writes what reads back under %j',
    async (options) => {
      expect(await all(mapper.readValues(await written(values, options), t.any, options))).toEqual(values);
    },
  );
});
