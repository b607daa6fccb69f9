import { t } from '@mapwright/annotations';
import { LimitError, MappingError, ParseError } from '@mapwright/core';
import { describe, expect, it } from 'vitest';
import { inChunks, outcome } from './streams.js';

const Row = t.object({ n: t.int });
const row = (n) => `<e><n>${n}</n></e>`;

/** What comes of a stream with `onError`. It must not depend on the size of the chunks. */
async function skipping(xml, options = {}) {
  const results = [];
  for (const size of [xml.length, 1, 3]) {
    const skipped = [];
    const { values, error } = await outcome(inChunks(xml, size), Row, {
      ...options,
      onError: (each) => void skipped.push(each),
    });
    results.push({ numbers: values.map(({ n }) => n), skipped, error });
    expect(results.at(-1)).toEqual(results[0]);
  }
  return results[0];
}

describe('a bad record', () => {
  it('ends the stream after those before it, with its index, path and position', async () => {
    const xml = `<r>\r\n<c>\r${row(1)}\r\n\r\n  ${row('x')}${row(3)}</c></r>`;
    for (const size of [1, 2, 5, 100]) {
      const { values, error } = await outcome(inChunks(xml, size), Row, { at: '/c/e' });
      expect(values).toEqual([{ n: 1 }]);
      expect(error).toMatchObject({ index: 1, issues: [{ pointer: '/c/e/1/n', line: 5, column: 6 }] });
    }
  });

  it('is located from the start of the stream if it is the first', async () => {
    const { skipped } = await skipping(`<?xml version="1.0"?>\n<r>\n <e><n>x</n></e>\n <e/></r>`);
    expect(skipped.map(({ issues: [issue] }) => [issue.pointer, issue.line, issue.column])).toEqual([
      ['/0/n', 3, 5],
      ['/1/n', 4, 2],
    ]);
  });

  it.each([
    ['does not fit', row('x'), MappingError],
    ['has a stray ampersand', row('a & b'), ParseError],
    ['has an element that is not closed', '<e><br><n>2</n></e>', ParseError],
    ['has an undeclared prefix', '<e xmlns="urn:a"><p:n/></e>', ParseError],
    ['has a < in an attribute', '<e a="<"><n>2</n></e>', ParseError],
    ['is too deep', '<e><a><b><c/></b></a></e>', LimitError],
    ['is too long', row(' '.repeat(60)), LimitError],
    ['has too long a start tag', `<e a="${'x'.repeat(60)}"/>`, LimitError],
  ])('is skipped if it %s', async (_, bad, kind) => {
    const records = row(1) + bad + row(3);
    for (const xml of [records, `<r>${records}</r>`]) {
      const { numbers, skipped, error } = await skipping(xml, { limits: { maxDepth: 2, maxDocumentLength: 50 } });
      expect([numbers, error]).toEqual([[1, 3], undefined]);
      expect(skipped).toEqual([expect.any(kind)]);
      expect(skipped[0].index).toBe(1);
    }
  });

  it('is refused as too long before it ends', async () => {
    function* endless() {
      yield '<r><e>';
      for (;;) yield 'text';
    }
    const { error } = await outcome(endless(), Row, { limits: { maxDocumentLength: 100 } });
    expect(error).toMatchObject({ limit: 'maxDocumentLength', index: 0, line: 1, column: 4 });
  });

  it('with a wrong end tag of its own ends the stream, at that tag', async () => {
    const { numbers, error } = await skipping(`<r>${row(1)}\n<e></f>${row(3)}</r>`);
    expect(numbers).toEqual([1]);
    expect(error.message).toMatch(/^Record 1: Expected the end tag of <e> in \/e at line 2, column 4/);
  });
});

describe('the text around the records', () => {
  it.each([
    [`<r>${row(1)}\n<x>a & b</x>${row(2)}</r>`, { at: '/e' }, /An & that starts no reference at line 2, column 6/],
    [`<r>${row(1)}\n<x></y>${row(2)}</r>`, { at: '/e' }, /Expected the end tag of <x> in \/r\/x at line 2, column 4/],
    [`<r>${row(1)}\n <x a=1/></r>`, { at: '/e' }, /unquoted attribute value\) in \/r at line 2, column 7/],
    [`<r>${row(1)}\n a < b${row(2)}</r>`, { at: '/e' }, /in tag name\) in \/r at line 2, column 5/],
    [`<r>${row(1)}\n<x>${'a'.repeat(60)}</x></r>`, { at: '/e' }, /outside the records is longer than 50 at line 2/],
    [`<r>${row(1)}\n text${row(2)}</r>`, {}, /line 2, column 2\): expected records, found text/],
    [`<r>${row(1)}</r>\n text`, {}, /Text outside the root element at line 2, column 2/],
    [`<r>${row(1)}</r>\n<r/>`, { lines: false }, /A second root element at line 2, column 1/],
    [`<r>${row(1)}</r>\n</r>`, {}, /line 2/],
    [`${row(1)}\n text${row(2)}`, {}, /Text outside the root element at line 2, column 2/],
    [`${row(1)}\n</r>`, {}, /An end tag with no start tag at line 2, column 1/],
  ])('is checked, and never skipped: %s', async (xml, options, message) => {
    const { numbers, skipped, error } = await skipping(xml, { ...options, limits: { maxDocumentLength: 50 } });
    expect([numbers, skipped, error.index]).toEqual([[1], [], undefined]);
    expect(error.message).toMatch(message);
  });

  it('may be longer than the limit as a whole', async () => {
    const xml = `<r><old>${row(0).repeat(20)}</old>${row(1)}</r>`;
    expect(await skipping(xml, { at: '/e', limits: { maxDocumentLength: 20 } })).toMatchObject({ numbers: [1] });
  });
});

describe('a cut stream', () => {
  it.each([
    [`<?xml version="1.0"?><r a="1">${row(1)}<!-- c --><e a="b"><n><![CDATA[2]]></n></e></r>`, {}],
    [`<r><c><x>&amp;</x>${row(1)}</c></r>`, { at: '/c/e' }],
    [row(1), {}],
    [row(1), { lines: true }],
  ])('is an error wherever the cut is: %s', async (xml, options) => {
    for (let length = 1; length < xml.length; length++) {
      const { error, skipped } = await skipping(xml.slice(0, length), options);
      expect([error, skipped], xml.slice(0, length)).toEqual([expect.any(ParseError), []]);
    }
  });

  it('is an error inside a record that was skipped for its length', async () => {
    const { skipped, error } = await skipping(`${row(1)}<e>${'x'.repeat(60)}`, { limits: { maxDocumentLength: 50 } });
    expect([skipped, error]).toEqual([[expect.any(LimitError)], expect.any(ParseError)]);
  });

  it('is told from invalid bytes, which name their record', async () => {
    const { values, error } = await outcome(Buffer.from(`<r>${row(1)}\n<e>\xff</e></r>`, 'latin1'), Row);
    expect(values).toEqual([{ n: 1 }]);
    expect(error).toMatchObject({ name: 'ParseError', index: 1, line: 2, column: 4 });
  });
});
