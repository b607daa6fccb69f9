import { text } from 'node:stream/consumers';
import { JsonCreator, JsonProperty, JsonValue, t } from '@mapwright/annotations';
import { DefinitionError, MappingError, ParseError } from '@mapwright/core';
import { JsonSubTypes, JsonTypeInfo } from '@mapwright/polymorphism';
import { XmlElement, XmlRootElement } from '@mapwright/xml';
import { describe, expect, it } from 'vitest';
import { failureOf } from '../../../testing/failures.ts';
import { make, mapper } from './both-ways.ts';
import { inChunks, outcome, readAll } from './streams.ts';

@XmlRootElement('urlset', { namespace: 'urn:map' })
class UrlSet {
  @JsonProperty(t.array(String)) @XmlElement('url') urls = [];
}

@XmlRootElement('index')
class Index {
  @JsonProperty(t.array(String)) @XmlElement('map') maps = [];
}

const ERROR = '<Error><Code>Denied</Code></Error>';

describe('checkRoot', () => {
  const checkRoot = true;

  it.each([
    [ERROR, '<Error> in no namespace'],
    ['<urlset/>', '<urlset> in no namespace'],
    ['<a:urlset xmlns:a="urn:old"/>', '<urlset> in "urn:old"'],
  ])('refuses %s, which is read without it', (xml, found) => {
    expect(mapper.readValue(xml, UrlSet)).toEqual(new UrlSet());
    expect(failureOf(MappingError, () => mapper.readValue(`\n${xml}`, UrlSet, { checkRoot })).issues).toMatchObject([
      { line: 2, column: 1, reason: `expected the element <urlset> in "urn:map", found ${found}` },
    ]);
  });

  it('takes any prefix, and any namespace where none is declared', () => {
    expect(mapper.readValue('<a:urlset xmlns:a="urn:map"/>', UrlSet, { checkRoot })).toEqual(new UrlSet());
    expect(mapper.readValue('<index xmlns="urn:x"/>', t.optional(Index), { checkRoot })).toEqual(new Index());
    expect(mapper.readTree(ERROR, { checkRoot })).toEqual({ Code: 'Denied' });
  });

  it('goes by rootName, which is all that counts under at', () => {
    expect(mapper.readValue('<a/>', Index, { checkRoot, rootName: 'a' })).toEqual(new Index());
    expect(mapper.readValue('<a><b/></a>', Index, { checkRoot, at: '/b' })).toEqual(new Index());
    expect(() => mapper.readValue('<a><b/></a>', Index, { checkRoot, at: '/b', rootName: 'c' })).toThrow('found <a>');
  });

  it.each(['property', 'wrapper-object', 'wrapper-array'])('takes what is written with a type id as %s', (include) => {
    @JsonTypeInfo({ include })
    @JsonSubTypes(() => ({ c: Circle, s: Square }))
    @XmlRootElement('shape')
    class Shape {}
    @XmlRootElement('circle')
    class Circle extends Shape {}
    class Square extends Shape {}
    for (const value of [new Circle(), new Square()]) {
      const xml = mapper.writeValueAsString(value, { type: Shape });
      expect(mapper.readValue(xml, Shape, { checkRoot })).toStrictEqual(value);
      expect(mapper.readValue(xml, t.union(Index, Shape))).toStrictEqual(value);
    }
    expect(() => mapper.readValue(ERROR, Shape, { checkRoot })).toThrow('found <Error>');
  });

  it('knows a class that is bound as a scalar', () => {
    @XmlRootElement('id')
    class Id {
      @JsonProperty(String) @JsonValue() value;
      @JsonCreator({ delegate: String }) static of(value) {
        return make(Id, { value });
      }
    }
    expect(mapper.readValue('<id>1</id>', Id, { checkRoot }).value).toBe('1');
    expect(() => mapper.readValue('<Error>1</Error>', Id, { checkRoot })).toThrow('found <Error>');
    expect(mapper.readValue('<Error>1</Error>', String, { checkRoot })).toBe('1');
  });

  it('checks the records of a stream, and the root around them', async () => {
    const lines = await outcome(`<index/>${ERROR}`, Index, { checkRoot });
    expect(lines).toMatchObject({ values: [new Index()], error: { issues: [{ pointer: '/1', column: 9 }] } });
    expect((await outcome(ERROR, Index, { checkRoot })).error.message).toContain('found <Code>');
    const options = { checkRoot, rootName: 'all', at: '/a' };
    expect(await readAll(inChunks('<all x="1"><a/></all>', 1), Index, options)).toEqual([new Index()]);
    for (const xml of [ERROR, '<Error x="1"/>']) {
      expect((await outcome(inChunks(xml, 1), Index, options)).error.message).toContain('<all>, found <Error>');
    }
  });
});

describe('a union of classes with root names', () => {
  const Either = t.union(UrlSet, Index);

  it.each([ERROR, '<Error/>', '<Error>text</Error>', '<urlset xmlns="urn:old"><loc>a</loc></urlset>'])(
    'refuses %s',
    async (xml) => {
      const issues = [{ code: 'no-match', reason: expect.stringContaining('<urlset> in "urn:map" or <index>, found') }];
      expect(failureOf(MappingError, () => mapper.readValue(xml, Either)).issues).toMatchObject(issues);
      expect((await outcome(xml, Either, { lines: true })).error.issues).toMatchObject(issues);
    },
  );

  it('reads what was written under another name', async () => {
    const index = make(Index, { maps: ['a'] });
    expect(mapper.readValue(mapper.writeValueAsString(index, { rootName: 'x' }), Either)).toStrictEqual(index);
    expect(mapper.readValue('<x/>', Either, { rootName: 'x' })).toEqual(new UrlSet());
    expect(await readAll('<r><x/></r>', Either, { at: '/x' })).toHaveLength(1);
  });

  it('reads a document that omits its namespace, unless checkRoot is set', () => {
    const xml = '<urlset><url>a</url><other/></urlset>';
    expect(mapper.readValue(xml, t.union(Index, UrlSet))).toStrictEqual(make(UrlSet, { urls: ['a'] }));
    expect(() => mapper.readValue(xml, Either, { checkRoot: true })).toThrow('found <urlset> in no namespace');
  });

  it('leaves another root to a type that has no name', () => {
    expect(mapper.readValue('<n>1</n>', t.union(Index, t.int))).toBe(1);
  });
});

describe('the prolog', () => {
  const write = (options) => mapper.writeValueAsString(new Index(), options);
  const all = {
    standalone: false,
    stylesheet: { href: 'a.xsl' },
    doctype: { publicId: '-//A//EN', systemId: 'a.dtd' },
  };
  const prolog = (name) => [
    '<?xml version="1.0" encoding="UTF-8" standalone="no"?>',
    '<?xml-stylesheet type="text/xsl" href="a.xsl"?>',
    `<!DOCTYPE ${name} PUBLIC "-//A//EN" "a.dtd">`,
  ];

  it('has each part on a line when indented', () => {
    expect(write({ ...all, indent: 2 }).split('\n')).toEqual([...prolog('index'), '<index/>']);
    expect(write({ standalone: true })).toContain(' standalone="yes"?><index/>');
    expect(write({ doctype: {} })).toBe('<!DOCTYPE index><index/>');
  });

  it('names the root with its prefix', () => {
    const options = { doctype: { systemId: "a's.dtd" }, namespaces: { m: 'urn:map' } };
    expect(mapper.writeValueAsString(new UrlSet(), options)).toMatch(/^<!DOCTYPE m:urlset SYSTEM "a's.dtd"><m:urlset /);
  });

  it('comes once in a stream', async () => {
    const two = [new Index(), new Index()];
    expect(await text(mapper.writeValues([], all))).toBe(`${prolog('root').join('')}<root/>`);
    const lines = await text(mapper.writeValues(two, { ...all, lines: true }));
    expect(lines.split('\n')).toEqual([...prolog('index'), '<index/>', '<index/>', '']);
    expect(await readAll(lines, Index)).toEqual(two);
    expect(await readAll(mapper.writeValues(two, all), Index)).toEqual(two);
  });

  it("keeps a stylesheet's address as text", () => {
    expect(write({ stylesheet: { href: 'a.css?b&c"?><x/>' } })).toBe(
      '<?xml-stylesheet type="text/css" href="a.css?b&amp;c&quot;?&gt;&lt;x/&gt;"?><index/>',
    );
  });

  it('answers a DOCTYPE given as a string with the objects that write one', () => {
    expect(() => write({ doctype: 'html' })).toThrow(/must be an object.*\{\} writes <!DOCTYPE root>/);
  });

  it.each([
    { doctype: '<!DOCTYPE a>' },
    { doctype: { systemId: 'a" [<!ENTITY b "c">]' } },
    { doctype: { publicId: 'a"', systemId: 'b' } },
    { doctype: { publicId: 'a' } },
    { doctype: { system: 'a' } },
    { stylesheet: { href: '\0' } },
    { standalone: 'yes' },
  ])('refuses %j', (options) => {
    expect(() => write(options)).toThrow(DefinitionError);
  });
});

describe('namespaces in input', () => {
  it.each([
    ['<r xmlns:a="urn:x" xmlns:b="urn:x" a:n="1" b:n="2"/>', 'duplicate attribute: {urn:x}n'],
    ['<r xmlns:a="urn:x"><v a:n="1" b:n="2" xmlns:b="urn:x"/></r>', 'duplicate attribute: {urn:x}n'],
    ['<r xmlns:a=""/>', 'The prefix "a" is declared with an empty URI'],
    ['<r xmlns:a="urn:x"><v xmlns:a=""/></r>', 'The prefix "a" is declared with an empty URI'],
  ])('refuse %s', async (xml, message) => {
    expect(failureOf(ParseError, () => mapper.readTree(xml)).message).toContain(message);
    expect((await outcome(xml, t.any, { at: '/v' })).error.message).toContain(message);
  });

  it('may be undeclared in XML 1.1', async () => {
    const xml = '<?xml version="1.1"?><r xmlns:a="urn:x"><v xmlns:a="">1</v></r>';
    expect(mapper.readTree(xml)).toEqual({ v: '1' });
    expect(await readAll(xml, t.int, { at: '/v' })).toEqual([1]);
  });
});

describe('a declared encoding', () => {
  const saved = (label, hex) =>
    Buffer.concat(
      [`<?xml version="1.0" encoding="${label}"?><r>`, Buffer.from(hex, 'hex'), '</r>'].map((part) =>
        Buffer.from(part),
      ),
    );

  it.each([
    ['ISO8859_1 latin-1 latin_1 Cp1252 windows_1252 cp28591', 'e9', 'é'],
    ['ISO8859_15 latin-9 ISO8859_15_FDIS', 'a4', '€'],
    ['ISO8859_2 latin-2 WIN1250', 'a3', 'Ł'],
    ['cp932 MS932 windows-932 x-sjis SJIS', '874093fa', '①日'],
    ['cp949 MS949 x-windows-949 uhc EUC_KR euc-kr', 'b0a18c638141c652a2e6', '가똠갂힣€'],
    ['cp936 MS936 EUC_CN', 'd6d0', '中'],
    ['cp950 MS950', 'a4a4', '中'],
    ['EUC_JP eucjp', 'c6fc', '日'],
    ['KOI8_R', 'c1', 'а'],
    ['MS874 TIS620', 'a1', 'ก'],
    ['MacRoman mac_roman', '8e', 'é'],
    ['UTF8 utf_8 utf-8-sig cp65001 utf_16 UnicodeLittle', 'c3a9', 'é'],
  ])('may be any of %s', async (labels, hex, expected) => {
    for (const label of labels.split(' ')) {
      expect(mapper.readValue(saved(label, hex), String), label).toBe(expected);
      expect(await readAll(inChunks(saved(label, hex), 1), String), label).toEqual([expected]);
    }
  });

  it('does not excuse invalid bytes', () => {
    expect(() => mapper.readTree(saved('cp949', 'b0a18c'))).toThrow('not valid EUC-KR at line 1, column 43');
  });
});
