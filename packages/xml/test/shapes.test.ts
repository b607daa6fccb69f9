import {
  JsonAnyGetter,
  JsonAnySetter,
  JsonMerge,
  JsonPath,
  JsonProperty,
  JsonUnwrapped,
  t,
} from '@mapwright/annotations';
import { XmlAttribute, XmlElement, XmlElementWrapper, XmlText } from '@mapwright/xml';
import { describe, expect, it } from 'vitest';
import { issuesOf } from '../../../testing/failures.ts';
import { classWith, expectBothWays, make, mapper, XSI } from './both-ways.ts';

class Name {
  @JsonProperty(String) @XmlAttribute() lang = 'en';
  @JsonProperty(String) @XmlText() text = 'a';
}

class Post {
  @JsonProperty(t.int) @XmlAttribute() id;
  @JsonProperty(Name) title;
  @JsonProperty(t.array(String)) @XmlElementWrapper('tags') @XmlElement('tag') tags;
}

describe('moving properties', () => {
  it('unwraps attributes, text and lists into the owner', () => {
    const Part = classWith({ id: [JsonProperty(t.int), XmlAttribute()], tag: JsonProperty(t.array(String)) });
    const Doc = classWith({
      name: [JsonProperty(Name), JsonUnwrapped()],
      part: [JsonProperty(Part), JsonUnwrapped({ prefix: 'p-' })],
    });
    const value = make(Doc, { name: new Name(), part: make(Part, { id: 1, tag: ['x'] }) });
    expectBothWays(value, '<doc lang="en" p-id="1">a<p-tag>x</p-tag></doc>');
  });

  it('reaches an attribute, text and a list by a path', () => {
    const Doc = classWith({
      href: [JsonProperty(String), JsonPath('link', 'href'), XmlAttribute()],
      label: [JsonProperty(String), JsonPath('link', 'label'), XmlText()],
      tags: [JsonProperty(t.array(String)), JsonPath('meta', 'tag')],
    });
    expectBothWays(
      make(Doc, { href: 'h', label: 'l', tags: ['x'] }),
      '<doc><link href="h">l</link><meta><tag>x</tag></meta></doc>',
    );
  });

  it('keeps unknown elements, and writes unknown attributes as elements', () => {
    const Doc = classWith({ id: [JsonProperty(t.int), XmlAttribute()], rest: [JsonAnyGetter(), JsonAnySetter()] });
    expectBothWays(
      make(Doc, { id: 1, rest: { a: ['1', '2'], b: { c: '3' } } }),
      '<doc id="1"><a>1</a><a>2</a><b><c>3</c></b></doc>',
    );
    expect(mapper.writeValueAsString(mapper.readValue('<doc id="1" x="2"/>', Doc))).toBe('<doc id="1"><x>2</x></doc>');
  });
});

describe('values of no type', () => {
  it('are strings, with a list for a repeated name and #text for text beside others', () => {
    const xml = `<r ${XSI} id="1">\n<a>007</a><b/><a>true</a><c x="1">t</c><d xsi:nil="true"/>\n</r>`;
    expect(mapper.readTree(xml)).toEqual({ id: '1', a: ['007', 'true'], b: '', c: { x: '1', '#text': 't' }, d: null });
    expectBothWays({ c: { x: '1', '#text': 't' } }, '<root><c><x>1</x>t</c></root>', { type: t.any });
  });

  it('may be JSON, raw or embedded, in an element or an attribute', () => {
    const type = t.object({ '@raw': t.raw, list: t.embedded(t.array(t.int)) });
    expectBothWays({ '@raw': '{"a": 1.10}', list: [1] }, '<root raw="{&quot;a&quot;: 1.10}"><list>[1]</list></root>', {
      type,
    });
    expect(mapper.readValue('<r><a>1</a></r>', t.raw)).toBe('{"a":"1"}');
  });
});

describe('a union', () => {
  const readA = (xml, ...options) => mapper.readValue(`<r>${xml}</r>`, t.object({ a: t.union(...options) })).a;

  it('takes the first type that the text fits', () => {
    expect([readA('<a>1</a>', t.int, String), readA('<a>x</a>', t.int, String)]).toEqual([1, 'x']);
  });

  it('tells text from an object, in either order', () => {
    const Loose = t.object({ b: t.optional(String) });
    expect([readA('<a>x</a>', Loose, String), readA('<a><b>x</b></a>', String, Loose)]).toEqual(['x', { b: 'x' }]);
    expect(readA('<a lang="en">a</a>', String, Name)).toStrictEqual(new Name());
    expect(readA('<a lang="en">a</a>', String, t.array(Name))).toStrictEqual([new Name()]);
  });

  it('tells one from many', () => {
    const One = t.object({ b: t.int });
    expect(readA('<a><b>1</b></a><a><b>2</b></a>', One, t.array(One))).toEqual([{ b: 1 }, { b: 2 }]);
    expectBothWays({ a: [] }, '<root><a/></root>', { type: t.object({ a: t.union(t.int, t.array(t.int)) }) });
  });

  it('binds each element once, however deep unions nest', () => {
    let reads = 0;
    const counted = t.codec(t.object({}), { read: () => ++reads, write: () => ({}) });
    const branch = (name) => t.object({ c: counted, a: t.optional(() => Tree), [name]: t.int });
    const Tree = t.union(branch('x'), branch('y'), t.array(t.int));
    mapper.readValue(`${'<a y="0"><c/><y>1</y>'.repeat(12)}${'</a>'.repeat(12)}`, Tree);
    expect(reads).toBeLessThanOrEqual(24);
  });
});

describe('options', () => {
  const post = make(Post, { id: 1, title: new Name(), tags: ['x'] });
  const xml = '<Post id="1"><title lang="en">a</title><tags><tag>x</tag></tags></Post>';

  it('reads every name in any letter case', () => {
    const shouted = '<POST ID="1"><Title LANG="en">a</Title><TAGS><Tag>x</Tag></TAGS></POST>';
    expect(mapper.readValue(shouted, Post, { caseInsensitive: true, unknownProperties: 'fail' })).toEqual(post);
  });

  it('gathers the items of a list in all their letter cases', () => {
    const options = { caseInsensitive: true, duplicateKeys: 'fail', unknownProperties: 'fail' };
    const type = t.object({ tag: t.array(t.int) });
    expect(mapper.readValue('<r><Tag>1</Tag><TAG>2</TAG><Tag>3</Tag></r>', type, options)).toEqual({ tag: [1, 2, 3] });
  });

  it('selects by paths from inside the root', () => {
    expect(mapper.writeValueAsString(post, { only: ['title.text', 'tags'] })).toBe(
      '<Post><title>a</title><tags><tag>x</tag></tags></Post>',
    );
  });

  it('reads a part, where one element is still a list', () => {
    expect(mapper.readValue(xml, t.array(String), { at: '/tags/tag' })).toEqual(['x']);
    expect(mapper.readValue(xml, String, { at: '/tags/tag/0' })).toBe('x');
    expect(mapper.readValue('<r><a>1</a><a>2</a></r>', t.int, { at: '/a/1' })).toBe(2);
    expect(mapper.readValue(xml, t.int, { at: '/id' })).toBe(1);
    expect(mapper.readValue(xml, Name, { at: '/title' })).toEqual(new Name());
  });

  it('finds unknown attributes, elements and text, and a declared name at the wrong place', () => {
    const odd = '<Post id="1" tags="y" x="1">text<id>2</id><title>a</title><tags/><y/></Post>';
    expect(issuesOf(() => mapper.readValue(odd, Post, { unknownProperties: 'fail' }))).toEqual(
      ['id', 'tags', 'x', 'y', '#text'].map((name) => `unknown-property /${name}`),
    );
    const seen = [];
    mapper.readValue(odd, Post, { unknownProperties: ({ name, value }) => seen.push(`${name}=${value}`) });
    expect(seen).toEqual(['id=2', 'tags=y', 'x=1', 'y=', '#text=text']);
  });

  it('fills in placeholders, as data', () => {
    const placeholders = { id: 1, text: '<b/>' };
    const read = mapper.readValue('<Post id="${id}"><title>${text}</title><tags/></Post>', Post, { placeholders });
    expect(read).toMatchObject({ id: 1, title: { text: '<b/>' } });
  });

  it('updates only what is there', () => {
    const Doc = classWith({
      name: [JsonProperty(Name), JsonMerge()],
      tag: [JsonProperty(t.array(String)), JsonMerge()],
    });
    const target = make(Doc, { name: new Name(), tag: ['x'] });
    mapper.updateValue(target, '<doc><name lang="fr"/><tag>y</tag></doc>');
    expect(target).toEqual({ name: { lang: 'fr', text: 'a' }, tag: ['x', 'y'] });
  });
});
