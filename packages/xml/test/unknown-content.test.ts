import {
  annotate,
  JsonAnySetter,
  JsonIgnore,
  JsonIgnoreProperties,
  JsonIncludeProperties,
  JsonPath,
  JsonProperty,
  JsonUnwrapped,
  JsonView,
  t,
} from '@mapwright/annotations';
import { DefinitionError, LimitError, ObjectMapper } from '@mapwright/core';
import {
  innerXml,
  XmlAnyAttribute,
  XmlAnyElement,
  XmlAttribute,
  XmlElement,
  XmlElementWrapper,
  XmlMixed,
  XmlRootElement,
  XmlText,
  xmlNode,
} from '@mapwright/xml';
import { describe, expect, it } from 'vitest';
import { issuesOf } from '../../../testing/failures.ts';
import { classWith, expectKept, make, mapper, XSI } from './both-ways.ts';

const json = new ObjectMapper();
const node = (name, rest = {}) => ({ name, attributes: {}, children: [], ...rest });
const nodes = [JsonProperty(t.array(xmlNode)), XmlAnyElement()];
const attributes = [JsonProperty(t.record(String)), XmlAnyAttribute()];

@XmlRootElement('pt', { namespace: 'urn:p' })
class Point {
  @JsonProperty(t.optional(String)) @XmlAttribute() id;
  @JsonProperty(t.record(String)) @XmlAnyAttribute() others;
  @JsonProperty(t.optional(String)) name;
  @JsonProperty(t.array(xmlNode)) @XmlAnyElement() extensions;
}

describe('xmlNode', () => {
  it('keeps an unknown element whole', () => {
    const point = expectKept('<pt xmlns="urn:p"><g:hr xmlns:g="urn:g" unit="bpm">120</g:hr></pt>', Point);
    expect(point.extensions).toMatchObject([
      { name: 'hr', namespace: 'urn:g', prefix: 'g', attributes: { unit: 'bpm' }, children: ['120'] },
    ]);
  });

  it("keeps one with a property's local name in another namespace, with its own property's name, or nil", () => {
    const xml = `<pt xmlns="urn:p"><name>a</name><name xmlns="urn:g">b</name><extensions/><x ${XSI} xsi:nil="true"/></pt>`;
    expect(expectKept(xml, Point).extensions.map(({ name }) => name)).toEqual(['name', 'extensions', 'x']);
  });

  it('takes along the declarations that its names and values need, and no others', () => {
    const xml = '<pt xmlns="urn:p" xmlns:a="urn:a" xmlns:b="urn:b" xmlns:c="urn:c"><x to="a:T">b:U</x></pt>';
    expect(mapper.writeValueAsString(mapper.readValue(xml, Point))).toBe(
      '<pt xmlns="urn:p"><x xmlns:a="urn:a" xmlns:b="urn:b" to="a:T">b:U</x></pt>',
    );
  });

  it('keeps the default namespace for a QName with no prefix', () => {
    const [x] = mapper.readValue('<pt xmlns="urn:p" xmlns:g="urn:g"><g:x>T</g:x></pt>', Point).extensions;
    expect(mapper.writeValueAsString(x, { type: xmlNode })).toBe('<g:x xmlns:g="urn:g" xmlns="urn:p">T</g:x>');
  });

  it('stands among classes and text, in order', () => {
    @XmlRootElement('b')
    class Bold {
      @JsonProperty(t.optional(String)) @XmlText() name;
    }
    const Doc = classWith({ content: [JsonProperty(t.array(t.union(String, Bold, xmlNode))), XmlMixed()] });
    const { content } = expectKept('<doc>a <i>b</i> <b>c</b><u/>.</doc>', Doc);
    expect(content).toMatchObject(['a ', { name: 'i' }, ' ', make(Bold, { name: 'c' }), { name: 'u' }, '.']);
  });

  it('is the value of a property, of a map and of a wrapper', () => {
    const Doc = classWith({
      body: JsonProperty(xmlNode),
      map: JsonProperty(t.record(xmlNode)),
      all: [JsonProperty(t.array(xmlNode)), XmlElementWrapper('all')],
    });
    expectKept('<doc><body a="1">x<b/></body><map><k xmlns="urn:k" a="1"/></map><all><p/><q>1</q></all></doc>', Doc);
  });

  it('is not wrapped by wrapLists', () => {
    expectKept('<doc><x/><y/></doc>', classWith({ nodes }), { wrapLists: true });
  });

  it('does not drop all but one of several elements', () => {
    const Doc = classWith({ only: [JsonProperty(xmlNode), XmlAnyElement()] });
    expectKept('<doc><x/></doc>', Doc);
    expect(() => mapper.readValue('<doc><x/><y/></doc>', Doc)).toThrow(/t.array would read them all/);
  });

  it('goes to the nearer of two catch-alls', () => {
    const Doc = classWith({ before: nodes, a: JsonProperty(t.int), after: nodes });
    expect(expectKept('<doc><x/><a>1</a><y/><x/></doc>', Doc).after).toHaveLength(2);
  });

  it('leaves to @JsonPath only the element that it reads', () => {
    const Doc = classWith({ url: [JsonProperty(String), JsonPath('image', 'url')], rest: nodes });
    expectKept('<doc><image><url>a</url></image><image xmlns="urn:x"/></doc>', Doc);
  });

  it("is in its parent's namespace if it names none, and gets the prefixes that it lacks", () => {
    const extensions = [node('x', { attributes: { '{urn:a}k': '"<', 'xml:lang': 'en' }, children: ['</x>&'] })];
    expect(mapper.writeValueAsString(make(Point, { extensions }))).toBe(
      '<pt xmlns="urn:p"><x xmlns:ns1="urn:a" ns1:k="&quot;&lt;" xml:lang="en">&lt;/x&gt;&amp;</x></pt>',
    );
  });

  it.each([
    node('a><b'),
    node('p:a'),
    node('a', { prefix: 'p x="1"' }),
    node('a', { prefix: 'xmlns', namespace: 'urn:a' }),
    node('a', { namespaces: { 'p="" q': 'urn:a' } }),
    node('a', { namespaces: { p: '' } }),
    node('a', { attributes: { 'b="1" c': '' } }),
    node('a', { attributes: { xmlns: 'urn:a' } }),
    node('a', { attributes: { 'p:b': '' } }),
    node('a', { attributes: { b: '', '{}b': '' } }),
    node('a', { children: ['\0'] }),
    node('a', { children: [node('!--')] }),
    node('a', { children: [1] }),
  ])('refuses %j, which is no well-formed element', (value) => {
    expect(issuesOf(() => mapper.writeValueAsString(value, { type: xmlNode }))).toHaveLength(1);
  });

  it('refuses a namespace so long that its copies could fill memory', () => {
    const xml = `<pt xmlns:a="${'u'.repeat(3000)}" a:b="1"><a:x/></pt>`;
    expect(issuesOf(() => mapper.readValue(xml, Point))).toEqual([
      'invalid-value /others',
      'invalid-value /extensions/0',
    ]);
  });

  it('refuses one that holds itself', () => {
    const loop = node('a');
    loop.children.push(loop);
    expect(() => mapper.writeValueAsString(loop, { type: xmlNode })).toThrow(/cycle|deeper|itself/i);
  });
});

describe('@XmlAnyAttribute', () => {
  it('keeps the attributes that no property declares, as attributes', () => {
    const xml = `<pt xmlns="urn:p" xmlns:ns1="urn:g" ${XSI} id="1" name="n" ns1:id="2" xml:lang="en" xsi:schemaLocation="a b"/>`;
    expect(expectKept(xml, Point).others).toEqual({
      name: 'n',
      '{urn:g}id': '2',
      'xml:lang': 'en',
      'xsi:schemaLocation': 'a b',
    });
    expect(mapper.readValue('<pt/>', Point).others).toEqual({});
  });

  it('keeps the prefixes of their values, or changes one that the root has taken', () => {
    const point = expectKept('<pt xmlns="urn:p" xmlns:q="urn:q" to="q:T"/>', Point);
    expect(mapper.writeValueAsString(point, { namespaces: { q: 'urn:p' } })).toBe(
      '<q:pt xmlns:q="urn:p" xmlns:ns1="urn:q" to="ns1:T"/>',
    );
    expectKept('<pt xmlns="urn:p" xmlns:ns2="urn:g" xmlns:ns1="urn:q" ns2:to="ns1:T"/>', Point);
  });

  it('leaves elements unknown, or to an any-setter', () => {
    const read = (type) => mapper.readValue('<doc a="1"><b>2</b></doc>', type, { unknownProperties: 'fail' });
    expect(issuesOf(() => read(classWith({ attributes })))).toEqual(['unknown-property /b']);
    const Doc = classWith({ attributes, rest: [JsonProperty(t.record(String)), JsonAnySetter()] });
    expect({ ...read(Doc) }).toEqual({ attributes: { a: '1' }, rest: { b: '2' } });
  });

  it('refuses a key that is no name, and a type that is no map of scalars', () => {
    const write = (others) => mapper.writeValueAsString(make(Point, { others }));
    expect(issuesOf(() => write({ 'a="" b': '1' }))).toEqual(['invalid-value /others/a="" b']);
    expect(issuesOf(() => write({ 'xmlns:xml': 'urn:a' }))).toHaveLength(1);
    expect(() => mapper.readValue('<a/>', classWith({ a: [JsonProperty(String), XmlAnyAttribute()] }))).toThrow(
      DefinitionError,
    );
    expect(() => mapper.readValue('<a/>', classWith({ a: attributes, b: attributes }))).toThrow(
      /another @XmlAnyAttribute/,
    );
  });
});

describe('innerXml', () => {
  const Doc = classWith({ title: JsonProperty(innerXml) });
  const write = (title, options) => mapper.writeValueAsString(make(Doc, { title }), options);

  it("is an element's content", () => {
    expect(expectKept('<doc><title>H<sub>2</sub>O &amp; <i a="1"/></title></doc>', Doc).title).toBe(
      'H<sub>2</sub>O &amp; <i a="1"/>',
    );
    expect(expectKept('<doc><title/></doc>', Doc).title).toBe('');
    expect(write('<a><b/></a>', { indent: 1 })).toBe('<doc>\n <title><a><b/></a></title>\n</doc>');
  });

  it("declares the namespaces that it needs, other than its element's", () => {
    const read = (xml) => mapper.readValue(xml, innerXml);
    expect(read('<t xmlns="urn:t" xmlns:a="urn:a"><b to="a:T"/></t>')).toBe('<b xmlns:a="urn:a" to="a:T"/>');
    expect(read('<s:t xmlns:s="urn:t" xmlns:a="urn:a"><a:b/><c/></s:t>')).toBe('<a:b xmlns:a="urn:a"/><c xmlns=""/>');
    const options = { type: innerXml, rootName: 's:t', namespaces: { s: 'urn:t' } };
    expect(mapper.writeValueAsString('<b/><c xmlns=""/><s:d/>', options)).toBe(
      '<s:t xmlns:s="urn:t"><b xmlns="urn:t"/><c/><s:d/></s:t>',
    );
  });

  it('stands beside attributes as @XmlText', () => {
    const Content = classWith({
      type: [JsonProperty(String), XmlAttribute()],
      markup: [JsonProperty(innerXml), XmlText()],
    });
    expectKept('<doc type="xhtml"><div xmlns="urn:h">a <b>c</b></div></doc>', Content);
    expectKept('<doc type="text">a &lt; b</doc>', Content);
  });

  it.each([
    '</title><admin/><title>',
    '</innerXml><innerXml>',
    '</innerXml><!--',
    '<a>',
    'a & b',
    '<p:a/>',
    '<![CDATA[',
    '<!DOCTYPE a>',
    '\0',
  ])('refuses %j, which is not content', (title) =>
    expect(issuesOf(() => write(title))).toEqual(['invalid-value /title']),
  );

  it('holds the depth limit', () => {
    expect(() => write('<a>'.repeat(9) + '</a>'.repeat(9), { limits: { maxDepth: 4 } })).toThrow(LimitError);
  });
});

describe('text with markup in it', () => {
  const xml = '<title>H<sub>2</sub>O is <i>not</i> dry</title>';
  const text = [JsonProperty(String), XmlText()];

  it('is read whole by @XmlText', () => {
    expect(mapper.readValue(xml, classWith({ text })).text).toBe('H2O is not dry');
    expect(mapper.readValue('<t><i>all <b>of</b> it</i></t>', classWith({ text })).text).toBe('all of it');
  });

  it('leaves out the elements of properties, open or closed, and adds nothing to a number', () => {
    expect(mapper.readValue(xml, classWith({ text, sub: JsonProperty(t.int), i: JsonIgnore() })).text).toBe(
      'HO is  dry',
    );
    expect(mapper.readValue('<n>5<x>1</x></n>', classWith({ n: [JsonProperty(t.int), XmlText()] })).n).toBe(5);
  });

  it('is refused by a String, with a hint', () => {
    expect(() => mapper.readValue(`<r>${xml}</r>`, t.object({ title: String }))).toThrow(/innerXml/);
  });
});

describe('catch-alls and closed properties', () => {
  class Admin {}
  const input = '<doc role="a" x="1" xmlns:p="urn:p" p:role="a"><role>a</role><p:role>a</p:role><y/></doc>';
  const forged = {
    attributes: { role: 'a', x: '1' },
    nodes: [node('role'), node('role', { namespace: '' }), node('y')],
  };
  const role = (...decorators) => ({ role: [JsonProperty(t.optional(String)), ...decorators], attributes, nodes });

  it.each([
    ['@JsonIgnore', { properties: role(JsonIgnore()) }, {}],
    ['a view', { properties: role(JsonView(Admin)) }, { view: class Public {} }],
    ['an ignore list', { class: JsonIgnoreProperties(['role']), properties: { attributes, nodes } }, {}],
    ['an include list', { class: JsonIncludeProperties(['attributes', 'nodes', 'x', 'y']), properties: role() }, {}],
    [
      'an unwrapped member',
      {
        properties: {
          inner: [JsonProperty(t.optional(classWith({ role: JsonIgnore() }))), JsonUnwrapped()],
          attributes,
          nodes,
        },
      },
      {},
    ],
  ])('let no name through that %s closes', (_, annotations, options) => {
    const Doc = annotate(class doc {}, annotations);
    const read = mapper.readValue(input, Doc, options);
    expect([read.role, read.attributes, read.nodes.map(({ name }) => name)]).toEqual([undefined, { x: '1' }, ['y']]);
    expect(mapper.writeValueAsString(make(Doc, forged), options)).toBe('<doc x="1"><y/></doc>');
  });

  it('let in no read-only name, and write none in place of a property', () => {
    const Doc = classWith({
      id: [JsonProperty(String, { access: 'read-only' }), XmlAttribute()],
      role: JsonProperty(String, { access: 'read-only' }),
      attributes,
      nodes,
    });
    expect(mapper.readValue('<doc id="2"><role>a</role></doc>', Doc)).toMatchObject({ attributes: {}, nodes: [] });
    const value = make(Doc, { id: '1', role: 'b', attributes: { id: '2' }, nodes: forged.nodes });
    expect(mapper.writeValueAsString(value)).toBe('<doc id="1"><role>b</role><y/></doc>');
  });

  it('include markup as @XmlText', () => {
    const Doc = classWith({ role: JsonIgnore(), markup: [JsonProperty(innerXml), XmlText()] });
    expect(mapper.readValue('<doc>a<role>x</role>b<y/></doc>', Doc).markup).toBe('ab<y/>');
    expect(mapper.writeValueAsString(make(Doc, { markup: 'a<role/><y/>' }))).toBe('<doc>a<y/></doc>');
  });

  it("do not let a node take another name than its property's", () => {
    const Doc = classWith({ body: [JsonProperty(xmlNode), XmlElement()] });
    expect(mapper.writeValueAsString(make(Doc, { body: node('role') }))).toBe('<doc><body/></doc>');
  });
});

describe('other formats', () => {
  it('carry unknown content as plain data', () => {
    const xml = '<pt xmlns="urn:p" xmlns:q="urn:q" to="q:T"><g:hr xmlns:g="urn:g" u="1">1<b/></g:hr></pt>';
    const point = mapper.readValue(xml, Point);
    expect(json.toPlain(point).extensions).toEqual(point.extensions);
    expect(mapper.writeValueAsString(json.readValue(json.writeValueAsString(point), Point))).toBe(xml);
    expect(json.readValue('"<a/>"', innerXml)).toBe('<a/>');
    expect(issuesOf(() => json.readValue('{"attributes":{},"children":[]}', xmlNode))).toEqual(['missing /name']);
  });
});

describe('streams', () => {
  it('give each record the declarations that it needs of the root', async () => {
    const xml = '<r xmlns:a="urn:a" xmlns:q="urn:q"><a:x>q:T</a:x><y xmlns:q="urn:r">q:T</y><z>q:T</z></r>';
    const parts = [];
    for await (const part of mapper.writeValues(mapper.readValues(xml, xmlNode, { lines: false }), { type: xmlNode }))
      parts.push(part);
    expect(parts.map((part) => Buffer.from(part)).join('')).toBe(
      '<root><a:x xmlns:a="urn:a" xmlns:q="urn:q">q:T</a:x><y xmlns:q="urn:r">q:T</y><z xmlns:q="urn:q">q:T</z></root>',
    );
  });

  it('keep what a class does not declare', async () => {
    const xml = '<r xmlns="urn:p" xmlns:g="urn:g"><pt g:a="1"><g:x/></pt><pt g:a="2"/></r>';
    const parts = [];
    for await (const part of mapper.writeValues(mapper.readValues(xml, Point))) parts.push(part);
    expect(parts.map((part) => Buffer.from(part)).join('')).toBe(
      '<root><pt xmlns="urn:p" xmlns:ns1="urn:g" ns1:a="1"><g:x xmlns:g="urn:g"/></pt><pt xmlns="urn:p" xmlns:ns1="urn:g" ns1:a="2"/></root>',
    );
  });
});
