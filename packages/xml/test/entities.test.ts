import { t } from '@mapwright/annotations';
import { DefinitionError, LimitError, ParseError } from '@mapwright/core';
import { describe, expect, it } from 'vitest';
import { failureOf } from '../../../testing/failures.ts';
import { mapper } from './both-ways.ts';
import { inChunks, outcome, readAll } from './streams.ts';

const doc = (subset, body) => `<!DOCTYPE r [${subset}]>${body}`;
const levels = (count, leaf, width) =>
  `<!ENTITY e0 "${leaf}">${Array.from({ length: count }, (_, n) => `<!ENTITY e${n + 1} "${`&e${n};`.repeat(width)}">`).join('')}`;

describe('an entity of the internal subset', () => {
  it.each([
    ['nested ones, declared in any order', '<!ENTITY a "&b;-&b;"><!ENTITY b \'"1"\'>', '"1"-"1"'],
    ['character references', '<!ENTITY a "&#233;&#x1F600;&lt;&amp;b;&#38;#60;">', 'é😀<&b;<'],
    ['the first declaration', '<!ENTITY a "1"><!ENTITY a "2">', '1'],
    ['no comment or instruction', '<!-- <!ENTITY a "x"> \' --><?p <!ENTITY a "y"> ?><!ENTITY a "]>">', ']>'],
    ['no parameter entity of its name', '<!ENTITY % a "x"><!ENTITY a "100%">', '100%'],
    ['line feeds', '<!ENTITY a "1\r\n2&#13;">', '1\n2\r'],
  ])('expands with %s', async (_what, subset, text) => {
    const xml = doc(subset, '<r><v>&a;</v><v>&amp;&a;<![CDATA[&a;]]></v></r>');
    const values = [text, `&${text}&a;`];
    expect(mapper.readTree(xml)).toEqual({ v: values });
    for (const size of [1, 2, 7, 999]) expect(await readAll(inChunks(xml, size), String, { at: '/v' })).toEqual(values);
  });

  it('has its white space normalized in an attribute, but for what a reference in its text gives', () => {
    const xml = doc('<!ENTITY a "1\n2&#9;3&#38;#10;4">', '<r x="&a;"><y>&a;</y></r>');
    expect(mapper.readTree(`<?xml version="1.0"?>${xml}`)).toEqual({ x: '1 2 3\n4', y: '1\n2\t3\n4' });
  });

  it('may name a namespace, around the records of a stream too', async () => {
    const xml = doc('<!ENTITY ns "urn:x">', '<r xmlns:x="&ns;">&ns;<x:v><x:n>1</x:n></x:v></r>');
    const options = { namespaces: { p: 'urn:x' } };
    expect(mapper.readValue(xml, t.object({ 'p:v': t.any }), options)).toEqual({ 'p:v': { n: '1' } });
    expect(await readAll(inChunks(xml, 3), t.object({ 'p:n': t.int }), { ...options, at: '/v' })).toEqual([
      { 'p:n': 1 },
    ]);
  });

  it('belongs to its own document in a stream of documents', async () => {
    const xml = `${doc('<!ENTITY a "1">', '<r>&a;</r>')}${doc('<!ENTITY a "2">', '<r>&a;</r>')}<?xml version="1.0"?><r>&a;</r>`;
    expect(await outcome(xml, t.int, { lines: true })).toEqual({ values: [1, 2], error: expect.any(ParseError) });
  });

  it.each([
    ['<!ENTITY a "<b/>">', 'holds markup'],
    ['<!ENTITY a "&b;"><!ENTITY b "&#60;b/>">', '&b; holds markup'],
    ['<!ENTITY a SYSTEM "a.txt">', 'is external'],
    ['<!ENTITY a PUBLIC "-//A" "a.txt">', 'is external'],
    ['<!ENTITY a SYSTEM "a.png" NDATA png>', 'is unparsed'],
    ['<!ENTITY % p "x"><!ENTITY a "%p;">', 'uses a parameter entity'],
    ['<!ENTITY % p "<!ENTITY a \'1\'>">%p;<!ENTITY a "2">', 'after a parameter entity'],
    ['<!ENTITY a "&#0;">', 'no valid reference'],
  ])('is refused where it is used, if declared as %s', async (subset, message) => {
    const xml = doc(subset, '\n<r><v>&a;</v></r>');
    const expected = { name: 'ParseError', line: 2, column: 7, message: expect.stringContaining(message) };
    expect(failureOf(ParseError, () => mapper.readTree(xml))).toMatchObject(expected);
    expect((await outcome(inChunks(xml, 5), String, { at: '/v' })).error).toMatchObject(expected);
    expect(mapper.readTree(doc(subset, '<r>1</r>'))).toBe('1');
  });

  it('is not blamed for a stray ampersand after it', () => {
    expect(() => mapper.readTree(doc('<!ENTITY a "1">', '\n<r>&a; & &a;</r>'))).toThrow(/no reference.*column 8/);
  });
});

describe('the entities option', () => {
  const entities = { nbsp: '\u00a0', a: '<b>&nbsp;', amp: 'x' };

  it('gives texts, which are never markup', async () => {
    const xml = '<r x="&nbsp;"><v>&a;&amp;</v></r>';
    expect(mapper.readTree(xml, { entities })).toEqual({ x: '\u00a0', v: '<b>&nbsp;&' });
    expect(await readAll(inChunks(xml, 1), String, { entities, at: '/v' })).toEqual(['<b>&nbsp;&']);
    expect(() => mapper.readTree('<r>&constructor;</r>', { entities })).toThrow(ParseError);
  });

  it("yields to the document's plain entities, and stands in for its others", () => {
    expect(mapper.readTree(doc('<!ENTITY a "1&nbsp;">', '<r>&a;</r>'), { entities })).toBe('1\u00a0');
    expect(mapper.readTree(doc('<!ENTITY nbsp SYSTEM "a">', '<r>&nbsp;</r>'), { entities })).toBe('\u00a0');
  });

  it.each([[{ a: 1 }], [{ '&a;': 'x' }], [new Map()]])('is not %j', (wrong) => {
    expect(() => mapper.readTree('<r/>', { entities: wrong })).toThrow(DefinitionError);
  });
});

describe('the bound on expansion', () => {
  const long = 'x'.repeat(50_000);

  it.each([
    ['nested entities', doc(levels(12, 'ha', 10), '<r><v>&e12;</v></r>')],
    ['nested empty ones', doc(levels(12, '', 10), '<r><v a="&e12;"/></r>')],
    ['many uses of empty ones', doc(levels(3, '', 10), `<r><v>${'&e3;'.repeat(5000)}</v></r>`)],
    ['many uses of a long one', doc(`<!ENTITY a "${long}">`, `<r><v>${'&a;'.repeat(5000)}</v></r>`)],
    ['many records that use it', doc(`<!ENTITY a "${long}">`, `<r>${'<v>&a;</v>'.repeat(5000)}</r>`)],
    ['many uses of a long default', doc(`<!ATTLIST v a CDATA "${long}">`, `<r>${'<v/>'.repeat(5000)}</r>`)],
    ['a circle', doc('<!ENTITY a "&b;"><!ENTITY b "&a;">', '<r><v>&a;</v></r>')],
    ['a long chain', doc(levels(10_000, 'x', 1), '<r><v>&e10000;</v></r>')],
  ])('stops %s', async (_what, xml) => {
    expect(failureOf(LimitError, () => mapper.readTree(xml)).limit).toBe('entityExpansion');
    expect((await outcome(inChunks(xml, 999), t.any, { at: '/v' })).error.limit).toBe('entityExpansion');
  });

  it('grows with the input', async () => {
    const xml = doc(`<!ENTITY a "${'x'.repeat(700)}">`, `<r>${`<v>&a;${'y'.repeat(70)}</v>`.repeat(2000)}</r>`);
    expect(mapper.readTree(xml).v).toHaveLength(2000);
    expect(await readAll(xml, String, { at: '/v' })).toHaveLength(2000);
  });

  it('is no more than maxDocumentLength', () => {
    const read = () => mapper.readTree(doc(levels(3, 'x', 10), '<r>&e3;</r>'), { limits: { maxDocumentLength: 500 } });
    expect(failureOf(LimitError, read).limit).toBe('maxDocumentLength');
  });
});

describe('an attribute list', () => {
  it('gives its defaults, and collapses the spaces of tokens', async () => {
    const subset = `<!ENTITY e "E"><!ATTLIST v a CDATA "&e; >" b (x | y) 'x' c NMTOKENS #IMPLIED><!ATTLIST v a CDATA "2" d CDATA #FIXED "3">`;
    const xml = doc(subset, '<r><v/><v b="y" c=" 1  2 "/></r>');
    const values = [
      { a: 'E >', b: 'x', d: '3' },
      { a: 'E >', b: 'y', c: '1 2', d: '3' },
    ];
    expect(mapper.readTree(xml)).toEqual({ v: values });
    expect(await readAll(inChunks(xml, 1), t.any, { at: '/v' })).toEqual(values);
  });

  it('may declare a namespace', () => {
    expect(mapper.readTree(doc('<!ATTLIST r xmlns:p CDATA #FIXED "urn:p">', '<r><p:a>1</p:a></r>'))).toEqual({
      a: '1',
    });
  });

  it('is refused if its defaults cannot be read', () => {
    expect(() => mapper.readTree(doc('<!ATTLIST r a "1">', '<r/>'))).toThrow(/ATTLIST.*column 14/);
  });
});
