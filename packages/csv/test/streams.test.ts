import { t } from '@mapwright/annotations';
import { describe, expect, it } from 'vitest';
import { chunksOf, collect, lines, mapper } from './models.ts';

const Row = t.object({ id: t.int, note: String });

describe('reading a stream', () => {
  it('skips each bad row, with its line, and loses none of the others', async () => {
    const text = 'Notes\r\nid,note\r\n1,"a\r\nb"\r\nx,c\r\n3\r\n4,"open\r\n5,"e"\r\n\r\n6,f,g\r\n7,h';
    for (const size of [1, 2, 5, 100]) {
      const errors = [];
      const onError = (error, index) => void errors.push([index, error.name, (error.issues?.[0] ?? error).line]);
      const rows = await collect(mapper.readValues(chunksOf(text, size), Row, { onError }));
      expect(rows.map(({ id }) => id)).toEqual([1, 5, 7]);
      expect(errors).toEqual([
        [1, 'MappingError', 5],
        [2, 'ParseError', 6],
        [3, 'ParseError', 7],
        [5, 'ParseError', 10],
      ]);
    }
  });

  it('does not skip a quote that is never closed, since the file may be cut', async () => {
    const rows = mapper.readValues('id,note\n1,a\n2,"b\n3,c\n', Row, { onError() {} });
    expect((await rows.next()).value).toEqual({ id: 1, note: 'a' });
    await expect(rows.next()).rejects.toThrow(/never closed at line 3, column 3/);
  });

  it('gives a row as soon as its line has ended', async () => {
    let pulled = 0;
    async function* source() {
      for (yield 'id;note\n'; ; ) yield `${++pulled};a\n`;
    }
    for await (const { id } of mapper.readValues(source(), Row)) {
      expect(pulled).toBe(id);
      if (id === 3) break;
    }
  });

  it.each(['id,note\n1,"', ''])('holds the length limit for each row, after %j', async (start) => {
    const limits = { maxDocumentLength: 10_000 };
    expect(await collect(mapper.readValues(`id,note\n${'1,a\n'.repeat(5000)}`, Row, { limits }))).toHaveLength(5000);
    function* endless() {
      for (yield start; ; ) yield 'x'.repeat(100);
    }
    await expect(collect(mapper.readValues(endless(), Row, { limits }))).rejects.toMatchObject({
      limit: 'maxDocumentLength',
    });
  });

  it.each(['', '\n\n', 'id,note'])('gives nothing for %j', async (text) => {
    expect([await collect(mapper.readValues(text, Row)), mapper.readValue(text, t.array(Row))]).toEqual([[], []]);
  });
});

describe('writing a stream', () => {
  const written = async (rows, options) => (await collect(mapper.writeValues(rows, options))).join('');

  it('writes the header once, even with no rows', async () => {
    expect(
      await written(
        [
          { id: 1, note: 'a' },
          { id: 2, note: '' },
        ],
        { type: Row },
      ),
    ).toBe(lines('id,note', '1,a', '2,""'));
    expect(await written([], { type: Row })).toBe(lines('id,note'));
  });

  it('refuses a value that the first record has no column for', async () => {
    const errors = [];
    const onError = ({ message }) => void errors.push(message);
    const rows = [{ z: null }, { a: 1, b: null }, { b: 2 }, { a: 3, c: 4 }, { a: 5, c: null }];
    expect(await written(rows, { onError })).toBe(lines('a,b', '1,', ',2', '5,'));
    expect(errors).toEqual([
      expect.stringMatching(/^Record 0.*empty/),
      expect.stringMatching(/^Record 3.*\/3\/c.*no column/),
    ]);
  });
});
